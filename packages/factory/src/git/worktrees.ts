import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';

import { Git, type GitOptions, gitDirOf, hasSubmodules } from '@super-repo/core/git';
import type { FactoryRepo } from '../factory';
import type { RepoState } from '../state/item-state';

/** A fresh worktree at a commit or on a branch, in place of whatever a killed run left there. */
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

/** Never `worktree prune`, which would also forget the user's own worktrees on a disk that is not mounted. */
export async function removeWorktree(repo: FactoryRepo, path: string): Promise<void> {
  rmSync(path, { recursive: true, force: true });
  if (gitDirOf(repo.path))
    await Git.at(repo.path).attempt(['worktree', 'remove', '--force', '--force', path]);
}

/** git deletes the branch only if it is still at its start. */
export async function dropEmptyBranch(
  repo: FactoryRepo,
  branch: string,
  start: string,
): Promise<void> {
  if (!gitDirOf(repo.path)) return;
  const git = Git.at(repo.path);
  if (!(await git.isCheckedOut(branch)))
    await git.attempt(['update-ref', '-d', `refs/heads/${branch}`, start]);
}

/** Takes back the commits and branches that we or the agent made in a worktree. Its files stay. */
export async function rewind(git: Git, branch: string, state: RepoState): Promise<void> {
  await git.run(['symbolic-ref', 'HEAD', `refs/heads/${branch}`]);
  await git.run(['update-ref', `refs/heads/${branch}`, state.parent ?? state.start]);
  state.commit = state.parent;
}

/** Stages everything in a worktree of ours, and gives the tree. */
export async function snapshot(git: Git): Promise<string> {
  await git.run(['add', '--all']);
  return git.run(['write-tree']);
}

/** Puts back the files of a snapshot. Ignored ones stay. */
export async function restore(git: Git, tree: string): Promise<void> {
  await git.run(['add', '--all']);
  await git.run(['read-tree', '--reset', '-u', tree]);
}

export function changedPaths(git: Git, from: string, to: string): Promise<string[]> {
  return git.list(['diff-tree', '-r', '-z', '--name-only', from, to]);
}

/** Gives `tree` with some paths as they are in `source`. It uses the index, and leaves the files alone. */
export async function graft(
  git: Git,
  tree: string,
  source: string,
  paths: readonly string[],
): Promise<string> {
  await git.run(['read-tree', '--reset', tree]);
  if (paths.length > 0)
    await git.run(
      [
        '--literal-pathspecs',
        'reset',
        '--quiet',
        source,
        '--pathspec-from-file=-',
        '--pathspec-file-nul',
      ],
      { input: paths.join('\0') },
    );
  return git.run(['write-tree']);
}

/** The base branch and its commit. What will be pushed starts at the remote's, so that no local commit goes out with it. */
export async function findBase(
  repo: FactoryRepo,
  remoteFirst: boolean,
): Promise<{ base: string; commit: string }> {
  const git = Git.at(repo.path);
  const remoteHead = await git.lookUp(['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD']);
  const base =
    repo.branch ??
    remoteHead?.replace('refs/remotes/origin/', '') ??
    (await git.run(['branch', '--show-current']));
  const commit = base ? await resolveBranch(git, base, remoteFirst) : undefined;
  if (commit) return { base, commit };
  throw new SuperRepoError(
    `${repo.name} has no ${base ? `commit on ${base}` : 'branch'} to start from.`,
    { hint: 'Set its "branch" in the config.' },
  );
}

export async function resolveBranch(
  git: Git,
  branch: string,
  remoteFirst = false,
): Promise<string | undefined> {
  const [local, remote] = [
    await git.resolve(`refs/heads/${branch}`),
    await git.resolve(`refs/remotes/origin/${branch}`),
  ];
  return remoteFirst ? (remote ?? local) : (local ?? remote);
}
