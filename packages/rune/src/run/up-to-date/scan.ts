import { createHash, type Hash } from 'node:crypto';
import { closeSync, lstatSync, openSync, readlinkSync, readSync, type Stats } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { fileError, isFile } from '@super-repo/core/files';
import { digestOf } from './digest';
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
 * inode and times are unchanged. With `isExact`, all of a file's mode counts, and links and empty
 * folders get entries of their own: a restore must give what `cp -a` would.
 */
export function scan(all: readonly FileSet[], known: Files, isExact = false): Files {
  const files: Files = new Map();
  const startedAt = Date.now();
  const add = (path: string, stats: Stats | undefined): void => {
    const stamp = isExact ? `${stampFrom(stats)}:exact` : stampFrom(stats);
    const earlier = known.get(path);
    if (stats && earlier !== undefined && stampOf(earlier) === stamp) files.set(path, earlier);
    else {
      const isSettled =
        stats &&
        stats.ctimeMs < startedAt - (stats.ctimeMs % 1000 === 0 ? COARSE_SETTLE_MS : SETTLE_MS);
      files.set(path, `${hashFile(path, stats, isExact)} ${stamp}${isSettled ? '' : '?'}`);
    }
  };
  const link = (path: string): void => {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (stats?.isSymbolicLink())
      files.set(`${path} (a link)`, `${digestOf(portableTarget(path))} ${stampFrom(stats)}`);
  };
  const emptyFolder = (path: string): void =>
    void files.set(`${path} (an empty folder)`, `folder ${stampFrom(lstatSync(path))}`);
  for (const globs of all) {
    walk(globs, { file: add, ...(isExact && { link, emptyFolder }) });
    if (isExact) globs.bases.forEach(link);
  }
  return files;
}

/** Like `scan`, for files that are named one by one. Those that do not exist are left out. */
export function scanFiles(paths: readonly string[], known: Files, isExact = false): Files {
  return scan(
    [{ bases: paths.filter(isFile), matches: () => true, mayContain: () => false }],
    known,
    isExact,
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

/** An absolute link to a place nearby is spelt so that it is the same in another checkout. */
function portableTarget(link: string): string {
  const target = readlinkSync(link);
  const topOf = (path: string): string | undefined => path.split(/[\\/]/)[1];
  return isAbsolute(target) && topOf(target) === topOf(link)
    ? `\0${relative(link, target)}`
    : target;
}

let buffer: Buffer | undefined;

/**
 * Hashes a file's contents, type and run bit or whole mode. For a broken link, hashes its target
 * path.
 */
function hashFile(path: string, stats: Stats | undefined, isExact: boolean): string {
  const head = stats ? `${isExact ? stats.mode : stats.mode & 0o170100}\n` : 'link\n';
  try {
    if (stats?.isFile()) return hashContents(head, path);
    return digestOf(stats ? head : head + readlinkSync(path));
  } catch (error) {
    throw fileError('read', path, error);
  }
}

function hashContents(head: string, path: string): string {
  const fd = openSync(path, 'r');
  try {
    buffer ??= Buffer.allocUnsafe(256 * 1024);
    let whole: Hash | undefined;
    for (let filled = buffer.write(head); ; ) {
      const length = readSync(fd, buffer, filled, buffer.length - filled, null);
      filled += length;
      // Most files fit in the buffer, and hashing them in one call is much quicker.
      if (length === 0 && !whole) return digestOf(buffer.subarray(0, filled));
      if (length > 0 && filled < buffer.length) continue;
      whole = (whole ?? createHash('sha256')).update(buffer.subarray(0, filled));
      if (length === 0) return whole.digest('base64url').slice(0, 27);
      filled = 0;
    }
  } finally {
    closeSync(fd);
  }
}
