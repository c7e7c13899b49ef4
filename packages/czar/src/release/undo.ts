import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { displayPath, exists } from '@super-repo/core/files';
import { type Git, listSome, NAMES, resetPaths } from '@super-repo/core/git';
import { uncommitted } from './checks';
import type { Draft } from './journal';

/** Copies of the files that an undo has reset. */
export interface SetAside {
  folder: string;
  paths: string[];
  /** Those that may have been the user's edits, and not the release's. */
  doubtful: string[];
}

/**
 * Takes back the edits for a commit that was never made. The user may have edited the same files
 * since, so each is copied into git's folder first.
 */
export async function undoDraft(git: Git, { files, isOpen }: Draft): Promise<SetAside | undefined> {
  const known = new Set(files);
  const paths = [...new Set(await changedPaths(git))].filter((path) => isOpen || known.has(path));
  if (paths.length === 0) return undefined;
  const parent = join(await git.gitDir(), 'super-repo-undone');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, `${new Date().toISOString().slice(0, 10)}-`));
  const present = paths.filter((path) => exists(join(git.cwd, path)));
  for (const path of present) copy(git.cwd, folder, path);
  await resetPaths(git, paths);
  const tracked = new Set(await git.list(['ls-files', '-z']));
  for (const path of paths.filter((each) => !tracked.has(each)))
    rmSync(join(git.cwd, path), { force: true });
  const input = paths.filter((path) => tracked.has(path)).join('\0');
  await git.run(['checkout-index', '--force', '--index', '-z', '--stdin'], { input });
  return { folder, paths, doubtful: present.filter((path) => !known.has(path)) };
}

export function describeUndo({ folder, paths }: SetAside): string {
  return `The changes to ${listSome(paths)} were undone. Copies are in ${displayPath(folder)}.`;
}

/** Restores the doubtful files that the finished release has not changed: they were not its own. */
export async function putBack(
  git: Git,
  { folder, doubtful }: SetAside,
  commit: string,
): Promise<string[]> {
  const changed = new Set([
    ...(await git.list(['diff', ...NAMES, `${commit}^`, commit, '--'])),
    ...(await changedPaths(git)),
  ]);
  const paths = doubtful.filter((path) => !changed.has(path));
  for (const path of paths) copy(folder, git.cwd, path);
  return paths;
}

/** The files that differ from HEAD. Submodules and other repos inside are left out. */
export async function changedPaths(git: Git): Promise<string[]> {
  return (await uncommitted(git))
    .filter(({ path, isSubmodule }) => !isSubmodule && !path.endsWith('/'))
    .flatMap(({ path, from }) => (from ? [path, from] : [path]));
}

function copy(from: string, to: string, path: string): void {
  cpSync(join(from, path), join(to, path), { verbatimSymlinks: true, recursive: true });
}
