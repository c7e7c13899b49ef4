import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { Git, gitDirOf, operationIn, readStatus } from '@super-repo/git';
import { type FactoryRepo, writablePath } from '../factory';
import { refuseSubmoduleWork } from '../git/submodules';
import { removeIgnored } from '../git/unshippable';
import {
  changedPaths,
  dropEmptyBranch,
  graft,
  removeWorktree,
  restore,
  snapshot,
} from '../git/worktrees';
import type { ActiveItem } from '../work/active-item';
import { restoreSnapshots } from '../work/checks';
import { followAfter } from './after';
import { commitMessage } from './commit';

/**
 * Brings an item's state up to date after a killed run or changes by the user. The user's edits and
 * commits become part of the work.
 */
export async function resume(active: ActiveItem): Promise<void> {
  const { state, plan } = active;
  if (/^(clean|done)$/.test(state.phase)) return;
  const isThere = (repo: FactoryRepo): boolean => gitDirOf(active.worktree(repo).cwd) !== undefined;
  const started = plan.repos.filter(({ name }) => state.repos[name]);
  const wasLate = /^(commit|ship)$/.test(state.phase);
  for (const repo of started.filter((each) => isThere(each) && active.repoState(each).tree)) {
    state.failure ??= await findObstacle(active, repo, wasLate && !active.state.littered);
    if (state.failure === undefined) continue;
    active.state.littered = false;
    return;
  }
  let isChanged = started.length < plan.repos.length;
  for (const repo of started) {
    const git = active.worktree(repo);
    const before = await keepNewCommits(active, repo);
    if (before) isChanged = true;
    if (!isThere(repo) || !active.repoState(repo).tree) continue;
    if (before) await takeInCommits(active, repo, before);
    await saveAsPatch(active, repo);
    if (!active.state.littered && (await snapshot(git)) !== active.repoState(repo).tree)
      isChanged = true;
  }
  await restoreSnapshots(active);
  await releaseDroppedRepos(active);
  state.failure ??= await followAfter(active);
  // The work that is finished may not be what the item asks for now.
  const isRewritten =
    (wasLate || state.phase === 'checks') && (state.task ?? active.task) !== active.task;
  if (isRewritten || (isChanged && wasLate)) {
    state.phase = isRewritten ? 'agent' : 'checks';
    // Never replace a pushed commit. The next commit goes on top of it.
    for (const repo of Object.values(state.repos).filter(({ pushed }) => pushed))
      Object.assign(repo, { parent: repo.commit, pushed: false });
  }
  if (state.phase !== 'ship' && !plan.repos.every(isThere)) state.phase = 'prepare';
}

/** Describes anything the user must fix in a worktree before we go on, such as a conflict. */
async function findObstacle(
  active: ActiveItem,
  repo: FactoryRepo,
  checksSubmodules: boolean,
): Promise<string | undefined> {
  const git = active.worktree(repo);
  const gitDir = await git.gitDir();
  // Any git that the last loop started has been stopped, so these locks are stale.
  for (const lock of ['index.lock', 'HEAD.lock']) rmSync(join(gitDir, lock), { force: true });
  const isInConflict = (await readStatus(git, 'no')).changes.some(({ staged }) => staged === 'U');
  const operation = operationIn(gitDir) ?? (isInConflict && 'conflict');
  if (operation)
    return `${displayPath(git.cwd)} is in the middle of a ${operation}. Finish or abort it, then retry.`;
  try {
    if (checksSubmodules) await refuseSubmoduleWork(git, active.repoState(repo).innerBaseline);
    return undefined;
  } catch (error) {
    if (!(error instanceof SuperRepoError) || active.signal.aborted) throw error;
    return `In ${displayPath(git.cwd)}: ${error.message}`;
  }
}

/**
 * After a kill, we cannot tell our commands' leftovers from the user's later edits. So we save
 * those changes outside the worktree and leave them out of the work.
 */
async function saveAsPatch(active: ActiveItem, repo: FactoryRepo): Promise<void> {
  const git = active.worktree(repo);
  const state = active.repoState(repo);
  const path = writablePath(
    active.run.factory,
    `${active.plan.item.slug}-${Date.now().toString(36)}`,
  );
  const tell = (place: string): void =>
    active.run.emit({
      type: 'warning',
      text: `${repo.name} has changed since its commands were cut short. That is left out of the work, and saved as ${displayPath(place)}.`,
    });
  if (state.ignored && (await removeIgnored(git, state.ignored, path))) tell(path);
  state.ignored = undefined;
  if (!active.state.littered) return;
  // The patch cannot hold changes inside submodules, so do not undo those.
  state.innerTrees = undefined;
  const now = await snapshot(git);
  const tree = state.tree ?? now;
  if (now === tree) return;
  await git.run(['diff-tree', '--patch', '--binary', `--output=${path}.patch`, tree, now]);
  tell(`${path}.patch`);
}

/**
 * Records any commits that the user added to the branch. If there are some, returns the commit that
 * we had left the branch at.
 */
async function keepNewCommits(active: ActiveItem, repo: FactoryRepo): Promise<string | undefined> {
  const git = Git.at(repo.path);
  const state = active.repoState(repo);
  const left = state.commit ?? state.parent ?? state.start;
  const tip = await git.resolve(`refs/heads/${active.branch}`);
  if (tip === undefined && state.commit)
    await git.run(['branch', '--no-track', active.branch, left]);
  if (tip === undefined || [state.start, state.parent, state.commit].includes(tip))
    return undefined;
  // This may be our own commit, if the run was killed before it could record it.
  const message = await git.run(['log', '-1', '--no-show-signature', '--format=%B', tip]);
  if (active.state.phase === 'commit' && message.includes(await commitMessage(active)))
    return undefined;
  Object.assign(state, { parent: tip, commit: tip });
  return left;
}

/**
 * Adds the changes of the user's commits to the work. A commit made in another checkout, or after a
 * kill, is not in the work yet, so our next commit would revert it.
 */
async function takeInCommits(active: ActiveItem, repo: FactoryRepo, before: string): Promise<void> {
  const git = active.worktree(repo);
  const state = active.repoState(repo);
  const now = await snapshot(git);
  const tip = state.parent ?? before;
  const work = (active.state.littered && state.tree) || now;
  const inWork = new Set(await changedPaths(git, before, work));
  const editedSince = new Set(await changedPaths(git, tip, now));
  const paths = (await changedPaths(git, before, tip)).filter(
    (path) => !inWork.has(path) || !editedSince.has(path),
  );
  const joined = await graft(git, work, tip, paths);
  if (active.state.littered) state.tree = joined;
  else await restore(git, joined);
}

/** Cleans up repos that the item no longer names. If one still holds work, the item fails. */
async function releaseDroppedRepos(active: ActiveItem): Promise<void> {
  for (const [name, state] of Object.entries(active.state.repos)) {
    if (active.plan.repos.some((repo) => repo.name === name)) continue;
    const git = active.worktree({ name });
    if (gitDirOf(git.cwd) && (await snapshot(git)) !== (state.baseline ?? state.tree)) {
      active.state.failure = `${name} is no longer one of its repos, but has work in ${displayPath(git.cwd)}. Name it in "repos" again, or delete that folder.`;
      continue;
    }
    const repo = active.run.factory.repos.find((each) => each.name === name);
    if (repo) {
      await removeWorktree(repo, git.cwd);
      await dropEmptyBranch(repo, active.branch, state.start);
    }
    delete active.state.repos[name];
  }
}
