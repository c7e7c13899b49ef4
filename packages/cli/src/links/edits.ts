import { join } from 'node:path';
import { exists, setAside } from '@super-repo/core/files';
import { gitDirOf } from '@super-repo/git';
import type { Project } from '../stack/manifests/projects';
import { outdateCaches } from './caches';
import type { Copy } from './copies';
import { isSameEntry } from './listing';
import { readListing } from './mark';
import { readSourceFile, type Source } from './sources';
import { holds, replace } from './sync';

/**
 * The files that someone has changed or deleted in a copy. "Go to definition" leads there, so it is
 * easily done. This reads every file, which is too slow for a refresh.
 */
export function editsIn(copy: Copy, source: Source): string[] {
  const copied = new Map(readListing(copy.folder)?.files.map((entry) => [entry[0], entry]));
  return source.listing.files
    .filter((entry) => isSameEntry(copied.get(entry[0]), entry))
    .map(([path]) => path)
    .filter((path) => {
      const file = readSourceFile(source, path);
      return file && !holds(join(copy.folder, path), file);
    });
}

/** Puts the working copy's files back. Gives the folder in which the edited ones are kept, if any. */
export function keepEdits(
  project: Project,
  pairs: readonly { copy: Copy; source: Source }[],
): string | undefined {
  const folder = join(
    gitDirOf(project.repo.path) ?? project.folder,
    `super-repo-kept-${Date.now()}`,
  );
  let hasKept = false;
  for (const { copy, source } of pairs)
    for (const path of editsIn(copy, source)) {
      const edited = join(copy.folder, path);
      if (exists(edited)) {
        setAside(edited, { folder, name: join(copy.package.name, path), by: 'copy' });
        hasKept = true;
      }
      outdateCaches(project, false);
      const file = readSourceFile(source, path);
      if (file) replace(copy.folder, path, file);
    }
  return hasKept ? folder : undefined;
}
