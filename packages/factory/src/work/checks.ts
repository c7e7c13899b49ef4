import { type ErrorCode, SuperRepoError } from '@super-repo/core/errors';
import { gitDirOf } from '@super-repo/git';
import { restoreSubmodules, snapshotSubmodules } from '../git/submodules';
import { restore, snapshot } from '../git/worktrees';
import type { CommandResult } from '../state/item-state';
import type { ActiveItem } from './active-item';
import { runLinkedChecks } from './links';

/** Runs the checks, then undoes their changes to files, which are not part of the work. */
export async function runChecks(active: ActiveItem): Promise<CommandResult[]> {
  await takeSnapshots(active);
  return checkSnapshots(active);
}

/** Like `runChecks`, for a caller that has just taken the snapshots. */
export async function checkSnapshots(
  active: ActiveItem,
  repos = active.plan.repos,
): Promise<CommandResult[]> {
  markForRestore(active);
  const results = await runLinkedChecks(active, repos);
  await restoreSnapshots(active);
  return results;
}

/**
 * Call this before running commands whose changes to files must be undone. `restoreSnapshots` then
 * goes back to the last snapshots.
 */
export function markForRestore(active: ActiveItem): void {
  active.state.littered = true;
  active.save();
}

/**
 * Restores the last snapshots, if `markForRestore` was called. A resumed run calls this too, to
 * clean up after commands that were cut short.
 */
export async function restoreSnapshots(active: ActiveItem): Promise<void> {
  if (!active.state.littered) return;
  for (const [name, { tree, innerTrees = {} }] of Object.entries(active.state.repos)) {
    const git = active.worktree({ name }).unstoppable();
    if (tree && gitDirOf(git.cwd) && active.plan.repos.some((repo) => repo.name === name)) {
      await restore(git, tree);
      await restoreSubmodules(git, innerTrees);
    }
  }
  active.state.littered = false;
  active.save();
}

export async function takeSnapshots(active: ActiveItem): Promise<void> {
  for (const repo of active.plan.repos) {
    const git = active.worktree(repo).unstoppable();
    if (gitDirOf(git.cwd))
      Object.assign(active.repoState(repo), {
        tree: await snapshot(git),
        innerTrees: await snapshotSubmodules(git),
      });
  }
}

export function allPassed(results: readonly CommandResult[]): boolean {
  return results.every(({ exitCode }) => exitCode === 0);
}

export function refuseFailure(
  what: string,
  results: readonly CommandResult[],
  code: ErrorCode = 'CHECK_FAILED',
): void {
  const failed = results.find(({ exitCode }) => exitCode !== 0);
  if (failed)
    throw new SuperRepoError(
      `${what} failed in ${failed.repo}: "${failed.command}" exited with code ${failed.exitCode}.`,
      { code },
    );
}

/** The output of a command that has passed is left out, unless `withPassed` is set. */
export function describeResults(
  results: readonly CommandResult[],
  { withPassed = false } = {},
): string {
  return results
    .map(({ repo, command, exitCode, output }) =>
      [
        `${repo}$ ${command}`,
        (exitCode !== 0 || withPassed) && output,
        exitCode === 0 ? 'passed' : `failed with code ${exitCode}`,
      ]
        .filter(Boolean)
        .join('\n'),
    )
    .join('\n\n');
}
