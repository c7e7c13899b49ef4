import { lstatSync, readFileSync, readlinkSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { onDisk } from '@super-repo/core/files';

// An entry is a file, a link or a folder. No function here follows a link.

/** The folders that lead to a path of git's, outermost first: `a` and `a/b` for `a/b/c`. */
export function ancestorsWithin(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

/** What is at `path` in a checkout. Nothing is, if a file or link stands in place of its folder. */
export function entryAt(top: string, path: string): Stats | undefined {
  const stat = (place: string): Stats | undefined =>
    lstatSync(onDisk(join(top, place)), { throwIfNoEntry: false });
  return ancestorsWithin(path).every((folder) => stat(folder)?.isDirectory())
    ? stat(path)
    : undefined;
}

const MOST_COMPARED_BYTES = 64 * 1024 * 1024;

/** Whether two entries that exist hold the same. Very large files go by their size and time. */
export function isSameEntry(first: string, second: string): boolean {
  const one = onDisk(first);
  const other = onDisk(second);
  const a = lstatSync(one);
  const b = lstatSync(other);
  if (a.isDirectory() || b.isDirectory()) return a.isDirectory() && b.isDirectory();
  if (a.mode !== b.mode || a.size !== b.size) return false;
  if (a.isSymbolicLink()) return readlinkSync(one, 'latin1') === readlinkSync(other, 'latin1');
  if (a.size > MOST_COMPARED_BYTES) return Math.abs(a.mtimeMs - b.mtimeMs) < 2;
  return readFileSync(one).equals(readFileSync(other));
}
