import { SuperRepoError } from '@super-repo/core/errors';
import { gitDirOf } from '@super-repo/core/git';
import type { Job } from '../loop/job';
import type { CommandResult } from '../state/item-state';
import { refuseSubmoduleWork, restoreSubmodules, snapshotSubmodules } from '../work/submodules';
import { restore, snapshot } from '../work/worktrees';

/** The factory's own verdict: there is a diff, and every check passes on it. */
export async function verify(job: Job): Promise<void> {
  await takeSnapshots(job);
  let hasDiff = false;
  for (const repo of job.order.repos) {
    const [git, { start, prepared, baseline, tree }] = [job.worktree(repo), job.repoState(repo)];
    await refuseSubmoduleWork(git, job.repoState(repo).innerBaseline);
    hasDiff ||= tree !== baseline || prepared !== (await git.run(['rev-parse', `${start}^{tree}`]));
  }
  if (!hasDiff) throw new SuperRepoError('No file was changed.');
  job.commands = await checkSnapshots(job);
  refuseFailure('A check', job.commands);
}

/** Runs the checks, and then removes what they wrote, which is no part of the work. */
export async function runChecks(job: Job): Promise<CommandResult[]> {
  await takeSnapshots(job);
  return checkSnapshots(job);
}

async function checkSnapshots(job: Job): Promise<CommandResult[]> {
  expectLitter(job);
  const results = await job.runCommands('checks');
  await removeLitter(job);
  return results;
}

/** Call before commands whose writes are no part of the work. `removeLitter` then goes back to the last snapshots. */
export function expectLitter(job: Job): void {
  job.state.littered = true;
  job.save();
}

/** Also called on resuming, for commands that were cut short. */
export async function removeLitter(job: Job): Promise<void> {
  if (!job.state.littered) return;
  for (const [name, { tree, innerTrees = {} }] of Object.entries(job.state.repos)) {
    const git = job.worktree({ name }).unstoppable();
    if (tree && gitDirOf(git.cwd) && job.order.repos.some((repo) => repo.name === name)) {
      await restore(git, tree);
      await restoreSubmodules(git, innerTrees);
    }
  }
  job.state.littered = false;
  job.save();
}

export async function takeSnapshots(job: Job): Promise<void> {
  for (const repo of job.order.repos) {
    const git = job.worktree(repo).unstoppable();
    if (gitDirOf(git.cwd))
      Object.assign(job.repoState(repo), {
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
