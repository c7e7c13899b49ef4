import { baseBranchesOf, sharedRemotes } from '../base';
import type { Git } from '../git';
import type { PushTarget } from '../push/target';
import { readRefs } from '../refs';
import { parseRefspec } from '../refspec';
import type { Settings } from '../settings';
import { listCommits, type Range } from './outgoing';

// What the repo's other remotes have, as far as the last fetch from each has shown.

/** The base branches of origin and upstream. What they hold may go to any remote. */
export async function publicTips(
  git: Git,
  settings: Settings,
  target: Pick<PushTarget, 'remote' | 'fetchesElsewhere'>,
  base: string | undefined,
): Promise<string[]> {
  // The target itself has been asked, and its remote-tracking branches may be out of date.
  const remotes = sharedRemotes(settings).filter(
    (name) => name !== target.remote || target.fetchesElsewhere,
  );
  if (remotes.length === 0) return [];
  const names = await baseBranchesOf(git, settings, base);
  return remotes.flatMap((remote) =>
    names.flatMap((name) => settings.trackingRef(remote, `refs/heads/${name}`) ?? []),
  );
}

/** Maps each commit of the range that a remote other than `target` has to that remote's name. */
export async function findPrivate(
  git: Git,
  settings: Settings,
  target: string,
  range: Range,
): Promise<Map<string, string>> {
  const others = settings.remotes.filter((name) => name !== target);
  const owners = new Map<string, string>();
  const all = others.length > 0 ? await listCommits(git, range) : [];
  for (const remote of others) {
    const held = [...range.held, ...(await trackedTips(git, settings, remote))];
    const lacking = new Set(await listCommits(git, { tips: range.tips, held }));
    for (const id of all) if (!lacking.has(id)) owners.set(id, remote);
  }
  return owners;
}

/** The commits at which we last saw a remote's refs, wherever its refspecs keep them. */
export async function trackedTips(git: Git, settings: Settings, remote: string): Promise<string[]> {
  const places = settings
    .all(`remote.${remote}.fetch`)
    .map((refspec) => parseRefspec(refspec).destination?.replace(/\/\*$/, '') ?? '')
    .filter((place) => /^refs\/(?!heads|tags|remotes$)/.test(place));
  const refs = await readRefs(git, [`refs/remotes/${remote}`, ...places]);
  return [...refs.values()].map(({ id }) => id);
}
