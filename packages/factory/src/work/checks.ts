import { SuperRepoError } from '@super-repo/core/errors';
import { gitDirOf } from '@super-repo/core/git';
import { restoreSubmodules, snapshotSubmodules } from '../git/submodules';
import { restore, snapshot } from '../git/worktrees';
import type { CommandResult } from '../state/item-state';
import type { ActiveItem } from './active-item';

/** Runs the checks, and then removes what they wrote, which is no part of the work. */
export async function runChecks(active: ActiveItem): Promise<CommandResult[]> {
  await takeSnapshots(active);
  return checkSnapshots(active);
}

/** The same, for a caller that has just taken the snapshots. */
export async function checkSnapshots(active: ActiveItem): Promise<CommandResult[]> {
  markForRestore(active);
  const results = await active.runCommands('checks');
  await restoreSnapshots(active);
  return results;
}

/** Call before commands whose writes are no part of the work. `restoreSnapshots` then goes back to the last snapshots. */
export function markForRestore(active: ActiveItem): void {
  active.needsRestore = true;
  active.save();
}

/** Also called on resuming, for commands that were cut short. */
export async function restoreSnapshots(active: ActiveItem): Promise<void> {
  if (!active.needsRestore) return;
  for (const [name, { tree, innerTrees = {} }] of Object.entries(active.state.repos)) {
    const git = active.worktree({ name }).unstoppable();
    if (tree && gitDirOf(git.cwd) && active.plan.repos.some((repo) => repo.name === name)) {
      await restore(git, tree);
      await restoreSubmodules(git, innerTrees);
    }
  }
  active.needsRestore = false;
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

export function refuseFailure(what: string, results: readonly CommandResult[]): void {
  const failed = results.find(({ exitCode }) => exitCode !== 0);
  if (failed)
    throw new SuperRepoError(
      `${what} failed in ${failed.repo}: "${failed.command}" exited with code ${failed.exitCode}.`,
    );
}

export function describeResults(results: readonly CommandResult[]): string {
  return results
    .map(
      ({ repo, command, exitCode, output }) =>
        `${repo}$ ${command}\n${exitCode === 0 ? 'passed' : `${output}\nfailed with code ${exitCode}`}`,
    )
    .join('\n\n');
}
