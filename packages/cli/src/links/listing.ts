import { lstatSync } from 'node:fs';
import { resolve } from 'node:path';
import { systemCodeOf } from '@super-repo/core/errors';
import { fileError } from '@super-repo/core/files';
import { spellPath } from '../stack/paths';

/** A path in the package, and what shows that it has changed. `changed` is -1 if nothing can. */
export type ListedFile = [path: string, changed: number, size: number, inode: number];

/** The files that a package would publish. */
export interface Listing {
  /** Differs for each listing that is made. */
  id: string;
  files: ListedFile[];
  /** What decides which files those are: folders, which end in "/", ignore files and manifest. */
  rules: ListedFile[];
}

/** File times are coarser than the clock, so a file this new could change and keep its time. */
const SETTLE_MS = 20;
const COARSE_SETTLE_MS = 2050;
const ATTEMPTS = 5;

/**
 * Lists the files as `npm pack` would, except for package.json. It does not enter the folders in
 * `leaveOut`.
 */
export async function listFiles(
  folder: string,
  manifest: Record<string, unknown>,
  leaveOut: ReadonlySet<string>,
): Promise<Listing> {
  for (let attempt = 1; ; attempt++) {
    const startedAt = Date.now();
    const entryOf = (path: string): ListedFile => {
      const { ctimeMs, size, ino } = lstatSync(`${folder}/${path}`);
      const margin = ctimeMs % 1000 === 0 ? COARSE_SETTLE_MS : SETTLE_MS;
      return [path, ctimeMs < startedAt - margin ? ctimeMs : -1, size, ino];
    };
    try {
      const { files, rules } = await walk(folder, manifest, leaveOut);
      const id = Math.random().toString(36).slice(2);
      return { id, files: files.map(entryOf), rules: rules.map(entryOf) };
    } catch (error) {
      // A build that is under way may delete a file while we look.
      if (attempt === ATTEMPTS || !isGone(error)) throw fileError('read', folder, error);
    }
  }
}

/** Whether nothing has changed since the listing was made. It reads no file and no folder. */
export function isCurrent(folder: string, { files, rules }: Listing): boolean {
  const options = { throwIfNoEntry: false };
  const isSame = (entry: ListedFile): boolean => {
    const stats = lstatSync(`${folder}/${entry[0]}`, options);
    return stats?.ctimeMs === entry[1] && stats.size === entry[2] && stats.ino === entry[3];
  };
  try {
    return rules.every(isSame) && files.every(isSame);
  } catch {
    return false;
  }
}

export function isSameEntry(a: ListedFile | undefined, b: ListedFile): boolean {
  return b[1] !== -1 && b.every((value, index) => a?.[index] === value);
}

export function isGone(error: unknown): boolean {
  return /^(ENOENT|ENOTDIR|EISDIR)$/.test(systemCodeOf(error) ?? '');
}

async function walk(
  folder: string,
  manifest: Record<string, unknown>,
  leaveOut: ReadonlySet<string>,
): Promise<{ files: string[]; rules: string[] }> {
  const { Walker } = require('npm-packlist') as typeof import('npm-packlist');
  const tree = { path: folder, package: manifest, isProjectRoot: true } as const;
  const rules = ['package.json'];
  // npm's own walk, which here also notes each folder that it reads.
  class NotingWalker extends Walker {
    override onReaddir(names: string[]): void {
      const place = `${spellPath(folder, this.path)}/`;
      const ignoreFiles = names.filter((name) => /^\.(npm|git)ignore$/.test(name));
      rules.push(place, ...ignoreFiles.map((name) => place + name));
      super.onReaddir(names);
    }

    override walker(name: string, options: object, done: () => void): void {
      if (leaveOut.has(resolve(this.path, name))) done();
      else new NotingWalker(tree, this.walkerOpt(name, options)).on('done', done).start();
    }
  }
  const files = await new Promise<string[]>((done, fail) => {
    new NotingWalker(tree, { isPackage: true }).on('done', done).on('error', fail).start();
  });
  return {
    files: files.map((path) => path.replace(/^\.\//, '')).filter((path) => path !== 'package.json'),
    rules,
  };
}
