import { SuperRepoError } from '@super-repo/core/errors';
import {
  allWords,
  commitStaged,
  type Git,
  isPinned,
  readStatus,
  refuseSensitive,
  watchHooks,
} from '@super-repo/git';
import { gateRulesOf } from '../git/gate';
import { changedPaths, graft, restore, rewind, snapshot } from '../git/worktrees';
import { RunFault } from '../run-fault';
import type { RepoState } from '../state/item-state';
import type { ActiveItem } from '../work/active-item';
import { refuseFailure, restoreSnapshots, runChecks } from '../work/checks';
import { withSummary } from '../work/message';

/** git's exit code when it cannot go on. */
const FATAL = 128;

/**
 * Commits exactly the checked files, once in each changed repo. The commit is not pushed yet, so a
 * resumed run can replace it.
 */
export async function commit(active: ActiveItem): Promise<void> {
  const changed: [string, Git, RepoState][] = [];
  for (const repo of active.plan.repos) {
    const git = active.worktree(repo);
    const state = active.repoState(repo);
    await rewind(git, active.branch, state);
    await restore(git, state.tree ?? state.start);
    await unstageSetUp(git, state);
    const changes = (await readStatus(git)).changes.filter(({ staged }) => staged !== '.');
    await refuseSensitive(git, changes, gateRulesOf(repo));
    if (changes.length > 0 && (await isPinned(git, repo.branch)))
      throw new SuperRepoError(
        `${repo.name} is pinned to ${repo.branch}, so it must not be changed.`,
        { code: 'WRONG_BRANCH' },
      );
    if (changes.length > 0) changed.push([repo.name, git, state]);
  }
  if (changed.length === 0 && active.plan.repos.every((repo) => !active.repoState(repo).commit))
    throw new SuperRepoError('No file was changed.', { code: 'AGENT_FAILED' });
  const message = await commitMessage(active);
  if (active.state.summary && message === active.plan.message)
    active.run.emit({
      type: 'warning',
      text: "The commit goes without the agent's summary, which the project's rules for messages refuse.",
    });
  let isAsChecked = true;
  for (const [name, git, state] of changed) {
    active.say(name);
    const staged = await git.run(['write-tree']);
    const options = active.gitOptions;
    const [result, { hooks }] = await watchHooks((env) =>
      commitStaged(git, message, { ...options, env: { ...options.env, ...env } }),
    );
    const { start, tree = start } = state;
    // No hook has objected to the work, so the next item would fail alike, as when signing fails.
    if (result.code === FATAL && hooks !== 'failed')
      throw new RunFault(`git cannot commit in ${name}: ${allWords(result)}`, {
        code: 'GIT_FAILED',
      });
    if (result.code !== 0) {
      // Keep the hook's edits. A hook that reformats files and then fails would fail on every
      // attempt if we undid them.
      const touched = await changedPaths(git, 'HEAD', staged);
      state.tree = await graft(git, tree, await snapshot(git), touched);
      throw new SuperRepoError(`git refused the commit in ${name}: ${allWords(result)}`, {
        code: 'COMMIT_REFUSED',
      });
    }
    state.commit = await git.unstoppable().run(['rev-parse', 'HEAD']);
    const byHook = await changedPaths(git, staged, state.commit);
    if (byHook.length > 0) state.tree = await graft(git, tree, state.commit, byHook);
    isAsChecked &&= byHook.length === 0;
  }
  if (isAsChecked) return;
  await restoreSnapshots(active);
  active.commands = await runChecks(active);
  refuseFailure('A commit hook changed files, and then a check', active.commands);
}

export async function commitMessage({ run, plan, state }: ActiveItem): Promise<string> {
  const whole = state.summary && (await withSummary(run.factory, plan.message, state.summary));
  return whole || plan.message;
}

/** Unstages files that only the set-up changed, such as a lockfile that it created. */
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
