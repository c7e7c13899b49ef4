import {
  chmodSync,
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  type Stats,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeNames, onDisk } from './names';

/**
 * Copies a file, a link or a folder to a place where there is none. A file keeps its mode and its
 * times. A link is not followed, and a folder is copied without its contents.
 */
export function copyEntry(source: string, place: string): Stats {
  const from = onDisk(source);
  const to = onDisk(place);
  const stats = lstatSync(from);
  mkdirSync(stats.isDirectory() ? to : onDisk(dirname(place)), { recursive: true });
  if (stats.isSymbolicLink()) symlinkSync(readlinkSync(from, 'buffer'), to);
  if (stats.isFile()) {
    copyFileSync(from, to, constants.COPYFILE_FICLONE | constants.COPYFILE_EXCL);
    utimesSync(to, stats.atime, stats.mtime);
  }
  return stats;
}

/** Like `copyEntry`, but a folder is copied with its mode and all that it holds. */
export function copyTree(source: string, place: string): void {
  const stats = copyEntry(source, place);
  if (!stats.isDirectory()) return;
  for (const name of readdirSync(onDisk(source), 'buffer').map(decodeNames))
    copyTree(join(source, name), join(place, name));
  // A folder may be read-only, so its mode comes last.
  chmodSync(onDisk(place), stats.mode);
}
