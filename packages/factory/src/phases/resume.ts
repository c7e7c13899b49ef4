import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { Git, gitDirOf, operationIn, readStatus } from '@super-repo/core/git';
import { type FactoryRepo, writablePath } from '../factory';
import type { Job } from '../loop/job';
import { refuseSubmoduleWork } from '../work/submodules';
import { removeIgnored } from '../work/unshippable';
import {
  changedPaths,
  dropEmptyBranch,
  graft,
  removeWorktree,
  restore,
  snapshot,
} from '../work/worktrees';
import { removeLitter } from './checks';

/** Deals with what a kill, or the user, did since the last run. The user's edits and commits become part of the work. */
export async function resume(job: Job): Promise<void> {
  const { state, order } = job;
  if (/^(clean|done)$/.test(state.phase)) return;
  const isThere = (repo: FactoryRepo): boolean => gitDirOf(job.worktree(repo).cwd) !== undefined;
  const started = order.repos.filter(({ name }) => state.repos[name]);
  const wasLate = /^(commit|ship)$/.test(state.phase);
  for (const repo of started.filter((each) => isThere(each) && job.repoState(each).tree)) {
    state.failure ??= await findObstacle(job, repo, wasLate && !state.littered);
    if (state.failure === undefined) continue;
    state.littered = false;
    return;
  }
  let isChanged = started.length < order.repos.length;
  for (const repo of started) {
    const git = job.worktree(repo);
    const before = await keepNewCommits(job, repo);
    if (before) isChanged = true;
    if (!isThere(repo) || !job.repoState(repo).tree) continue;
    if (before) await takeInCommits(job, repo, before);
    await setAside(job, repo);
    if (!state.littered && (await snapshot(git)) !== job.repoState(repo).tree) isChanged = true;
  }
  await removeLitter(job);
  await releaseDroppedRepos(job);
  if (isChanged && wasLate) {
    state.phase = 'checks';
    // What is public is built on, never replaced.
    for (const repo of Object.values(state.repos).filter(({ pushed }) => pushed))
      Object.assign(repo, { parent: repo.commit, pushed: false });
  }
  if (state.phase !== 'ship' && !order.repos.every(isThere)) state.phase = 'prepare';
}

/** What the user must settle first in a worktree, if anything. */
async function findObstacle(
  job: Job,
  repo: FactoryRepo,
  checksSubmodules: boolean,
): Promise<string | undefined> {
  const git = job.worktree(repo);
  const gitDir = await git.gitDir();
  // The last loop's git has been ended.
  for (const lock of ['index.lock', 'HEAD.lock']) rmSync(join(gitDir, lock), { force: true });
  const isInConflict = (await readStatus(git, 'no')).changes.some(({ staged }) => staged === 'U');
  const operation = operationIn(gitDir) ?? (isInConflict && 'conflict');
  if (operation)
    return `${displayPath(git.cwd)} is in the middle of a ${operation}. Finish or abort it, then retry.`;
  try {
    if (checksSubmodules) await refuseSubmoduleWork(git, job.repoState(repo).innerBaseline);
    return undefined;
  } catch (error) {
    if (!(error instanceof SuperRepoError) || job.signal.aborted) throw error;
    return `In ${displayPath(git.cwd)}: ${error.message}`;
  }
}

/** After a kill, what our commands wrote cannot be told from what the user has written since. */
async function setAside(job: Job, repo: FactoryRepo): Promise<void> {
  const [git, state] = [job.worktree(repo), job.repoState(repo)];
  const path = writablePath(job.run.factory, `${job.order.item.slug}-${Date.now().toString(36)}`);
  const tell = (place: string): void =>
    job.run.emit({
      type: 'warning',
      text: `${repo.name} has changed since its commands were cut short. That is left out of the work, and saved as ${displayPath(place)}.`,
    });
  if (state.ignored && (await removeIgnored(git, state.ignored, path))) tell(path);
  state.ignored = undefined;
  if (!job.state.littered) return;
  // A patch would not hold what is in a submodule, so that is not undone.
  state.innerTrees = undefined;
  const [now, tree = now] = [await snapshot(git), state.tree];
  if (now === tree) return;
  await git.run(['diff-tree', '--patch', '--binary', `--output=${path}.patch`, tree, now]);
  tell(`${path}.patch`);
}

/** If the user has committed on the branch, gives the commit that we had left it at. */
async function keepNewCommits(job: Job, repo: FactoryRepo): Promise<string | undefined> {
  const [git, state] = [Git.at(repo.path), job.repoState(repo)];
  const left = state.commit ?? state.parent ?? state.start;
  const tip = await git.resolve(`refs/heads/${job.branch}`);
  if (tip === undefined && state.commit) await git.run(['branch', '--no-track', job.branch, left]);
  if (tip === undefined || [state.start, state.parent, state.commit].includes(tip))
    return undefined;
  // A kill can come between our own commit and the note of it.
  const message = await git.run(['log', '-1', '--no-show-signature', '--format=%B', tip]);
  if (job.state.phase === 'commit' && message.includes(job.order.message)) return undefined;
  Object.assign(state, { parent: tip, commit: tip });
  return left;
}

/** Commits that were made in another checkout, or after a kill, are not in the work yet. Our next commit would revert them. */
async function takeInCommits(job: Job, repo: FactoryRepo, before: string): Promise<void> {
  const [git, state] = [job.worktree(repo), job.repoState(repo)];
  const [now, tip = before] = [await snapshot(git), state.parent];
  const work = (job.state.littered && state.tree) || now;
  const [inWork, editedSince] = [
    new Set(await changedPaths(git, before, work)),
    new Set(await changedPaths(git, tip, now)),
  ];
  const paths = (await changedPaths(git, before, tip)).filter(
    (path) => !inWork.has(path) || !editedSince.has(path),
  );
  const joined = await graft(git, work, tip, paths);
  if (job.state.littered) state.tree = joined;
  else await restore(git, joined);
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
    if (repo) {
      await removeWorktree(repo, git.cwd);
      await dropEmptyBranch(repo, job.branch, state.start);
    }
    delete job.state.repos[name];
  }
}
