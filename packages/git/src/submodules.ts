import { join } from 'node:path';
import { isFile } from '@super-repo/core/files';
import { Git, gitDirOf } from './git';
import type { Settings } from './settings';

export function hasSubmodules({ cwd }: Pick<Git, 'cwd'>): boolean {
  return isFile(join(cwd, '.gitmodules'));
}

/** Path -> the commit that `tree` records there, for each submodule. */
export async function submodulePointers(git: Git, tree: string): Promise<Map<string, string>> {
  const { stdout } = await git.attempt(['ls-tree', '-r', '-d', '-z', tree]);
  const entries = stdout.split('\0').map((entry) => /^160000 commit (\w+)\t(.*)/s.exec(entry));
  return new Map(entries.flatMap((found) => (found ? [[found[2] ?? '', found[1] ?? '']] : [])));
}

/** The paths at which the index holds another repo, whether or not `.gitmodules` lists it. */
export async function trackedRepos(git: Git): Promise<string[]> {
  const { stdout } = await git.attempt(['ls-files', '-z', '--stage']);
  return stdout
    .split('\0')
    .filter((entry) => entry.startsWith('160000 '))
    .map((entry) => entry.slice(entry.indexOf('\t') + 1));
}

export interface Submodule {
  path: string;
  /** The commit that the outer repo records. */
  recorded: string;
  git: Git;
}

/** The submodules of `tree` that are checked out. */
export async function submodulesOf(git: Git, tree = 'HEAD'): Promise<Submodule[]> {
  return [...(await submodulePointers(git, tree))]
    .filter(([path]) => gitDirOf(join(git.cwd, path)))
    .map(([path, recorded]) => ({ path, recorded, git: Git.at(join(git.cwd, path), git.signal) }));
}

/**
 * Whether others can fetch a commit. If no remote-tracking branch holds it, we ask the remote,
 * because a tag there may point to it.
 */
export async function isPublished(git: Git, commit: string): Promise<boolean> {
  const { code, stdout } = await git.attempt(['rev-list', '-1', commit, '--not', '--remotes']);
  return (
    (code === 0 && stdout === '') ||
    (await git.attempt(['ls-remote', '--quiet'])).stdout.includes(commit)
  );
}

/** What git does about submodules when it pushes, if a setting says so. */
export function recursionOf(settings: Settings): string | undefined {
  return (
    settings.get('push.recursesubmodules') ??
    (settings.isOn('submodule.recurse') ? 'on-demand' : undefined)
  );
}

/** Whether git pushes a submodule's commits along with the pointer to them. */
export function pushesSubmodules(settings: Settings): boolean {
  return recursionOf(settings) === 'on-demand';
}
