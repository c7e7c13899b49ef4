import { createHash } from 'node:crypto';
import {
  closeSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs';
import { errorCode } from '@super-repo/core/errors';
import { fileError, isDirectory } from '@super-repo/core/files';
import type { Globs } from './globs';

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
export function scan(all: readonly Globs[], known: Files): Files {
  const files: Files = new Map();
  const startedAt = Date.now();
  const add = (path: string, stats: Stats | undefined): void => {
    const stamp = stats ? `${stats.size}:${stats.ino}:${stats.ctimeMs}:${stats.mtimeMs}` : '?';
    const earlier = known.get(path);
    if (stats && earlier !== undefined && stampOf(earlier) === stamp) files.set(path, earlier);
    else {
      const isSettled =
        stats &&
        stats.ctimeMs < startedAt - (stats.ctimeMs % 1000 === 0 ? COARSE_SETTLE_MS : SETTLE_MS);
      files.set(path, `${hashFile(path, stats)} ${stamp}${isSettled ? '' : '?'}`);
    }
  };
  for (const globs of all) {
    const walk = (folder: string, links: readonly string[]): void => {
      for (const entry of readFolder(folder)) {
        const path = `${folder === '/' ? '' : folder}/${entry.name}`;
        if (!entry.isDirectory() && !(entry.isSymbolicLink() && isDirectory(path))) {
          if (globs.matches(path)) add(path, tryStat(path));
        } else if (globs.mayContain(path)) {
          const real = entry.isSymbolicLink() ? realpathSync.native(path) : undefined;
          // A symbolic link may lead back to a parent folder, so stop when a target repeats.
          if (real === undefined || !links.includes(real))
            walk(path, real === undefined ? links : [...links, real]);
        }
      }
    };
    for (const base of globs.bases) {
      const stats = tryStat(base);
      if (stats?.isDirectory()) walk(base, []);
      else if (stats && globs.matches(base)) add(base, stats);
    }
  }
  return files;
}

export function hashOf(entry: string | undefined): string | undefined {
  return entry?.slice(0, entry.indexOf(' '));
}

export function stampOf(entry: string): string {
  return entry.slice(entry.indexOf(' ') + 1);
}

function readFolder(folder: string): import('node:fs').Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return [];
    throw fileError('read', folder, error);
  }
}

function tryStat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (errorCode(error) === 'ELOOP' || errorCode(error) === 'ENOTDIR') return undefined;
    throw fileError('read', path, error);
  }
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
