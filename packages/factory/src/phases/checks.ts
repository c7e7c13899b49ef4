import { SuperRepoError } from '@super-repo/core/errors';
import type { Job } from '../loop/job';
import type { CommandResult } from '../state/item-state';
import { restore, snapshot } from '../work/worktrees';

/** The factory's own verdict: there is a diff, and every check passes on it. */
export async function verify(job: Job): Promise<void> {
  await takeSnapshots(job);
  if (job.order.repos.every((repo) => job.repoState(repo).tree === job.repoState(repo).baseline))
    throw new SuperRepoError('No file was changed.');
  job.commands = await runChecks(job);
  refuseFailure('A check', job.commands);
}

/** Runs the checks, and then removes what they wrote, which is no part of the work. */
export async function runChecks(job: Job): Promise<CommandResult[]> {
  await takeSnapshots(job);
  job.state.checking = true;
  job.save();
  const results = await job.runCommands('checks');
  await cleanUpChecks(job);
  return results;
}

/** Also called on resuming, for checks that were cut short. */
export async function cleanUpChecks(job: Job): Promise<void> {
  if (!job.state.checking) return;
  for (const repo of job.order.repos)
    await restore(job.worktree(repo).unstoppable(), job.repoState(repo).tree ?? 'HEAD');
  job.state.checking = false;
  job.save();
}

async function takeSnapshots(job: Job): Promise<void> {
  for (const repo of job.order.repos) job.repoState(repo).tree = await snapshot(job.worktree(repo));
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
