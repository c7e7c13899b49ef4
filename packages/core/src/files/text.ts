import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { codeOf, LIMITS, messageOf, SuperRepoError, systemCodeOf } from '../errors';
import { displayPath } from './paths';

/** Text, with what is needed to save it again in the form it had. */
export interface TextFile {
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  bom: boolean;
}

/** What a file that does not exist yet starts as. */
export const EMPTY_FILE: Readonly<TextFile> = { text: '', encoding: 'utf-8', bom: false };

const SAVE_AS_UTF8 = 'Save it as UTF-8.';

export function readText(path: string, unlimited = false): string {
  return readTextFile(path, unlimited).text;
}

export function readTextFile(path: string, unlimited = false): TextFile {
  return decodeText(readBytes(path, unlimited), displayPath(path));
}

/**
 * Reads another tool's file for its names and versions. Those are ASCII, so a comment that does not
 * decode does no harm.
 */
export function readNames(path: string): string {
  const text = decodeLeniently(readBytes(path, false));
  refuseNul(text, displayPath(path));
  return text;
}

function readBytes(path: string, unlimited: boolean): Buffer {
  let fd: number | undefined;
  try {
    fd = openSync(path, 'r');
    return unlimited ? readFileSync(fd) : readBounded(fd, displayPath(path));
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/**
 * Reads to the end, and throws past the size limit. It counts as it reads, because a pipe or a
 * device reports no size. If the part already read contains `mark`, it returns that part instead of
 * throwing.
 */
export function readBounded(fd: number, name: string, mark?: string): Buffer {
  const chunks: Buffer[] = [];
  for (let total = 0; total <= LIMITS.fileBytes; ) {
    // Most files are small, and a small buffer comes from Node's pool.
    const chunk = Buffer.allocUnsafe(total < 4000 ? 4000 : 65536);
    const length = readChunk(fd, chunk);
    if (length === 0) return Buffer.concat(chunks, total);
    chunks.push(
      length < chunk.length / 16
        ? Buffer.from(chunk.subarray(0, length))
        : chunk.subarray(0, length),
    );
    total += length;
  }
  const start = Buffer.concat(chunks);
  if (mark && start.includes(mark)) return start;
  throw new SuperRepoError(`${name} is larger than the limit of 5 MB.`, {
    code: 'OVER_LIMIT',
    hint: 'Check that this is what you meant to pass, or make it smaller.',
  });
}

function readChunk(fd: number, chunk: Buffer): number {
  for (;;) {
    try {
      return readSync(fd, chunk);
    } catch (error) {
      if (systemCodeOf(error) === 'EOF') return 0;
      // Another process can leave a shared stdin in non-blocking mode.
      if (systemCodeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** A BOM picks the encoding, and anything else is UTF-8. Bytes that do not decode are refused. */
export function decodeText(bytes: Buffer, name: string): TextFile {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const damaged = decodeLeniently(bytes);
    refuseNul(damaged, name);
    const line = lineAt(damaged, damaged.indexOf('\ufffd'));
    throw new SuperRepoError(`${name}:${line}: the encoding is not ${encoding.toUpperCase()}.`, {
      code: 'INVALID_FILE',
      hint: SAVE_AS_UTF8,
    });
  }
  refuseNul(text, name);
  return { text, encoding, bom: hasBom(bytes) };
}

/** Like `decodeText`, but refuses nothing: bytes that do not decode become U+FFFD. */
export function decodeLeniently(bytes: Buffer): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

export function hasBom(bytes: Buffer): boolean {
  return getBOMEncoding(bytes) !== null;
}

function encodingOf(bytes: Buffer): TextFile['encoding'] {
  return getBOMEncoding(bytes) ?? 'utf-8';
}

/** UTF-32, and UTF-16 without a BOM, can decode with no error. They then have NULs everywhere. */
export function refuseNul(text: string, name: string): void {
  const offset = text.indexOf('\0');
  if (offset < 0) return;
  throw new SuperRepoError(
    `${name}:${lineAt(text, offset)}: a NUL byte; this is UTF-16 without a byte order mark, UTF-32, or not text.`,
    { code: 'INVALID_FILE', hint: SAVE_AS_UTF8 },
  );
}

export function encodeText({ text, encoding, bom }: TextFile): Buffer {
  const marked = bom ? `\ufeff${text}` : text;
  if (encoding === 'utf-8') return Buffer.from(marked);
  const littleEndian = Buffer.from(marked, 'utf16le');
  return encoding === 'utf-16le' ? littleEndian : littleEndian.swap16();
}

/** The line, counted from 1, that holds the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

const FILE_FAULTS: Record<string, [cause: string, hint: string]> = {
  ENOENT: ['it does not exist', 'Check the path.'],
  ENOTDIR: ['a part of its path is a file', 'Check the path.'],
  EISDIR: ['it is a folder', 'Name a file.'],
  EACCES: ['permission denied', 'Check the permissions of the file and its folder.'],
  EPERM: ['permission denied', 'Check the permissions of the file and its folder.'],
  EROFS: ['the disk is read-only', 'Use a writable folder.'],
  ENOSPC: ['the disk is full', 'Free some space and try again.'],
  EDQUOT: ['the disk quota is used up', 'Free some space and try again.'],
  EFBIG: ['the file size limit was reached', 'Raise the limit (ulimit -f) and try again.'],
};

export function fileError(action: string, path: string, error: unknown): SuperRepoError {
  if (error instanceof SuperRepoError) return error;
  const [cause, hint] = FILE_FAULTS[systemCodeOf(error) ?? ''] ?? [messageOf(error), undefined];
  return new SuperRepoError(`Cannot ${action} ${displayPath(path)}: ${cause}.`, {
    code: codeOf(error),
    hint,
    cause: error,
  });
}
