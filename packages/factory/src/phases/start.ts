import { SuperRepoError } from '@super-repo/core/errors';
import { Git, lastWords } from '@super-repo/core/git';
import { branchOf, type FactoryRepo, shipsToRemote } from '../factory';
import { findBase } from '../git/base';
import { holdsWork } from '../git/merged';
import { addWorktree } from '../git/worktrees';
import type { ActiveItem } from '../work/active-item';
import { type Earlier, fetchBase, findEarlier } from './earlier';

/** Picks the commit to start from: the base branch, plus any unmerged branches of earlier items. */
export async function chooseStart(
  active: ActiveItem,
  repo: FactoryRepo,
): Promise<{ base: string; start: string }> {
  const git = Git.at(repo.path, active.signal);
  const isRemote = shipsToRemote(active.run.factory);
  if (isRemote && active.plan.earlier.length > 0) await fetchBase(active, repo);
  const { base, commit } = await findBase(repo, isRemote);
  const [merged, unmerged]: [Earlier[], Earlier[]] = [[], []];
  for (const slug of active.plan.earlier) {
    const earlier = await findEarlier(active, repo, slug);
    if (earlier) ((await holdsWork(git, commit, earlier)) ? merged : unmerged).push(earlier);
  }
  // Maps each commit to build on to its branch.
  const tips = new Map(
    unmerged.flatMap(({ slug, commit: tip, end }) => (tip && !end ? [[tip, branchOf(slug)]] : [])),
  );
  const isInTips = async (earlier: Earlier): Promise<boolean> => {
    for (const tip of tips.keys()) if (await holdsWork(git, tip, earlier)) return true;
    return false;
  };
  for (const earlier of unmerged.filter(({ end }) => end))
    if (!(await isInTips(earlier))) refuseLost(active, repo, earlier, base);
  // An open branch may be older than another item's merge.
  for (const earlier of merged) if (!(await isInTips(earlier))) tips.set(commit, base);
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

/** Throws for work that is neither merged nor open. Only warns if we know of no work at all. */
function refuseLost(active: ActiveItem, repo: FactoryRepo, earlier: Earlier, base: string): void {
  const { slug, commit, end } = earlier;
  const problem = `${repo.name} ${end?.what}, and no sign that it was merged into ${base}.`;
  if (commit)
    throw new SuperRepoError(problem, { hint: `${end?.remedy}, or take ${slug} out of "after".` });
  active.run.emit({ type: 'warning', text: `${problem} It may not have changed that repo.` });
}
