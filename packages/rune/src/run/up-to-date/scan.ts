import { createHash } from 'node:crypto';
import { closeSync, openSync, readlinkSync, readSync, type Stats } from 'node:fs';
import { fileError, isFile } from '@super-repo/core/files';
import { type FileSet, walk } from './walk';

/**
 * Maps each path to `hash stamp`. The stamp is the file's size, inode and times. It ends in `?` if
 * the file was too new for the stamp to be trusted next time.
 */
export type Files = Map<string, string>;

/**
 * File times are coarser than the system clock, so a file this new could change again without
 * getting a new time.
 */
const SETTLE_MS = 50;
const COARSE_SETTLE_MS = 2050;

/**
 * Finds and hashes the files that the globs match. Reuses the hash in `known` if a file's size,
 * inode and times are unchanged.
 */
export function scan(all: readonly FileSet[], known: Files): Files {
  const files: Files = new Map();
  const startedAt = Date.now();
  const add = (path: string, stats: Stats | undefined): void => {
    const stamp = stampFrom(stats);
    const earlier = known.get(path);
    if (stats && earlier !== undefined && stampOf(earlier) === stamp) files.set(path, earlier);
    else {
      const isSettled =
        stats &&
        stats.ctimeMs < startedAt - (stats.ctimeMs % 1000 === 0 ? COARSE_SETTLE_MS : SETTLE_MS);
      files.set(path, `${hashFile(path, stats)} ${stamp}${isSettled ? '' : '?'}`);
    }
  };
  for (const globs of all) walk(globs, { file: add });
  return files;
}

/** Like `scan`, for files that are named one by one. Those that do not exist are left out. */
export function scanFiles(paths: readonly string[], known: Files): Files {
  return scan(
    [{ bases: paths.filter(isFile), matches: () => true, mayContain: () => false }],
    known,
  );
}

export function stampFrom(stats: Stats | undefined): string {
  return stats ? `${stats.size}:${stats.ino}:${stats.ctimeMs}:${stats.mtimeMs}` : '?';
}

export function hashOf(entry: string | undefined): string | undefined {
  return entry?.slice(0, entry.indexOf(' '));
}

export function ctimeOf(entry = ''): string {
  return stampOf(entry).split(':')[2] ?? '';
}

function stampOf(entry: string): string {
  return entry.slice(entry.indexOf(' ') + 1);
}

let buffer: Buffer | undefined;

/** Hashes a file's contents, type and executable bit. For a broken link, hashes its target path. */
function hashFile(path: string, stats: Stats | undefined): string {
  const hash = createHash('sha256').update(stats ? `${stats.mode & 0o170100}\n` : 'link\n');
  let fd: number | undefined;
  try {
    if (!stats) hash.update(readlinkSync(path));
    fd = stats?.isFile() ? openSync(path, 'r') : undefined;
    buffer ??= Buffer.allocUnsafe(256 * 1024);
    for (
      let length = fd === undefined ? 0 : readSync(fd, buffer);
      fd !== undefined && length > 0;
      length = readSync(fd, buffer)
    )
      hash.update(buffer.subarray(0, length));
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
  return hash.digest('base64url').slice(0, 27);
}
