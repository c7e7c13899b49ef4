import type { Readable } from 'node:stream';
import type { Job } from '../process';
import { enqueue, usesColor } from '../terminal';
import type { OutputListener, OutputSink } from './options';

/** How long the pipes of an ended command must be silent before we stop waiting for their end. */
const QUIET_MS = 100;
/**
 * More than a pipe can buffer. If this much arrives after a command ends, the rest must come from a
 * background process.
 */
const BUFFERED_BYTES = 4 * 1024 * 1024;

interface Pipes {
  /** Resolves when all that the ended command wrote has been passed on. */
  drained(): Promise<void>;
  close(): Promise<void>;
}

/** Feeds a job's output to a sink, no faster than the sink takes it. */
export function connectPipes(
  job: Job,
  sink: OutputSink | undefined,
  onOutput: OutputListener,
): Pipes {
  const streams = [job.child?.stdout, job.child?.stderr].filter((stream): stream is Readable =>
    Boolean(stream),
  );
  const writes = new Set<Promise<void>>();
  let received = 0;
  const ended = Promise.all(
    streams.map((stream, index) => {
      const fd = index === 0 ? 1 : 2;
      stream.on('error', () => {});
      stream.on('data', (chunk: Buffer) => {
        received += chunk.length;
        onOutput(fd, chunk);
        const written = sink ? sink.write(fd, chunk) : enqueue(fd, [chunk]);
        if (!written) return;
        stream.pause();
        writes.add(written);
        void written.then(() => {
          writes.delete(written);
          stream.resume();
        });
      });
      return new Promise((resolve) => stream.on('close', resolve));
    }),
  );

  return {
    // A background process can hold the pipes open for ever, so stop waiting once they go quiet.
    async drained() {
      const limit = received + BUFFERED_BYTES;
      for (
        let silences = 0;
        silences < 2 && received < limit && streams.some(({ closed }) => !closed);
      ) {
        const before = received;
        await Promise.all(writes);
        let timer: NodeJS.Timeout | undefined;
        const quiet = new Promise((resolve) => {
          timer = setTimeout(resolve, QUIET_MS / 2);
        });
        await Promise.race([ended, quiet]);
        clearTimeout(timer);
        if (received === before || writes.size === 0) silences++;
      }
    },
    async close() {
      for (const stream of streams) stream.destroy();
      await Promise.all([...writes, sink?.end()]);
    },
  };
}

/** Tells a piped command to keep its colours when our own stdout shows colours. */
export function colorVariables(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return usesColor(1) && !env.NO_COLOR ? { FORCE_COLOR: '1', CLICOLOR_FORCE: '1' } : {};
}
