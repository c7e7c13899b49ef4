import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { Git, gitDirOf, isPinned } from '@super-repo/git';
import { branchOf, type FactoryRepo, shipsToRemote } from '../factory';
import { fetchBase, findBase } from '../git/base';
import { holdsWork } from '../git/merged';
import { readItemState } from '../state/item-state';
import type { ActiveItem } from '../work/active-item';
import { type Earlier, findEarlier } from './earlier';

interface StartingPoint {
  base: string;
  commit: string;
  /** Maps each commit to build on to its branch. Empty if the base is enough. */
  tips: Map<string, string>;
  /** The earlier items that have left no trace, and so may never have changed the repo. */
  doubts: string[];
}

/** Works out what the item builds on in a repo. Throws if an earlier item's work is lost. */
export async function survey(active: ActiveItem, repo: FactoryRepo): Promise<StartingPoint> {
  const git = Git.at(repo.path, active.signal);
  const { base, commit, all } = await findAll(active, repo, active.state.earlier ?? []);
  const tips = new Map<string, string>();
  const doubts = [] as string[];
  for (const { slug, commit: tip, isMerged, end } of all)
    if (tip && !isMerged && !end) tips.set(tip, branchOf(slug));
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
    else {
      // Once the item has a branch here, that holds the earlier work whatever `after` says.
      const afresh = active.state.repos[repo.name]
        ? ' and rename this item, to start it afresh'
        : '';
      throw new SuperRepoError(problem, {
        code: 'DEPENDENCY_FAILED',
        hint: `${end.remedy}, or take ${slug} out of "after"${afresh}.`,
      });
    }
  }
  return { base, commit, tips, doubts };
}

/** Throws if an earlier item's work in one of these repos is neither merged nor still open. */
export async function refuseLostWork(
  active: ActiveItem,
  repos: readonly FactoryRepo[],
): Promise<void> {
  const { run, plan, state } = active;
  const slugs = state.earlier ?? [];
  const states = await Promise.all(slugs.map((slug) => readItemState(run.factory, slug)));
  // Of an item that another machine has run, we know only which repos it names.
  const isChanged = ({ name }: FactoryRepo): boolean =>
    states.some((each) => (each ? each.repos[name]?.commit : plan.earlierRepos.includes(name)));
  for (const repo of repos.filter(isChanged)) if (gitDirOf(repo.path)) await survey(active, repo);
}

/**
 * Brings `state.earlier` up to date with the item's `after`, which the user may have edited since
 * its branches were made. Gives the problem if they lack the work of an item that was added.
 */
export async function followAfter(active: ActiveItem): Promise<string | undefined> {
  const { run, plan, state } = active;
  const known = state.earlier ?? plan.earlier;
  const added = plan.earlier.filter((slug) => !known.includes(slug));
  const removed = known.filter((slug) => !plan.earlier.includes(slug));
  const held = new Set<string>();
  for (const repo of plan.repos.filter(({ name }) => state.repos[name])) {
    const git = Git.at(repo.path, active.signal);
    const { start, parent: tip = start } = active.repoState(repo);
    for (const slug of removed) {
      const commit = (await readItemState(run.factory, slug))?.repos[repo.name]?.commit;
      if (commit && (await holdsWork(git, tip, { slug, commit }))) held.add(slug);
    }
    if (added.length === 0) continue;
    const { commit: base, all } = await findAll(active, repo, added);
    for (const earlier of all) {
      const needed = earlier.isMerged ? base : earlier.commit;
      if (needed && !(await holdsWork(git, tip, earlier)))
        return `It was started before it came after ${earlier.slug}. In ${displayPath(active.worktree(repo).cwd)}, commit the work and run "git merge ${needed.slice(0, 12)}", then retry.`;
    }
  }
  state.earlier = [...plan.earlier, ...held];
  return undefined;
}

/** Finds the base, and what has become of these items in the repo. */
async function findAll(
  active: ActiveItem,
  repo: FactoryRepo,
  slugs: readonly string[],
): Promise<{ base: string; commit: string; all: Earlier[] }> {
  const isRemote = shipsToRemote(active.run.factory);
  const relevant = (await isPinned(Git.at(repo.path), repo.branch)) ? [] : slugs;
  if (isRemote && relevant.length > 0) await fetchBase(repo, active.gitOptions);
  const { base, commit } = await findBase(repo, isRemote);
  const all: Earlier[] = [];
  for (const slug of relevant) {
    const earlier = await findEarlier(active, repo, slug, commit);
    if (earlier) all.push(earlier);
  }
  return { base, commit, all };
}
