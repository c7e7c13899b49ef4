import {
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath, exists, fileError, isDirectory, isInside } from '@super-repo/core/files';
import type { Copy } from './copies';
import { isSameEntry, type ListedFile } from './listing';
import { LISTING_FILE, MARK_FILE, readListing, toStored } from './mark';
import { readSourceFile, type Source, type SourceFile } from './sources';

/** Whether the copy is known to match its source, without a look at its files. */
export function isInSync({ mark }: Copy, source: Source): boolean {
  return mark.listing === source.mark.listing && mark.manifest === source.mark.manifest;
}

/** Lists the paths that a copy has to lose, and those whose contents differ from the source's. */
export function compare(copy: Copy, source: Source): { gone: string[]; changed: string[] } {
  const old = new Map(readListing(copy.folder)?.files.map((entry) => [entry[0], entry]));
  const touched = source.listing.files.filter((entry) => !isSameEntry(old.get(entry[0]), entry));
  for (const [path] of source.listing.files) old.delete(path);
  const changed = ['package.json', ...touched.map(([path]) => path)].filter((path) => {
    const file = readSourceFile(source, path);
    return file && !holds(join(copy.folder, path), file);
  });
  return { gone: [...old.keys()], changed };
}

/**
 * Makes a copy match its source. `onChange` is called before the first file is touched. Files that
 * we did not put there, such as a compiled addon, stay.
 */
export function syncCopy(copy: Copy, source: Source, onChange: () => void): number {
  const { folder } = copy;
  const { gone, changed } = compare(copy, source);
  const store = (path: string, data: Buffer): void => replace(folder, path, { data, mode: 0o644 });
  try {
    if (gone.length + changed.length > 0) {
      onChange();
      // If we are killed below, the next refresh must know every file that may be in the copy.
      const pending = new Set([...gone, ...changed]);
      const files = [
        ...source.listing.files.filter(([path]) => !pending.has(path)),
        ...[...pending].flatMap((path): ListedFile[] =>
          path === 'package.json' ? [] : [[path, -1, 0, 0]],
        ),
      ];
      store(MARK_FILE, toStored({ ...copy.mark, listing: '' }));
      store(LISTING_FILE, toStored({ id: '', files, rules: [['./', -1, 0, 0]] }));
    }
    for (const path of gone) remove(folder, path);
    for (const path of changed) {
      const file = readSourceFile(source, path);
      if (file) replace(folder, path, file);
    }
    store(LISTING_FILE, toStored(source.listing));
    store(MARK_FILE, toStored({ ...source.mark, lackedBins: copy.mark.lackedBins }));
  } catch (error) {
    throw fileError('update', folder, error);
  }
  return gone.length + changed.length;
}

export function holds(path: string, { data, mode }: SourceFile): boolean {
  try {
    const stats = lstatSync(path);
    const isSameMode = process.platform === 'win32' || (stats.mode & 0o100) === (mode & 0o100);
    return stats.isFile() && isSameMode && readFileSync(path).equals(data);
  } catch {
    return false;
  }
}

/** Writes by rename. pnpm's files are hard links, so writing in place would corrupt its store. */
export function replace(copy: string, path: string, { data, mode }: SourceFile): void {
  const target = confined(copy, path);
  const draft = join(copy, dirname(MARK_FILE), 'draft');
  mkdirSync(dirname(target), { recursive: true });
  rmSync(draft, { force: true });
  writeFileSync(draft, data, { mode });
  if (isDirectory(target)) rmSync(target, { recursive: true });
  renameSync(draft, target);
}

function remove(copy: string, path: string): void {
  const target = confined(copy, path);
  if (exists(target) && !isDirectory(target)) rmSync(target);
  try {
    for (let folder = dirname(target); folder !== copy; folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // The folder holds other files.
  }
}

/** Throws if the path leads out of the copy, as it would through a link to a checkout. */
function confined(copy: string, path: string): string {
  const target = join(copy, path);
  let folder = dirname(target);
  while (!exists(folder)) folder = dirname(folder);
  if (isInside(copy, realpathSync.native(folder))) return target;
  throw new SuperRepoError(`${displayPath(target)} leads out of the linked copy`, {
    code: 'CANNOT_LINK',
    hint: 'Run "super unlink", and then "super link".',
  });
}
