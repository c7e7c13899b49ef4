import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  Git,
  type GitOptions,
  gitDirOf,
  hasSubmodules,
  hiddenEdits,
  NAMES,
  readRefs,
  resetPaths,
} from '@super-repo/git';
import type { FactoryRepo } from '../factory';
import type { RepoState } from '../state/item-state';

/** Creates a worktree at a commit or on a branch, replacing anything a killed run left there. */
export async function addWorktree(
  repo: FactoryRepo,
  path: string,
  at: { commit: string } | { branch: string },
  options: GitOptions,
): Promise<Git> {
  await removeWorktree(repo, path);
  mkdirSync(dirname(path), { recursive: true });
  await Git.at(repo.path, options.signal).run(
    [
      'worktree',
      'add',
      '--quiet',
      ...('commit' in at ? ['--detach', path, at.commit] : [path, at.branch]),
    ],
    options,
  );
  return Git.at(path, options.signal);
}

export async function checkOutSubmodules(git: Git, options: GitOptions): Promise<void> {
  if (hasSubmodules(git))
    await git.run(['submodule', '--quiet', 'update', '--init', '--recursive'], options);
}

export async function removeWorktrees(
  repos: readonly FactoryRepo[],
  parent: string,
): Promise<void> {
  for (const repo of repos) await removeWorktree(repo, join(parent, repo.name));
  rmSync(parent, { recursive: true, force: true });
}

/**
 * Removes one worktree. We avoid `git worktree prune`, because it would also forget the user's own
 * worktrees on a disk that is not mounted.
 */
export async function removeWorktree(repo: FactoryRepo, path: string): Promise<void> {
  rmSync(path, { recursive: true, force: true });
  if (gitDirOf(repo.path))
    await Git.at(repo.path).attempt(['worktree', 'remove', '--force', '--force', path]);
}

/** Deletes the branch only if it still points at `start` and is not checked out. */
export async function dropEmptyBranch(
  repo: FactoryRepo,
  branch: string,
  start: string,
): Promise<void> {
  if (!gitDirOf(repo.path)) return;
  const git = Git.at(repo.path);
  const ref = `refs/heads/${branch}`;
  if (!(await readRefs(git, [ref])).get(ref)?.isCheckedOut)
    await git.attempt(['update-ref', '-d', `refs/heads/${branch}`, start]);
}

/** Puts the worktree back on `branch`, and undoes our commits and the agent's. The files stay. */
export async function rewind(git: Git, branch: string, state: RepoState): Promise<void> {
  await git.run(['symbolic-ref', 'HEAD', `refs/heads/${branch}`]);
  await git.run(['update-ref', `refs/heads/${branch}`, state.parent ?? state.start]);
  state.commit = state.parent;
}

/** Stages everything in a worktree of ours, and gives the tree. */
export async function snapshot(git: Git): Promise<string> {
  await stageAll(git);
  return git.run(['write-tree']);
}

/** Puts back the files of a snapshot. Ignored ones stay. */
export async function restore(git: Git, tree: string): Promise<void> {
  await stageAll(git);
  await git.run(['read-tree', '--reset', '-u', tree]);
}

/** The checks see every edit, so a file must be staged even if it is marked to hide its edits. */
async function stageAll(git: Git): Promise<void> {
  const input = (await hiddenEdits(git)).map((path) => `${path}\0`).join('');
  for (const flag of input ? ['--no-assume-unchanged', '--no-skip-worktree'] : [])
    await git.run(['update-index', flag, '-z', '--stdin'], { input });
  await git.run(['add', '--all']);
}

/** `kinds` limits them as git's `--diff-filter` does, such as `A` for the added ones. */
export function changedPaths(
  git: Git,
  from: string,
  to: string,
  kinds?: string,
): Promise<string[]> {
  return git.list([
    'diff-tree',
    '-r',
    ...NAMES,
    ...(kinds ? [`--diff-filter=${kinds}`] : []),
    from,
    to,
  ]);
}

/**
 * Returns a copy of `tree` in which `paths` are taken from `source`. It overwrites the index, but
 * leaves the files alone.
 */
export async function graft(
  git: Git,
  tree: string,
  source: string,
  paths: readonly string[],
): Promise<string> {
  await git.run(['read-tree', '--reset', tree]);
  if (paths.length > 0) await resetPaths(git, paths, source);
  return git.run(['write-tree']);
}
