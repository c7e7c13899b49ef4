import type { GateRules, Git } from '@super-repo/git';
import { branchOf, type FactoryRepo } from '../factory';
import { readItemState } from '../state/item-state';
import type { ActiveItem } from '../work/active-item';

/**
 * Tells the item's own commits from the user's. Its own are those made on its branch, those of the
 * items that it comes after, and the merges that join these.
 */
export async function ownCommitsOf(
  active: ActiveItem,
  repo: FactoryRepo,
  git: Git,
): Promise<NonNullable<GateRules['isOwn']>> {
  const slugs = active.state.earlier ?? [];
  const earlier = await Promise.all(slugs.map((slug) => readItemState(active.run.factory, slug)));
  const joined = new Set(earlier.flatMap((state) => state?.repos[repo.name]?.commit ?? []));
  const own = new Set<string>();
  for (const state of [active.state, ...earlier]) {
    const { start, commit } = state?.repos[repo.name] ?? {};
    if (!start || !commit) continue;
    const others = [start, `--exclude=${branchOf('*')}`, '--branches'];
    const added = await git.run(['rev-list', '--ignore-missing', commit, '--not', ...others]);
    for (const id of [commit, ...added.split('\n')]) own.add(id);
  }
  return ({ id, parents }) =>
    own.has(id) || (parents.length > 1 && parents.some((parent) => joined.has(parent)));
}
