import { redact } from '@super-repo/core/errors';
import { commandToPush, Git, pushTargetIfAny, readSettings } from '@super-repo/git';
import { isOpen, listPulls, type Pull, type Route, routeOf } from '@super-repo/git/github';
import { branchOf, type FactoryRepo, shipsToRemote } from '../factory';
import { resolveBranch } from '../git/base';
import { holdsWork, type Work } from '../git/merged';
import { Remote } from '../git/remote';
import { readItemState } from '../state/item-state';
import type { ActiveItem } from '../work/active-item';

/** The work of an item that this one comes after, in one repo. */
export interface Earlier extends Work {
  isMerged?: boolean;
  /**
   * Set if its branch can no longer be built on: what has become of it, and how to get it back.
   * There is no remedy if nothing shows that the item ever changed this repo.
   */
  end?: { what: string; remedy: string | undefined };
}

/**
 * Finds out what has become of an earlier item, given the base branch's commit. Undefined if the
 * item did not change this repo.
 */
export async function findEarlier(
  active: ActiveItem,
  repo: FactoryRepo,
  slug: string,
  base: string,
): Promise<Earlier | undefined> {
  const { run, gitOptions } = active;
  const git = Git.at(repo.path, active.signal);
  const branch = branchOf(slug);
  const state = await readItemState(run.factory, slug);
  const local = await resolveBranch(git, branch);
  const { commit: made, pushed } = state?.repos[repo.name] ?? {};
  if (state && !made && !local) return undefined;
  // A remote's branch that the base holds proves nothing by itself: it may have been reset.
  const branchHere = await git.resolve(`refs/heads/${branch}`);
  const own = branchHere ?? made;
  if (await holdsWork(git, base, { slug, commit: own }))
    return { slug, commit: own, isMerged: true };
  const settings = await readSettings(git);
  const target = shipsToRemote(run.factory) ? pushTargetIfAny(settings, branch) : undefined;
  // A reviewer may have added to the remote's branch, or rebased it.
  const fetched = target ? await Remote.of(git, target, gitOptions).fetch(target.ref) : local;
  const tip = fetched && !(await git.isAncestor(fetched, base)) ? fetched : undefined;
  const earlier: Earlier = { slug, commit: tip ?? own };
  const wasPushed = pushed || (target?.tracking && (await git.resolve(target.tracking)));
  if (!tip && !branchHere)
    earlier.end = {
      what: `has no branch ${branch}`,
      remedy:
        made &&
        `Bring it back with "git branch ${branch} ${made.slice(0, 12)}"${target ? ' and push it' : ''}`,
    };
  else if (!tip && (!target || wasPushed))
    earlier.end = {
      what: `has no branch ${branch} with that work${target ? ` on ${redact(target.remote)}` : ''}`,
      remedy: own && `Bring it back${target ? ` with "${commandToPush(target)}"` : ''}`,
    };
  if (target && run.factory.settings.ship === 'pr')
    Object.assign(earlier, await askGitHub(active, await routeOf(settings, branch, gitOptions)));
  return { ...earlier, isMerged: await holdsWork(git, base, earlier) };
}

/** What the branch's pull request adds to what git knows. */
async function askGitHub({ gitOptions }: ActiveItem, route: Route): Promise<Partial<Earlier>> {
  const pulls = await listPulls(route, gitOptions);
  let [pull] = pulls;
  if (!pull || pulls.some(isOpen)) return {};
  if (pull.state === 'closed')
    return {
      end: { what: `has a closed pull request for ${route.head}`, remedy: `Reopen ${pull.url}` },
    };
  // In a stack, it may have gone into another item's branch, and been merged along with that.
  for (
    const seen = new Set<string>();
    pull.base.startsWith(branchOf('')) && !seen.has(pull.url);
  ) {
    const { url, base, mergedAt }: Pull = pull;
    seen.add(url);
    const outer = await listPulls({ ...route, head: base }, gitOptions);
    pull =
      outer.find(
        (each) => each.state === 'merged' && Date.parse(each.mergedAt) >= Date.parse(mergedAt),
      ) ?? pull;
  }
  return {
    mergeCommit: pull.mergeCommit,
    end: { what: `has ${route.head} merged into ${pull.base}`, remedy: 'Merge that branch' },
  };
}
