import { createHash } from 'node:crypto';
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { isFile } from '@super-repo/core/files';

// An entry is one file: a first line with the format and the manifest's length, the manifest as
// JSON, the files' contents in the manifest's order, the log, and a SHA-256 of all that.

const FORMAT = 'rune cache 1';
const CHECKSUM_BYTES = 32;
const CHUNK_BYTES = 1024 * 1024;

/** Paths are relative to the cache's base folder. `hash` is the one in the script's record. */
export type Item =
  | { kind: 'file'; path: string; mode: number; size: number; hash: string }
  | { kind: 'folder'; path: string; mode: number }
  /** With `fromBase`, the link was absolute, and `target` is the part below the base folder. */
  | { kind: 'link'; path: string; target: string; fromBase?: true }
  /** A protected file that the run did not write. It must be there for the entry to be of use. */
  | { kind: 'kept'; path: string; hash: string | undefined };

export interface Manifest {
  key: string;
  /** The script's portable result. */
  result: string;
  items: Item[];
}

/** Writes an entry whole or not at all, and returns its size. */
export function writeEntry(path: string, manifest: Manifest, contents: Iterable<Buffer>): number {
  const json = Buffer.from(JSON.stringify(manifest));
  const draft = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  const hash = createHash('sha256');
  mkdirSync(dirname(path), { recursive: true });
  // An output may be private to its owner, and so may a log.
  const fd = openSync(draft, 'wx', 0o600);
  try {
    let pending: Buffer[] = [Buffer.from(`${FORMAT} ${json.length}\n`), json];
    let size = 0;
    let written = 0;
    const flush = (): void => {
      const bytes = Buffer.concat(pending);
      hash.update(bytes);
      writeFileSync(fd, bytes);
      pending = [];
      size = 0;
      written = written + bytes.length;
    };
    try {
      for (const chunk of contents) {
        pending.push(chunk);
        size += chunk.length;
        if (size >= CHUNK_BYTES) flush();
      }
      flush();
      writeFileSync(fd, hash.digest());
    } finally {
      closeSync(fd);
    }
    renameSync(draft, path);
    return written + CHECKSUM_BYTES;
  } finally {
    rmSync(draft, { force: true });
  }
}

/** An entry whose checksum is right. Read its parts in order, and then close it. */
export class CacheEntry {
  private position = 0;
  private buffered: Buffer = Buffer.alloc(0);

  private constructor(
    private readonly fd: number,
    private readonly end: number,
  ) {}

  /** Undefined if the entry is missing, damaged or in another format. */
  static open(path: string, key: string): { entry: CacheEntry; manifest: Manifest } | undefined {
    if (!isFile(path)) return undefined;
    let fd: number | undefined;
    try {
      fd = openSync(path, 'r');
      const entry = new CacheEntry(fd, fstatSync(fd).size - CHECKSUM_BYTES);
      const manifest = entry.isIntact() ? entry.readManifest() : undefined;
      if (manifest?.key === key) return { entry, manifest };
    } catch {
      // The script runs, and writes the entry again.
    }
    if (fd !== undefined) closeSync(fd);
    return undefined;
  }

  get isAtEnd(): boolean {
    return this.position >= this.end && this.buffered.length === 0;
  }

  /** Yields the next `size` bytes. */
  *read(size: number): Generator<Buffer> {
    for (let left = size; left > 0; ) {
      if (this.buffered.length === 0) {
        this.buffered = this.chunkAt(this.position, this.end);
        this.position += this.buffered.length;
      }
      const piece = this.buffered.subarray(0, left);
      this.buffered = this.buffered.subarray(piece.length);
      left -= piece.length;
      yield piece;
    }
  }

  skip(size: number): void {
    this.position += Math.max(0, size - this.buffered.length);
    this.buffered = this.buffered.subarray(size);
  }

  close(): void {
    closeSync(this.fd);
  }

  private isIntact(): boolean {
    const hash = createHash('sha256');
    for (let at = 0; at < this.end; ) {
      const chunk = this.chunkAt(at, this.end);
      if (at === 0) {
        this.buffered = chunk;
        this.position = chunk.length;
      }
      hash.update(chunk);
      at += chunk.length;
    }
    return hash.digest().equals(this.chunkAt(this.end, this.end + CHECKSUM_BYTES));
  }

  private readManifest(): Manifest | undefined {
    const [line = '', length] =
      new RegExp(`^${FORMAT} (\\d+)\n`).exec(this.buffered.toString('latin1', 0, 40)) ?? [];
    if (length === undefined) return undefined;
    this.buffered = this.buffered.subarray(line.length);
    return JSON.parse(Buffer.concat([...this.read(Number(length))]).toString());
  }

  private chunkAt(start: number, end: number): Buffer {
    const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - start));
    const length = readSync(this.fd, chunk, 0, chunk.length, start);
    if (length === 0)
      throw new SuperRepoError('The cache entry ends too soon.', { code: 'INVALID_FILE' });
    return chunk.subarray(0, length);
  }
}

/** Yields a file's contents. Throws if it no longer has the size that the manifest gives. */
export function* contentsOf(path: string, size: number): Generator<Buffer> {
  const fd = openSync(path, 'r');
  try {
    for (let left = size; left > 0; ) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, left));
      const length = readSync(fd, chunk);
      if (length === 0)
        throw new SuperRepoError(`${path} changed while it was read.`, {
          code: 'CHANGED_MEANWHILE',
        });
      left -= length;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(fd);
  }
}
