import {
  callRemote,
  commandToPush,
  Git,
  isPinned,
  parseRefs,
  pushTargetIfAny,
  readSettings,
  redact,
  remoteError,
  type Settings,
} from '@super-repo/core/git';
import { isOpen, listPulls, routeOf } from '@super-repo/core/github';
import { branchOf, type FactoryRepo, shipsToRemote } from '../factory';
import { baseBranchOf, resolveBranch } from '../git/base';
import type { Work } from '../git/merged';
import { readItemState } from '../state/item-state';
import type { ActiveItem } from '../work/active-item';
import { RunFault } from '../work/faults';

/** The work of an item that this one comes after, in one repo. */
export interface Earlier extends Work {
  /** Set if its branch can no longer be built on: what has become of it, and how to get it back. */
  end?: { what: string; remedy: string };
}

/** Finds out what has become of an earlier item. Undefined if it did not change this repo. */
export async function findEarlier(
  active: ActiveItem,
  repo: FactoryRepo,
  slug: string,
): Promise<Earlier | undefined> {
  const { factory } = active.run;
  const [git, branch] = [Git.at(repo.path, active.signal), branchOf(slug)];
  const [state, local] = [await readItemState(factory, slug), await resolveBranch(git, branch)];
  const { commit: made, pushed, pr } = state?.repos[repo.name] ?? {};
  if (state && !made && !local) return undefined;
  const settings = await readSettings(git);
  const target = shipsToRemote(factory) ? pushTargetIfAny(settings, branch) : undefined;
  // A reviewer may have added to the remote's branch, or rebased it.
  const place = target?.fetchesElsewhere ? target.urls[0] : target?.remote;
  const remote = target && place && (await fetchTip(active, git, place, target.ref));
  const earlier: Earlier = { slug, commit: remote || local || made };
  const wasPushed = pushed || (target?.tracking && (await git.resolve(target.tracking)));
  if (!remote && !local)
    earlier.end = {
      what: `has no branch ${branch}`,
      remedy: `Bring it back with "git branch ${branch} ${made?.slice(0, 12)}"${target ? ' and push it' : ''}`,
    };
  else if (!remote && target && wasPushed)
    earlier.end = {
      what: `has no branch ${branch} on ${redact(target.remote)} any more`,
      remedy: `Bring it back with "${commandToPush(target)}"`,
    };
  return pr && factory.settings.ship === 'pr' ? withPull(active, settings, earlier) : earlier;
}

/** Brings the base's remote-tracking branch up to date, so that it shows what has been merged. */
export async function fetchBase(active: ActiveItem, repo: FactoryRepo): Promise<void> {
  const git = Git.at(repo.path, active.signal);
  if (await isPinned(git, repo.branch)) return;
  const [settings, base] = [await readSettings(git), await baseBranchOf(repo)];
  const [remote, ref] = [settings.mainRemote ?? settings.remoteToFetch(base), `refs/heads/${base}`];
  if (remote) await fetchTip(active, git, remote, ref, settings.trackingRef(remote, ref));
}

async function withPull(
  active: ActiveItem,
  settings: Settings,
  earlier: Earlier,
): Promise<Earlier> {
  const branch = branchOf(earlier.slug);
  const route = await routeOf(settings, branch, active.gitOptions);
  const pulls = await listPulls(route, active.gitOptions);
  const [newest] = pulls;
  if (!newest || pulls.some(isOpen)) return earlier;
  const end = { what: `has a closed pull request for ${branch}`, remedy: `Reopen ${newest.url}` };
  if (newest.state === 'closed') return { ...earlier, end };
  return {
    ...earlier,
    mergeCommit: newest.mergeCommit,
    end: { what: `has ${branch} merged into ${newest.base}`, remedy: 'Merge that branch' },
  };
}

/** Fetches a remote's ref, into `tracking` if that is given. Undefined if the remote lacks it. */
async function fetchTip(
  active: ActiveItem,
  git: Git,
  remote: string,
  ref: string,
  tracking?: string,
): Promise<string | undefined> {
  const call = async (...args: string[]): ReturnType<typeof callRemote> => {
    const result = await callRemote({ git, args }, active.gitOptions);
    if (result.code === 0) return result;
    const { message, hint } = remoteError(`Reaching ${redact(remote)}`, result);
    throw new RunFault(message, { hint });
  };
  const tip = parseRefs(await call('ls-remote', '--', remote, ref)).get(ref);
  if (!tip || (await git.resolve(tracking ?? tip)) === tip) return tip;
  // The reflog is the only record of the commits that a force-push has removed.
  await call(
    ...['-c', 'core.logAllRefUpdates=true', 'fetch', '--no-tags', '--no-prune', '--no-auto-gc'],
    ...['--no-recurse-submodules', '--no-write-fetch-head', '--refmap=', '--', remote],
    tracking ? `+${ref}:${tracking}` : ref,
  );
  return tip;
}
