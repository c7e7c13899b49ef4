import { SuperRepoError } from '@super-repo/core/errors';
import { Git, gitDirOf, isPinned, lastWords } from '@super-repo/core/git';
import { branchOf, type FactoryRepo, shipsToRemote } from '../factory';
import { fetchBase, findBase } from '../git/base';
import { holdsWork } from '../git/merged';
import { addWorktree } from '../git/worktrees';
import { readItemState } from '../state/item-state';
import type { ActiveItem } from '../work/active-item';
import { type Earlier, findEarlier } from './earlier';

interface Ground {
  base: string;
  commit: string;
  /** Maps each commit to build on to its branch. Empty if the base is enough. */
  tips: Map<string, string>;
  /** The earlier items that have left no trace, and so may never have changed the repo. */
  doubts: string[];
}

/** Picks the commit to start from: the base branch, plus any unmerged branches of earlier items. */
export async function chooseStart(
  active: ActiveItem,
  repo: FactoryRepo,
): Promise<{ base: string; start: string }> {
  const git = Git.at(repo.path, active.signal);
  const { base, commit, tips, doubts } = await survey(active, repo);
  for (const problem of doubts)
    active.run.emit({ type: 'warning', text: `${problem} It may not have changed that repo.` });
  if (tips.size === 0) return { base, start: commit };
  const [first = '', ...others] = (
    await git.run(['merge-base', '--independent', ...tips.keys()])
  ).split('\n');
  if (others.length === 0) return { base: tips.get(first) ?? base, start: first };
  const { cwd } = active.worktree(repo);
  const worktree = await addWorktree(repo, cwd, { commit: first }, active.gitOptions);
  for (const tip of others) {
    const result = await worktree.attempt(
      ['merge', '--quiet', '--no-ff', '-m', `Merge branch '${tips.get(tip)}'`, tip],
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

/** Throws if an earlier item's work in one of these repos is neither merged nor still open. */
export async function refuseLostWork(
  active: ActiveItem,
  repos: readonly FactoryRepo[],
): Promise<void> {
  const { run, plan } = active;
  const states = await Promise.all(plan.earlier.map((slug) => readItemState(run.factory, slug)));
  for (const repo of repos)
    if (gitDirOf(repo.path) && states.some((state) => state?.repos[repo.name]?.commit))
      await survey(active, repo);
}

async function survey(active: ActiveItem, repo: FactoryRepo): Promise<Ground> {
  const git = Git.at(repo.path, active.signal);
  const isRemote = shipsToRemote(active.run.factory);
  const slugs = (await isPinned(git, repo.branch)) ? [] : active.plan.earlier;
  if (isRemote && slugs.length > 0) await fetchBase(repo, active.gitOptions);
  const ground: Ground = { ...(await findBase(repo, isRemote)), tips: new Map(), doubts: [] };
  const { base, commit, tips, doubts } = ground;
  const all: Earlier[] = [];
  for (const slug of slugs) {
    const earlier = await findEarlier(active, repo, slug, commit);
    if (earlier) all.push(earlier);
    if (earlier?.commit && !earlier.isMerged && !earlier.end)
      tips.set(earlier.commit, branchOf(slug));
  }
  const open = [...tips.keys()];
  for (const earlier of all) {
    const { slug, isMerged, end } = earlier;
    let isInOpen = false;
    for (const tip of open) isInOpen ||= await holdsWork(git, tip, earlier);
    if (isInOpen) continue;
    const problem = `${repo.name} ${end?.what}, and no sign that it was merged into ${base}.`;
    // An open branch may be older than this item's merge.
    if (isMerged) tips.set(commit, base);
    else if (!end?.remedy) doubts.push(problem);
    else
      throw new SuperRepoError(problem, { hint: `${end.remedy}, or take ${slug} out of "after".` });
  }
  return ground;
}
