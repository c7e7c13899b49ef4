import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { systemCodeOf } from '@super-repo/core/errors';
import { fileError, isDirectory } from '@super-repo/core/files';
import { type Globs, withSlashes } from './globs';

export type FileSet = Pick<Globs, 'bases' | 'matches' | 'mayContain'> &
  Partial<Pick<Globs, 'matcherIn'>>;

interface Visitor {
  /** `stats` is undefined for a broken link. */
  file(path: string, stats: Stats | undefined): void;
  /** Called before a folder is read. */
  folder?(path: string): void;
  /** Called for each empty folder below a base that the globs match. */
  emptyFolder?(path: string): void;
  /** Called for each link that is matched or followed. */
  link?(path: string): void;
  /** Pass over what cannot be read, instead of throwing. */
  isTolerant?: boolean;
}

/** Visits each file that the globs match. It follows links. */
export function walk(globs: FileSet, visitor: Visitor): void {
  const attempt = <Value>(read: (path: string) => Value, path: string): Value | undefined => {
    try {
      return read(path);
    } catch (error) {
      if (visitor.isTolerant || /^(ENOENT|ELOOP|ENOTDIR)$/.test(systemCodeOf(error) ?? ''))
        return undefined;
      throw fileError('read', path, error);
    }
  };
  const enter = (folder: string, links: readonly string[]): void => {
    visitor.folder?.(folder);
    const start = folder.endsWith('/') ? folder : `${folder}/`;
    const matches = globs.matcherIn?.(folder) ?? ((name: string) => globs.matches(start + name));
    const entries = attempt(entriesOf, folder);
    if (entries?.length === 0 && !globs.bases.includes(folder) && globs.matches(folder))
      visitor.emptyFolder?.(folder);
    for (const entry of entries ?? []) {
      const path = start + entry.name;
      const isLink = entry.isSymbolicLink();
      const isFolder = entry.isDirectory() || (isLink && isDirectory(path));
      if (!(isFolder ? globs.mayContain(path) : matches(entry.name))) continue;
      if (isLink) visitor.link?.(path);
      if (!isFolder) visitor.file(path, attempt(statsOf, path));
      else if (!isLink) enter(path, links);
      else {
        const real = attempt<string>(realpathSync.native, path);
        // A symbolic link may lead back to a parent folder, so stop when a target repeats.
        if (real && !links.includes(real)) enter(path, [...links, real]);
      }
    }
  };
  for (const base of globs.bases) {
    const stats = attempt(statsOf, base);
    if (stats?.isDirectory()) enter(base, []);
    else if (stats && globs.matches(base)) visitor.file(base, stats);
  }
}

/** Resolves the links in as much of a path as exists. */
export function realPathOf(path: string): string {
  try {
    return withSlashes(realpathSync.native(path));
  } catch {
    const cut = path.lastIndexOf('/');
    return cut > 0 ? realPathOf(path.slice(0, cut)) + path.slice(cut) : path;
  }
}

function entriesOf(folder: string): Dirent[] {
  return readdirSync(folder, { withFileTypes: true });
}

function statsOf(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}
