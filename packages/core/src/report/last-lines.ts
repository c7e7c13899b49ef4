import type { OutputSink } from '../scheduler';
import { Cleaner } from './cleaner';

const MOST_LINES = 10;
const MOST_BYTES = 4096;

interface Ending {
  bytes: Buffer;
  /** How many chunks all commands had written when this one first wrote. */
  startedAt: number | undefined;
  ownChunks: number;
  hasFailed: boolean;
}

/** Keeps the end of each concurrent command's output, to repeat it if its script fails. */
export class LastLines {
  private readonly endings = new Map<string, Ending[]>();
  private chunks = 0;

  /** Wraps the sink of one command of the script `name`. */
  follow(name: string, sink: OutputSink): OutputSink {
    const ending: Ending = {
      bytes: Buffer.alloc(0),
      startedAt: undefined,
      ownChunks: 0,
      hasFailed: false,
    };
    this.endings.set(name, [...(this.endings.get(name) ?? []), ending]);
    return {
      write: (fd, chunk) => {
        ending.startedAt ??= this.chunks;
        this.chunks++;
        ending.ownChunks++;
        ending.bytes = Buffer.concat([
          ending.bytes.subarray(-MOST_BYTES),
          chunk.subarray(-MOST_BYTES),
        ]);
        return sink.write(fd, chunk);
      },
      end: sink.end,
      onFailure: () => {
        ending.hasFailed = true;
      },
    };
  }

  forget(name: string): void {
    this.endings.delete(name);
  }

  /** The last lines of a script that failed. `areBuried` says that others have written since. */
  of(name: string): { lines: string[]; areBuried: boolean } {
    const all = this.endings.get(name) ?? [];
    const ending = all.findLast(({ hasFailed }) => hasFailed) ?? all.at(-1);
    if (ending?.startedAt === undefined) return { lines: [], areBuried: false };
    const cleaner = new Cleaner();
    const text = Buffer.concat([cleaner.push(ending.bytes), cleaner.end()]).toString();
    return {
      lines: text
        .split('\n')
        .filter((line) => line.trim() !== '')
        .slice(-MOST_LINES),
      areBuried: this.chunks - ending.startedAt > ending.ownChunks,
    };
  }
}
