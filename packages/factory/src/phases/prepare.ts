import { posix } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import {
  Git,
  gitDirOf,
  isPinned,
  nameOfTarget,
  pushTargetIfAny,
  readSettings,
} from '@super-repo/git';
import { branchOf, type FactoryRepo, shipsToRemote } from '../factory';
import { resolveBranch } from '../git/base';
import { Remote } from '../git/remote';
import { snapshotSubmodules } from '../git/submodules';
import { listIgnored } from '../git/unshippable';
import { addWorktree, checkOutSubmodules, snapshot } from '../git/worktrees';
import { RunFault } from '../run-fault';
import type { ItemState, RepoState } from '../state/item-state';
import type { ActiveItem, ItemPlan } from '../work/active-item';
import { markForRestore, refuseFailure, takeSnapshots } from '../work/checks';
import { lacksProgram, runCommands } from '../work/commands';
import { refuseUnfitMachine } from '../work/faults';
import { refuseLostWork } from './after';
import { chooseStart } from './start';

/** Makes a worktree on the item's branch for each repo. */
export async function prepare(active: ActiveItem): Promise<void> {
  const { branch, state, plan, run } = active;
  await refuseTakenBranch(plan, state);
  if (shipsToRemote(run.factory))
    for (const repo of plan.repos.filter(({ name }) => !state.repos[name]))
      await refuseTakenOnRemote(active, repo);
  const others = run.factory.repos.filter(
    ({ name }) => !plan.repos.some((own) => own.name === name),
  );
  await refuseLostWork(active, others);
  for (const repo of plan.repos) {
    active.say(repo.name);
    const { cwd } = active.worktree(repo);
    if (state.repos[repo.name]?.tree && gitDirOf(cwd)) continue;
    // The agent's conversation speaks of files that are gone, so it must start again.
    state.task = undefined;
    // Only these outlast a worktree.
    const { base, start, parent, commit, pushed, pr, linked }: RepoState =
      state.repos[repo.name] ?? (await chooseStart(active, repo));
    // The old worktree is gone, so our commit on the branch is the only copy of the work. Make it
    // the parent of the next commit, so that it is not replaced.
    state.repos[repo.name] = { base, start, parent: commit ?? parent, commit, pushed, pr, linked };
    active.save();
    const git = Git.at(repo.path);
    if (!(await git.resolve(`refs/heads/${branch}`)))
      await git.run(['branch', '--no-track', branch, commit ?? start], active.gitOptions);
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
        code: 'ALREADY_EXISTS',
        hint: 'Delete that branch, or rename the item.',
      });
  }
}

async function refuseTakenOnRemote(active: ActiveItem, repo: FactoryRepo): Promise<void> {
  const git = Git.at(repo.path, active.signal);
  const target = pushTargetIfAny(await readSettings(git), active.branch);
  if (!target || (await isPinned(git, repo.branch))) return;
  // git cannot keep both `factory` and `factory/NAME`.
  const inTheWay = [target.ref, posix.dirname(target.ref)];
  const refs = await Remote.of(git, target, active.gitOptions).list(...inTheWay);
  const ref = inTheWay.find((each) => refs.has(each));
  if (ref)
    throw new SuperRepoError(
      `${repo.name} already has ${nameOfTarget({ ...target, ref })}, which is in the way of ${active.branch}.`,
      { code: 'ALREADY_EXISTS', hint: 'Delete or rename that branch.' },
    );
}

export async function setUp(active: ActiveItem): Promise<void> {
  const repos = active.plan.repos.filter((repo) => !active.repoState(repo).baseline);
  // After a failed set-up, the submodules are already checked out and the user may have edited
  // them.
  for (const repo of repos.filter((each) => !active.repoState(each).tree))
    await checkOutSubmodules(active.worktree(repo), active.gitOptions);
  await takeSnapshots(active);
  // After a failed set-up, some of these may be the user's.
  const ignored = new Map<string, Set<string>>();
  for (const repo of repos)
    ignored.set(repo.name, new Set(await listIgnored(active.worktree(repo))));
  markForRestore(active);
  active.commands = await runCommands(active, 'setup', repos);
  refuseUnfitMachine(active.commands);
  refuseFailure('The set-up', active.commands, 'SET_UP_FAILED');
  for (const repo of repos) {
    const git = active.worktree(repo).unstoppable();
    const state = active.repoState(repo);
    Object.assign(state, {
      prepared: state.tree,
      baseline: await snapshot(git),
      innerBaseline: await snapshotSubmodules(git),
      ignoredBySetUp: (await listIgnored(git)).filter((path) => !ignored.get(repo.name)?.has(path)),
    });
  }
  active.state.littered = false;
  for (const repo of active.plan.repos) {
    // Only the first check is tried, because it may install what the later ones need.
    const [check] = repo.commands.checks ?? [];
    if (check && (await lacksProgram(active, repo, check)))
      throw new RunFault(`In ${repo.name}, the program of the check "${check}" is not found.`, {
        code: 'PROGRAM_MISSING',
        hint: 'Install it, or have the set-up do that.',
      });
  }
}
