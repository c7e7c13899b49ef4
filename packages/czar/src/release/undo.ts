import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { copyTree, displayPath, exists, isFile, onDisk, setAside } from '@super-repo/core/files';
import { type Git, listSome, NAMES, resetPaths } from '@super-repo/git';
import { uncommitted } from './checks';
import type { Draft, SetAside } from './journal';

export interface Undo {
  paths: string[];
  /** Those that a program or the user may have written. They are copied before they are reset. */
  doubtful: string[];
}

/**
 * Finds the edits for a commit that was never made. A file that is not as the release left it is
 * the user's, and stays, unless a program that may have changed it was running.
 */
export async function findUndo(git: Git, { files, running }: Draft): Promise<Undo> {
  const known = new Map(Object.entries(files));
  const isOurs = (path: string): boolean => known.get(path) === digestOfFile(git, path);
  const changed = await changedPaths(git);
  const doubtful = changed.filter(
    (path) => !isOurs(path) && (running === 'prepare' || (running === 'tool' && known.has(path))),
  );
  return { paths: [...changed.filter(isOurs), ...doubtful], doubtful };
}

/** Resets the files. Gives the copies that it has made in git's folder, if any. */
export async function applyUndo(
  git: Git,
  { paths, doubtful }: Undo,
): Promise<SetAside | undefined> {
  if (paths.length === 0) return undefined;
  const copies = await keepCopies(git, doubtful);
  await resetPaths(git, paths);
  const tracked = new Set(await git.list(['ls-files', '-z']));
  for (const path of paths.filter((each) => !tracked.has(each)))
    rmSync(onDisk(join(git.cwd, path)), { force: true });
  const input = paths.filter((path) => tracked.has(path)).join('\0');
  await git.run(['checkout-index', '--force', '--index', '-z', '--stdin'], { input });
  return copies;
}

export function describeSetAside({ folder, paths }: SetAside): string {
  return `The changes to ${listSome(paths)} were undone. Copies are in ${displayPath(folder)}.`;
}

/**
 * Restores the copies of the files that the release's commit has not changed, since those were not
 * its own. With no commit, it restores them all. Gives the words for that, if it restores any.
 */
export async function putBack(
  git: Git,
  { folder, paths }: SetAside,
  commit: string | undefined,
): Promise<string[]> {
  const changed = new Set(await changedPaths(git));
  if (commit)
    for (const path of await git.list(['diff', ...NAMES, `${commit}^`, commit, '--']))
      changed.add(path);
  const restored: string[] = [];
  for (const path of paths) {
    const copy = join(folder, path);
    const place = join(git.cwd, path);
    if (changed.has(path) || !exists(onDisk(copy))) continue;
    // A folder may hold files that git ignores, so it is never replaced.
    if (lstatSync(onDisk(place), { throwIfNoEntry: false })?.isDirectory()) continue;
    rmSync(onDisk(place), { force: true });
    copyTree(copy, place);
    restored.push(path);
  }
  return restored.length > 0
    ? [`The changes to ${listSome(restored)} may be yours, so they are back.`]
    : [];
}

/** The files that differ from HEAD. Submodules and other repos inside are left out. */
export async function changedPaths(git: Git): Promise<string[]> {
  const paths = (await uncommitted(git))
    .filter(({ path, isSubmodule }) => !isSubmodule && !path.endsWith('/'))
    .flatMap(({ path, from }) => (from ? [path, from] : [path]));
  return [...new Set(paths)];
}

export function digestOf(contents: Buffer): string {
  return createHash('sha256').update(contents).digest('hex');
}

/** Empty if there is no such file. */
export function digestOfFile({ cwd }: Git, path: string): string {
  return isFile(join(cwd, path)) ? digestOf(readFileSync(join(cwd, path))) : '';
}

/** Copies the files that exist into a new folder, where each has the path that it has here. */
async function keepCopies(git: Git, paths: readonly string[]): Promise<SetAside | undefined> {
  const present = paths.filter((path) => exists(onDisk(join(git.cwd, path))));
  if (present.length === 0) return undefined;
  const parent = join(await git.gitDir(), 'super-repo-undone');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, `${new Date().toISOString().slice(0, 10)}-`));
  for (const name of present.toSorted()) {
    // If a folder has taken a file's place, git lists its files too. They were copied with it.
    if (exists(onDisk(join(folder, name)))) continue;
    setAside(join(git.cwd, name), { folder, name, by: 'copy' });
  }
  return { folder, paths: present };
}
