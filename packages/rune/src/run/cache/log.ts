import { Spool } from '@super-repo/core/report';
import type { CacheEntry } from './entry';

// A log is a series of chunks. Each starts with its stream's number in one byte, and its length in
// four.

const HEAD_BYTES = 5;

/** Collects what a script's commands print. */
export class Log {
  private spool: Spool | undefined;

  /** Starts afresh, for another attempt. */
  start(): void {
    this.discard();
    this.spool = new Spool();
  }

  add(fd: 1 | 2, chunk: Buffer): void {
    const head = Buffer.alloc(HEAD_BYTES, fd);
    head.writeUInt32BE(chunk.length, 1);
    this.spool?.add(head);
    this.spool?.add(chunk);
  }

  get size(): number {
    return this.spool?.size ?? 0;
  }

  /** Yields the log as it is stored. A process that was left in the background adds no more. */
  take(): Iterable<Buffer> {
    const { spool } = this;
    this.spool = undefined;
    return spool?.take() ?? [];
  }

  discard(): void {
    this.spool?.close();
    this.spool = undefined;
  }
}

/** Reads the log at the end of an entry. */
export function* readLog(entry: CacheEntry): Generator<[fd: 1 | 2, chunk: Buffer]> {
  while (!entry.isAtEnd) {
    const head = Buffer.concat([...entry.read(HEAD_BYTES)]);
    for (const chunk of entry.read(head.readUInt32BE(1))) yield [head[0] === 2 ? 2 : 1, chunk];
  }
}
