import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { Git, gitDirOf, lastWords } from '@super-repo/core/git';
import { branchOf, type FactoryRepo } from '../factory';
import type { Job } from '../loop/job';
import {
  addWorktree,
  checkOutSubmodules,
  findBase,
  resolveBranch,
  snapshot,
} from '../work/worktrees';
import { refuseFailure } from './checks';

/** Makes a worktree on the item's branch for each repo. */
export async function prepare(job: Job): Promise<void> {
  const { branch, state, order } = job;
  // The record is written before the branch is, so a branch without one is somebody else's.
  for (const repo of order.repos.filter(({ name }) => !state.repos[name])) {
    if (await resolveBranch(Git.at(repo.path), branch))
      throw new SuperRepoError(`${repo.name} already has a branch ${branch}.`, {
        hint: 'Delete that branch, or rename the item.',
      });
  }
  for (const repo of order.repos) {
    job.say(repo.name);
    const { cwd } = job.worktree(repo);
    if (state.repos[repo.name]?.baseline && gitDirOf(cwd)) continue;
    const { base, start } = state.repos[repo.name] ?? (await chooseStart(job, repo));
    state.repos[repo.name] = { base, start };
    job.save();
    const git = Git.at(repo.path);
    if (!(await git.resolve(`refs/heads/${branch}`)))
      await git.run(['branch', '--no-track', branch, start], job.gitOptions);
    await addWorktree(repo, cwd, { branch }, job.gitOptions);
  }
}

export async function setUp(job: Job): Promise<void> {
  for (const repo of job.order.repos) await checkOutSubmodules(job.worktree(repo), job.gitOptions);
  job.commands = await job.runCommands('setup');
  refuseFailure('The set-up', job.commands);
  for (const repo of job.order.repos)
    job.repoState(repo).baseline ??= await snapshot(job.worktree(repo));
}

/** Deals with what a kill, or the user, did to the worktrees since the last run. */
export function resume(job: Job): void {
  for (const repo of job.order.repos) {
    const gitDir = gitDirOf(job.worktree(repo).cwd);
    // These worktrees are ours alone, and the last loop's git has been ended.
    if (gitDir)
      for (const lock of ['index.lock', 'HEAD.lock']) rmSync(join(gitDir, lock), { force: true });
    else if (!/^(ship|clean|done)$/.test(job.state.phase))
      Object.assign(job.state, { phase: 'prepare', checking: false });
  }
}

/** The base branch, with the earlier items' branches that are not merged into it yet. */
async function chooseStart(job: Job, repo: FactoryRepo): Promise<{ base: string; start: string }> {
  const git = Git.at(repo.path);
  const { base, commit } = await findBase(
    repo,
    (job.run.factory.settings.ship ?? 'branch') !== 'branch',
  );
  const open = new Map<string, string>();
  for (const branch of job.order.earlier.map(branchOf)) {
    const tip = await resolveBranch(git, branch);
    if (tip && !(await isMerged(git, tip, commit))) open.set(tip, branch);
  }
  if (open.size === 0) return { base, start: commit };
  const [first = '', ...others] = (
    await git.run(['merge-base', '--independent', ...open.keys()])
  ).split('\n');
  if (others.length === 0) return { base: open.get(first) ?? base, start: first };
  const worktree = await addWorktree(
    repo,
    job.worktree(repo).cwd,
    { commit: first },
    job.gitOptions,
  );
  for (const tip of others) {
    const result = await worktree.attempt(
      ['merge', '--quiet', '--no-ff', '-m', `Merge branch '${open.get(tip)}'`, tip],
      job.gitOptions,
    );
    if (result.code !== 0)
      throw new SuperRepoError(
        `In ${repo.name}, the branches that it builds on do not merge: ${lastWords(result)}`,
        { hint: `Merge them into ${base} first.` },
      );
  }
  return { base, start: await worktree.run(['rev-parse', 'HEAD']) };
}

/** A branch that was squashed or rebased in is no ancestor, but merging it again changes nothing. */
async function isMerged(git: Git, tip: string, base: string): Promise<boolean> {
  if (await git.isAncestor(tip, base)) return true;
  return (
    (await git.attempt(['merge-tree', '--write-tree', base, tip])).stdout.trim() ===
    (await git.run(['rev-parse', `${base}^{tree}`]))
  );
}
