import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { displayPath } from '@super-repo/core/files';
import { Git, gitDirOf } from '@super-repo/core/git';
import { type FactoryRepo, writablePath } from '../factory';
import type { Job } from '../loop/job';
import { dropEmptyBranch, removeWorktree, snapshot } from '../work/worktrees';
import { removeLitter } from './checks';

/** Deals with what a kill, or the user, did since the last run. The user's edits and commits become part of the work. */
export async function resume(job: Job): Promise<void> {
  const { state, order } = job;
  if (/^(clean|done)$/.test(state.phase)) return;
  const isThere = (repo: FactoryRepo): boolean => gitDirOf(job.worktree(repo).cwd) !== undefined;
  for (const repo of order.repos.filter(isThere)) {
    const gitDir = await job.worktree(repo).gitDir();
    // The last loop's git has been ended.
    for (const lock of ['index.lock', 'HEAD.lock']) rmSync(join(gitDir, lock), { force: true });
    if (state.littered) await setAside(job, repo);
  }
  await removeLitter(job);
  await releaseDroppedRepos(job);
  let isChanged = false;
  for (const repo of order.repos.filter(({ name }) => state.repos[name])) {
    const { tree } = job.repoState(repo);
    if (await keepNewCommits(job, repo)) isChanged = true;
    if (tree && isThere(repo) && (await snapshot(job.worktree(repo))) !== tree) isChanged = true;
  }
  if (isChanged && /^(commit|ship)$/.test(state.phase)) {
    state.phase = 'checks';
    // What is public is built on, never replaced.
    for (const repo of Object.values(state.repos).filter(({ pushed }) => pushed))
      Object.assign(repo, { parent: repo.commit, pushed: false });
  }
  if (state.phase !== 'ship' && !order.repos.every(isThere)) state.phase = 'prepare';
}

/** After a kill, what the checks wrote cannot be told from what the user has written since. */
async function setAside(job: Job, repo: FactoryRepo): Promise<void> {
  const [git, tree] = [job.worktree(repo), job.state.repos[repo.name]?.tree];
  const now = await snapshot(git);
  if (tree === undefined || now === tree) return;
  const name = `${job.order.item.slug}-${now.slice(0, 7)}.patch`;
  const file = writablePath(job.run.factory, name);
  await git.run(['diff-tree', '--patch', '--binary', `--output=${file}`, tree, now]);
  job.run.emit({
    type: 'warning',
    text: `${repo.name} has changed since its commands were cut short. That is left out of the work, and saved as ${displayPath(file)}.`,
  });
}

async function keepNewCommits(job: Job, repo: FactoryRepo): Promise<boolean> {
  const [git, state] = [Git.at(repo.path), job.repoState(repo)];
  const tip = await git.resolve(`refs/heads/${job.branch}`);
  if (tip === undefined || [state.start, state.parent, state.commit].includes(tip)) return false;
  // A kill can come between our own commit and the note of it.
  const message = await git.run(['log', '-1', '--no-show-signature', '--format=%B', tip]);
  if (job.state.phase === 'commit' && message.includes(job.order.message)) return false;
  Object.assign(state, { parent: tip, commit: tip });
  return true;
}

/** A repo that the item no longer names is let go, unless it holds work. */
async function releaseDroppedRepos(job: Job): Promise<void> {
  for (const [name, state] of Object.entries(job.state.repos)) {
    if (job.order.repos.some((repo) => repo.name === name)) continue;
    const git = job.worktree({ name });
    if (gitDirOf(git.cwd) && (await snapshot(git)) !== (state.baseline ?? state.tree)) {
      job.state.failure = `${name} is no longer one of its repos, but has work in ${displayPath(git.cwd)}. Name it in "repos" again, or delete that folder.`;
      continue;
    }
    const repo = job.run.factory.repos.find((each) => each.name === name);
    if (repo) await removeWorktree(repo, git.cwd);
    if (repo) await dropEmptyBranch(repo, job.branch, state.start);
    delete job.state.repos[name];
  }
}
