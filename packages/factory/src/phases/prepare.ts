import { SuperRepoError } from '@super-repo/core/errors';
import { Git, gitDirOf, lastWords } from '@super-repo/core/git';
import { branchOf, type FactoryRepo, shipsToRemote } from '../factory';
import { findBase, resolveBranch } from '../git/base';
import { snapshotSubmodules } from '../git/submodules';
import { addWorktree, checkOutSubmodules, snapshot } from '../git/worktrees';
import { type ItemState, type RepoState, readItemState } from '../state/item-state';
import type { ActiveItem, ItemPlan } from '../work/active-item';
import { markForRestore, refuseFailure, takeSnapshots } from '../work/checks';

/** Makes a worktree on the item's branch for each repo. */
export async function prepare(active: ActiveItem): Promise<void> {
  const { branch, state, plan } = active;
  await refuseTakenBranch(plan, state);
  for (const repo of plan.repos) {
    active.say(repo.name);
    const { cwd } = active.worktree(repo);
    if (state.repos[repo.name]?.tree && gitDirOf(cwd)) continue;
    const { tree, prepared, baseline, innerTrees, innerBaseline, ignored, ...kept }: RepoState =
      state.repos[repo.name] ?? (await chooseStart(active, repo));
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
}

/** Picks the commit to start from: the base branch, plus any unmerged branches of earlier items. */
async function chooseStart(
  active: ActiveItem,
  repo: FactoryRepo,
): Promise<{ base: string; start: string }> {
  const git = Git.at(repo.path);
  const { base, commit } = await findBase(repo, shipsToRemote(active.run.factory));
  const open = new Map<string, string>();
  for (const slug of active.plan.earlier) {
    const branch = branchOf(slug);
    const tip = await resolveBranch(git, branch);
    if (!tip) await checkMissingBranch(active, repo, slug, commit);
    if (tip && !(await isMerged(git, tip, commit))) open.set(tip, branch);
  }
  if (open.size === 0) return { base, start: commit };
  const [first = '', ...others] = (
    await git.run(['merge-base', '--independent', ...open.keys()])
  ).split('\n');
  if (others.length === 0) return { base: open.get(first) ?? base, start: first };
  const worktree = await addWorktree(
    repo,
    active.worktree(repo).cwd,
    { commit: first },
    active.gitOptions,
  );
  for (const tip of others) {
    const result = await worktree.attempt(
      ['merge', '--quiet', '--no-ff', '-m', `Merge branch '${open.get(tip)}'`, tip],
      active.gitOptions,
    );
    if (result.code !== 0)
      throw new SuperRepoError(
        `In ${repo.name}, the branches that it builds on do not merge: ${lastWords(result)}`,
        { hint: `Merge them into ${base} first.` },
      );
  }
  return { base, start: await worktree.run(['rev-parse', 'HEAD']) };
}

/**
 * Checks why an earlier item has no branch here. That is fine if the item was merged or changed
 * nothing in this repo. Otherwise it throws, or only warns if we have no record of the item.
 */
async function checkMissingBranch(
  active: ActiveItem,
  repo: FactoryRepo,
  slug: string,
  base: string,
): Promise<void> {
  const { factory, emit } = active.run;
  const git = Git.at(repo.path);
  const state = await readItemState(factory, slug);
  const made = state?.repos[repo.name]?.commit;
  if (state && !made) return;
  if (await git.run(['rev-list', '-1', '--fixed-strings', `--grep=Factory-item: ${slug}`, base]))
    return;
  const problem = `${repo.name} has no branch ${branchOf(slug)}, and no sign that it was merged.`;
  if (!made)
    return emit({ type: 'warning', text: `${problem} It may not have changed that repo.` });
  if (await isMerged(git, made, base)) return;
  throw new SuperRepoError(problem, {
    hint: `Bring it back with "git branch ${branchOf(slug)} ${made.slice(0, 12)}", or take ${slug} out of "after".`,
  });
}

/** A squashed or rebased branch is not an ancestor, so also check if merging it changes nothing. */
async function isMerged(git: Git, tip: string, base: string): Promise<boolean> {
  if (!(await git.resolve(tip))) return false;
  if (await git.isAncestor(tip, base)) return true;
  return (
    (await git.attempt(['merge-tree', '--write-tree', base, tip])).stdout.trim() ===
    (await git.run(['rev-parse', `${base}^{tree}`]))
  );
}
