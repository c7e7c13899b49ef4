import { SuperRepoError } from '@super-repo/core/errors';
import { refuseSubmoduleWork } from '../git/submodules';
import type { ActiveItem } from '../work/active-item';
import { checkSnapshots, refuseFailure, takeSnapshots } from '../work/checks';
import { installChanges } from '../work/install';

/** Throws unless some file has changed and, once that is installed, every check passes. */
export async function verify(active: ActiveItem): Promise<void> {
  await takeSnapshots(active);
  let hasDiff = false;
  for (const repo of active.plan.repos) {
    const git = active.worktree(repo);
    const { start, prepared, baseline, tree } = active.repoState(repo);
    await refuseSubmoduleWork(git, active.repoState(repo).innerBaseline);
    hasDiff ||= tree !== baseline || prepared !== (await git.run(['rev-parse', `${start}^{tree}`]));
  }
  if (!hasDiff) throw new SuperRepoError('No file was changed.', { code: 'AGENT_FAILED' });
  active.commands = await installChanges(active);
  refuseFailure('Installing', active.commands, 'SET_UP_FAILED');
  active.commands.push(...(await checkSnapshots(active)));
  refuseFailure('A check', active.commands);
}
