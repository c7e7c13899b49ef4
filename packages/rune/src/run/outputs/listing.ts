import { lstatSync, readdirSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { systemCodeOf } from '@super-repo/core/errors';
import { ancestors, isDirectory, isInside } from '@super-repo/core/files';
import type { Globs } from '../up-to-date/globs';

/** A script's outputs as they are on disk. No link is followed. */
export interface Listing {
  /** Each file, link and folder that matches. A folder comes before what it holds. */
  entries: Map<string, Stats>;
  /** A link or another repo, behind which there may be more outputs. */
  barrier: string | undefined;
}

/** `root` is the package's folder. Links at or above it do not count. */
export function listOutputs(all: readonly Globs[], root: string): Listing {
  const listing: Listing = { entries: new Map(), barrier: undefined };
  const visit = (globs: Globs, path: string, isBase: boolean): void => {
    const isMatched = globs.matches(path);
    const isOpen = isBase || globs.mayContain(path);
    const stats = isMatched || isOpen ? statsOf(path) : undefined;
    if (!stats) return;
    if (isMatched) listing.entries.set(path, stats);
    else if (stats.isSymbolicLink() && isDirectory(path) && !isInside(path, root))
      listing.barrier ??= path;
    if (!isOpen || !(stats.isDirectory() || (isBase && isInside(path, root)))) return;
    const names = readdirSync(path);
    if (names.includes('.git') && !isInside(path, root)) listing.barrier ??= path;
    else for (const name of names) visit(globs, `${path.replace(/\/$/, '')}/${name}`, false);
  };
  for (const globs of all)
    for (const base of globs.bases) {
      const link = foldersAbove(base, root).find((folder) => statsOf(folder)?.isSymbolicLink());
      if (link) listing.barrier ??= link;
      else visit(globs, base, true);
    }
  return listing;
}

/** The folders that hold `path`, as far up as those that also hold `root`. */
export function foldersAbove(path: string, root: string): string[] {
  const folders: string[] = [];
  for (const folder of ancestors(dirname(path))) {
    if (isInside(folder, root)) break;
    folders.push(folder);
  }
  return folders;
}

function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (systemCodeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}
