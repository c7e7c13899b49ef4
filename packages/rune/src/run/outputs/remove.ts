import { chmodSync, rmdirSync, type Stats, unlinkSync } from 'node:fs';
import { exists, fileError } from '@super-repo/core/files';

export type Found = [path: string, stats: Stats];

/** Deletes entries of a listing. A folder stays if something is left in it. */
export function removeEntries(entries: readonly Found[]): void {
  const isLocked = (stats: Stats): boolean => stats.isDirectory() && !(stats.mode & 0o200);
  for (const [path, stats] of entries) if (isLocked(stats)) chmodSync(path, stats.mode | 0o200);
  for (const [path, stats] of entries.toSorted(([a], [b]) => b.length - a.length)) {
    try {
      if (stats.isDirectory()) rmdirSync(path);
      else unlinkSync(path);
    } catch (error) {
      if (!exists(path)) continue;
      if (!stats.isDirectory()) throw fileError('delete', path, error);
      if (isLocked(stats)) chmodSync(path, stats.mode);
    }
  }
}
