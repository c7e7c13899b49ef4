import { listIgnored, removeIgnored } from '../git/unshippable';
import { rewind } from '../git/worktrees';
import type { ActiveItem } from '../work/active-item';
import { BuiltInAgent } from './built-in';
import { runProgram } from './program';

/** Runs the agent for one attempt. If it says that it has finished, the checks then decide. */
export async function runAgent(active: ActiveItem): Promise<void> {
  active.checkLimits();
  const command = active.run.factory.settings.agent?.command;
  const { repos } = active.plan;
  for (const repo of repos)
    active.repoState(repo).ignored = await listIgnored(active.worktree(repo));
  const mayGoOn = active.state.task === active.task;
  active.state.task = active.task;
  active.save();
  try {
    await (command === undefined
      ? new BuiltInAgent(active, mayGoOn).work()
      : runProgram(active, command));
  } finally {
    for (const repo of repos) {
      const git = active.worktree(repo).unstoppable();
      // Undo the agent's commits, so that any commit we find on the branch later is the user's.
      await rewind(git, active.branch, active.repoState(repo));
      await removeIgnored(git, active.repoState(repo).ignored ?? []);
      active.repoState(repo).ignored = undefined;
    }
  }
}
