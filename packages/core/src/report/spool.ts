import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MEMORY_BYTES = 256 * 1024;

/**
 * Holds output that cannot be printed yet: an unfinished line, or all of a command's output in
 * group mode. Large amounts go to a temp file.
 */
export class Spool {
  size = 0;
  private chunks: Buffer[] = [];
  private fd: number | undefined;
  private onDisk = 0;

  add(chunk: Buffer): void {
    if (chunk.length === 0) return;
    this.chunks.push(Buffer.from(chunk));
    this.size += chunk.length;
    if (this.size - this.onDisk > MEMORY_BYTES) this.spill();
  }

  /** Yields everything that was added. Call it only once. */
  *take(): Generator<Buffer> {
    for (let position = 0; this.fd !== undefined && position < this.onDisk; ) {
      const chunk = Buffer.allocUnsafe(Math.min(MEMORY_BYTES, this.onDisk - position));
      const length = readSync(this.fd, chunk, 0, chunk.length, position);
      position += length;
      yield chunk.subarray(0, length);
    }
    this.close();
    if (this.chunks.length > 0) yield Buffer.concat(this.chunks);
  }

  /** Frees the temp file. `take` does that by itself. */
  close(): void {
    if (this.fd !== undefined) closeSync(this.fd);
    this.fd = undefined;
  }

  private spill(): void {
    try {
      if (this.fd === undefined) {
        const path = join(
          tmpdir(),
          `super-repo-${process.pid}-${Math.random().toString(36).slice(2)}`,
        );
        this.fd = openSync(path, 'wx+', 0o600);
        unlinkSync(path);
      }
      const held = Buffer.concat(this.chunks);
      const written = writeSync(this.fd, held, 0, held.length, this.onDisk);
      this.onDisk += written;
      this.chunks = written < held.length ? [held.subarray(written)] : [];
    } catch {
      // With no room on disk, using memory is better than losing output.
    }
  }
}
