import { SuperRepoError } from '@super-repo/core/errors';
import {
  commitStaged,
  type Git,
  lastWords,
  readStatus,
  refuseSensitive,
} from '@super-repo/core/git';
import type { Job } from '../loop/job';
import type { RepoState } from '../state/item-state';
import { changedPaths, graft, restore, rewind, snapshot } from '../work/worktrees';
import { refuseFailure, removeLitter, runChecks } from './checks';

/** One commit in each changed repo, of exactly what was checked. It is not public yet, so a resumed run makes it afresh. */
export async function commit(job: Job): Promise<void> {
  const changed: [string, Git, RepoState][] = [];
  for (const repo of job.order.repos) {
    const [git, state] = [job.worktree(repo), job.repoState(repo)];
    await rewind(git, job.branch, state);
    await restore(git, state.tree ?? state.start);
    await unstageSetUp(git, state);
    const changes = (await readStatus(git)).changes.filter(({ staged }) => staged !== '.');
    await refuseSensitive(git, changes, 'remove it from the work');
    if (changes.length > 0) changed.push([repo.name, git, state]);
  }
  if (changed.length === 0 && job.order.repos.every((repo) => !job.repoState(repo).commit))
    throw new SuperRepoError('No file was changed.');
  let isAsChecked = true;
  for (const [name, git, state] of changed) {
    job.say(name);
    const staged = await git.run(['write-tree']);
    const result = await commitStaged(git, job.order.message, job.gitOptions);
    const { start, tree = start } = state;
    if (result.code !== 0) {
      // A hook that reformats the commit's files and fails would fail for ever if that were undone.
      const touched = await changedPaths(git, 'HEAD', staged);
      state.tree = await graft(git, tree, await snapshot(git), touched);
      throw new SuperRepoError(`git refused the commit in ${name}: ${lastWords(result)}`);
    }
    state.commit = await git.unstoppable().run(['rev-parse', 'HEAD']);
    const byHook = await changedPaths(git, staged, state.commit);
    if (byHook.length > 0) state.tree = await graft(git, tree, state.commit, byHook);
    isAsChecked &&= byHook.length === 0;
  }
  if (isAsChecked) return;
  await removeLitter(job);
  job.commands = await runChecks(job);
  refuseFailure('A commit hook changed files, and then a check', job.commands);
}

/** Leaves out what only the set-up touched, such as a lockfile that it made. */
async function unstageSetUp(
  git: Git,
  { start, prepared = start, baseline = start, tree = start }: RepoState,
): Promise<void> {
  const wanted = new Set([
    ...(await changedPaths(git, baseline, tree)),
    ...(await changedPaths(git, start, 'HEAD')),
  ]);
  const paths = (await changedPaths(git, prepared, baseline)).filter((path) => !wanted.has(path));
  await graft(git, tree, prepared, paths);
}
