import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { codeOf, LIMITS, messageOf, SuperRepoError, systemCodeOf } from '../errors';
import { displayPath } from './paths';

/** Text, with what is needed to save it again in the form it had. */
export interface TextFile {
  text: string;
  encoding: 'utf8' | 'utf16le' | 'utf16be';
  bom: boolean;
}

class LegacyEncodingError extends SuperRepoError {}

export function readText(path: string, unlimited = false): string {
  return readTextFile(path, unlimited).text;
}

/**
 * Reads another tool's file for its ASCII names and versions. A legacy code page cannot garble
 * those, so a comment in one does no harm.
 */
export function readNames(path: string): string {
  try {
    return readText(path);
  } catch (error) {
    if (!(error instanceof LegacyEncodingError)) throw error;
    return readFileSync(path, 'latin1');
  }
}

export function readTextFile(path: string, unlimited = false): TextFile {
  const name = displayPath(path);
  let fd: number | undefined;
  try {
    fd = openSync(path, 'r');
    return decodeText(unlimited ? readFileSync(fd) : readBounded(fd, name), name);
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

/** Decodes UTF-8 and UTF-16. A legacy code page is refused, as any guess could garble values. */
export function decodeText(bytes: Buffer, name: string): TextFile {
  const encoding = detectEncoding(bytes);
  const hint = 'Save it as UTF-8.';
  if (encoding === 'utf8' && !isUtf8(bytes)) {
    const lossy = bytes.toString();
    const place = `${name}:${lineAt(lossy, lossy.indexOf('\ufffd'))}`;
    const cause = 'the encoding is not UTF-8 or UTF-16 (a legacy code page such as Windows-1252?)';
    throw new LegacyEncodingError(`${place}: ${cause}.`, { code: 'INVALID_FILE', hint });
  }
  if (encoding !== 'utf8' && bytes.length % 2 === 1) {
    throw new SuperRepoError(`${name} starts as UTF-16 but ends in half a character.`, {
      code: 'INVALID_FILE',
      hint,
    });
  }
  const ordered = encoding === 'utf16be' ? Buffer.from(bytes).swap16() : bytes;
  const text = ordered.toString(encoding === 'utf8' ? 'utf8' : 'utf16le');
  if (text.includes('\0')) {
    const place = `${name}:${lineAt(text, text.indexOf('\0'))}`;
    throw new SuperRepoError(`${place}: a NUL byte; the encoding is UTF-32, or this is not text.`, {
      code: 'INVALID_FILE',
      hint,
    });
  }
  return { text: text.replace(/^\ufeff+/, ''), encoding, bom: text.startsWith('\ufeff') };
}

function detectEncoding([first, second]: Buffer): TextFile['encoding'] {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf16be';
  return 'utf8';
}

export function encodeText({ text, encoding, bom }: TextFile): Buffer {
  const bytes = Buffer.from(bom ? `\ufeff${text}` : text, encoding === 'utf8' ? 'utf8' : 'utf16le');
  return encoding === 'utf16be' ? bytes.swap16() : bytes;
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
