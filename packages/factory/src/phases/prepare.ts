import { SuperRepoError } from '@super-repo/core/errors';
import { Git, gitDirOf, lastWords } from '@super-repo/core/git';
import { branchOf, type FactoryRepo, shipsToRemote } from '../factory';
import type { Job, Order } from '../loop/job';
import { type ItemState, type RepoState, readItemState } from '../state/item-state';
import { snapshotSubmodules } from '../work/submodules';
import {
  addWorktree,
  checkOutSubmodules,
  findBase,
  resolveBranch,
  snapshot,
} from '../work/worktrees';
import { expectLitter, refuseFailure, takeSnapshots } from './checks';

/** Makes a worktree on the item's branch for each repo. */
export async function prepare(job: Job): Promise<void> {
  const { branch, state, order } = job;
  await refuseTakenBranch(order, state);
  for (const repo of order.repos) {
    job.say(repo.name);
    const { cwd } = job.worktree(repo);
    if (state.repos[repo.name]?.tree && gitDirOf(cwd)) continue;
    const { tree, prepared, baseline, innerTrees, innerBaseline, ignored, ...kept }: RepoState =
      state.repos[repo.name] ?? (await chooseStart(job, repo));
    // A new worktree has the files of the branch, so our own commit on it is now the only copy of the work.
    state.repos[repo.name] = { ...kept, parent: kept.commit ?? kept.parent };
    job.save();
    const git = Git.at(repo.path);
    if (!(await git.resolve(`refs/heads/${branch}`)))
      await git.run(['branch', '--no-track', branch, kept.commit ?? kept.start], job.gitOptions);
    await addWorktree(repo, cwd, { branch }, job.gitOptions);
  }
}

/** The record is written before the branch is, so a branch without one is somebody else's. */
export async function refuseTakenBranch({ item, repos }: Order, state: ItemState): Promise<void> {
  const branch = branchOf(item.slug);
  for (const repo of repos.filter(({ name }) => !state.repos[name])) {
    if (await resolveBranch(Git.at(repo.path), branch))
      throw new SuperRepoError(`${repo.name} already has a branch ${branch}.`, {
        hint: 'Delete that branch, or rename the item.',
      });
  }
}

export async function setUp(job: Job): Promise<void> {
  const repos = job.order.repos.filter((repo) => !job.repoState(repo).baseline);
  // After a failed set-up they are there, and the user may have changed them.
  for (const repo of repos.filter((each) => !job.repoState(each).tree))
    await checkOutSubmodules(job.worktree(repo), job.gitOptions);
  await takeSnapshots(job);
  expectLitter(job);
  job.commands = await job.runCommands('setup', repos);
  refuseFailure('The set-up', job.commands);
  for (const repo of repos) {
    const [git, state] = [job.worktree(repo).unstoppable(), job.repoState(repo)];
    Object.assign(state, {
      prepared: state.tree,
      baseline: await snapshot(git),
      innerBaseline: await snapshotSubmodules(git),
    });
  }
  job.state.littered = false;
}

/** The base branch, with the earlier items' branches that are not merged into it yet. */
async function chooseStart(job: Job, repo: FactoryRepo): Promise<{ base: string; start: string }> {
  const git = Git.at(repo.path);
  const { base, commit } = await findBase(repo, shipsToRemote(job.run.factory));
  const open = new Map<string, string>();
  for (const slug of job.order.earlier) {
    const branch = branchOf(slug);
    const tip = await resolveBranch(git, branch);
    if (!tip) await checkMissingBranch(job, repo, slug, commit);
    if (tip && !(await isMerged(git, tip, commit))) open.set(tip, branch);
  }
  if (open.size === 0) return { base, start: commit };
  const [first = '', ...others] = (
    await git.run(['merge-base', '--independent', ...open.keys()])
  ).split('\n');
  if (others.length === 0) return { base: open.get(first) ?? base, start: first };
  const worktree = await addWorktree(
    repo,
    job.worktree(repo).cwd,
    { commit: first },
    job.gitOptions,
  );
  for (const tip of others) {
    const result = await worktree.attempt(
      ['merge', '--quiet', '--no-ff', '-m', `Merge branch '${open.get(tip)}'`, tip],
      job.gitOptions,
    );
    if (result.code !== 0)
      throw new SuperRepoError(
        `In ${repo.name}, the branches that it builds on do not merge: ${lastWords(result)}`,
        { hint: `Merge them into ${base} first.` },
      );
  }
  return { base, start: await worktree.run(['rev-parse', 'HEAD']) };
}

/** An earlier item's branch is rightly gone if it was merged, or if it changed nothing in this repo. */
async function checkMissingBranch(
  job: Job,
  repo: FactoryRepo,
  slug: string,
  base: string,
): Promise<void> {
  const { factory, emit } = job.run;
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

/** A branch that was squashed or rebased in is no ancestor, but merging it again changes nothing. */
async function isMerged(git: Git, tip: string, base: string): Promise<boolean> {
  if (!(await git.resolve(tip))) return false;
  if (await git.isAncestor(tip, base)) return true;
  return (
    (await git.attempt(['merge-tree', '--write-tree', base, tip])).stdout.trim() ===
    (await git.run(['rev-parse', `${base}^{tree}`]))
  );
}
