import { closeSync, fstatSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { writeFileAtomic } from './atomic';

const FORMAT = 'super-repo cache 1';

/**
 * Gives `compute()`, from the user's cache if it was last computed from the same `input`. The input
 * is stored and compared whole: that cannot collide, and is quicker than loading `node:crypto`.
 * There is one entry for each `slot`, so editing a file does not grow the cache.
 */
export function remember(slot: string, input: string, compute: () => string): string {
  const head = `${FORMAT} ${BUILD_ID} ${JSON.stringify(slot)} ${input.length}\n${input}`;
  const stored = readCacheEntry(slot)?.toString();
  if (stored?.slice(0, head.length) === head) {
    const value = stored.slice(head.length + 8);
    if (stored.startsWith(checksum(value), head.length)) return value;
  }
  const value = compute();
  writeCacheEntry(slot, head + checksum(value) + value);
  return value;
}

export function writeCacheEntry(slot: string, data: string | Buffer): void {
  const path = entryPath(slot);
  if (!path) return;
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileAtomic(path, data, { mode: 0o600, durable: false });
  } catch {
    // An unwritable cache only costs time.
  }
}

/** Eight hex digits (FNV-1a), to detect damage and to name cache files. It is not cryptographic. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}

function entryPath(slot: string): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const base = [XDG_CACHE_HOME, LOCALAPPDATA, HOME && join(HOME, '.cache')].find(
    (folder) => folder && isAbsolute(folder),
  );
  return base && join(base, 'super-repo', checksum(slot));
}

/** Ignores an entry that another user could have written, because entries are run as code. */
export function readCacheEntry(slot: string): Buffer | undefined {
  const path = entryPath(slot);
  if (!path) return undefined;
  let fd: number | undefined;
  try {
    fd = openSync(path, 'r');
    const { uid, mode } = fstatSync(fd);
    if (process.getuid && (uid !== process.getuid() || mode & 0o022)) return undefined;
    return readFileSync(fd);
  } catch {
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
