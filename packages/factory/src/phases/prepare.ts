import { SuperRepoError } from '@super-repo/core/errors';
import { Git, gitDirOf } from '@super-repo/core/git';
import { branchOf } from '../factory';
import { resolveBranch } from '../git/base';
import { snapshotSubmodules } from '../git/submodules';
import { addWorktree, checkOutSubmodules, snapshot } from '../git/worktrees';
import type { ItemState, RepoState } from '../state/item-state';
import type { ActiveItem, ItemPlan } from '../work/active-item';
import { markForRestore, refuseFailure, takeSnapshots } from '../work/checks';
import { RunFault, refuseUnfitMachine } from '../work/faults';
import { chooseStart } from './start';

/** Makes a worktree on the item's branch for each repo. */
export async function prepare(active: ActiveItem): Promise<void> {
  const { branch, state, plan } = active;
  await refuseTakenBranch(plan, state);
  for (const repo of plan.repos) {
    active.say(repo.name);
    const { cwd } = active.worktree(repo);
    if (state.repos[repo.name]?.tree && gitDirOf(cwd)) continue;
    const {
      tree,
      prepared,
      baseline,
      innerTrees,
      innerBaseline,
      installed,
      toInstall,
      ignored,
      ...kept
    }: RepoState = state.repos[repo.name] ?? (await chooseStart(active, repo));
    // The old worktree is gone, so our commit on the branch is the only copy of the work. Make it
    // the parent of the next commit, so that it is not replaced.
    state.repos[repo.name] = { ...kept, parent: kept.commit ?? kept.parent };
    active.save();
    const git = Git.at(repo.path);
    if (!(await git.resolve(`refs/heads/${branch}`)))
      await git.run(['branch', '--no-track', branch, kept.commit ?? kept.start], active.gitOptions);
    await addWorktree(repo, cwd, { branch }, active.gitOptions);
  }
}

/**
 * Throws if someone else made a branch with the item's name. We record a repo in the state before
 * we create the branch, so a branch with no record is not ours.
 */
export async function refuseTakenBranch(
  { item, repos }: ItemPlan,
  state: ItemState,
): Promise<void> {
  const branch = branchOf(item.slug);
  for (const repo of repos.filter(({ name }) => !state.repos[name])) {
    if (await resolveBranch(Git.at(repo.path), branch))
      throw new SuperRepoError(`${repo.name} already has a branch ${branch}.`, {
        hint: 'Delete that branch, or rename the item.',
      });
  }
}

export async function setUp(active: ActiveItem): Promise<void> {
  const repos = active.plan.repos.filter((repo) => !active.repoState(repo).baseline);
  // After a failed set-up, the submodules are already checked out and the user may have edited
  // them.
  for (const repo of repos.filter((each) => !active.repoState(each).tree))
    await checkOutSubmodules(active.worktree(repo), active.gitOptions);
  await takeSnapshots(active);
  markForRestore(active);
  active.commands = await active.runCommands('setup', repos);
  refuseUnfitMachine(active.commands);
  refuseFailure('The set-up', active.commands);
  for (const repo of repos) {
    const [git, state] = [active.worktree(repo).unstoppable(), active.repoState(repo)];
    Object.assign(state, {
      prepared: state.tree,
      baseline: await snapshot(git),
      innerBaseline: await snapshotSubmodules(git),
    });
  }
  active.needsRestore = false;
  for (const repo of active.plan.repos) {
    // Only the first check is tried, because it may install what the later ones need.
    const [check] = repo.commands.checks ?? [];
    if (check && (await active.lacksProgram(repo, check)))
      throw new RunFault(`In ${repo.name}, the program of the check "${check}" is not found.`, {
        hint: 'Install it, or have the set-up do that.',
      });
  }
}
