import { lockedVersion } from '../npm/locked';
import { preOf } from '../versions/next';
import { isAhead, parseSpec } from '../versions/ranges';
import type { Survey } from './survey';
import type { Need } from './types';
import { isLeftBehind, type Offer, takes } from './updates';

export function offerOf({ settings, history }: Survey, version: string): Offer {
  const foreign = history.tags.filter((tag) => !tag.isOurs && !preOf(tag.version));
  return { version, tagForm: settings.tag, foreign: foreign.map((tag) => tag.version) };
}

/**
 * A version that an earlier release made, and that this dependency's range or lockfile has not
 * followed, as after `--filter`. A tag that czar did not make is not followed: its dependents may
 * lag on purpose.
 */
export async function earlierOffer(owner: Survey, need: Need): Promise<Offer | undefined> {
  const { last } = owner.history;
  if (!last?.isOurs) return undefined;
  const offer = offerOf(owner, last.version);
  if (!isLeftBehind(need, last.version, offer.tagForm)) {
    const locked = takes(need, last.version) && lockedVersion(need);
    if (!locked || takes(need, locked)) return undefined;
    offer.previous = locked;
  }
  const published = need.isPublic ? await versionsOf(owner, need) : undefined;
  return published && !published.includes(last.version) ? undefined : offer;
}

/** Whether a range asks for more than both this version and all that the registry has. */
export async function isUnmet(owner: Survey, need: Need, version: string): Promise<boolean> {
  const spec = parseSpec(need.range);
  if (!need.isPublic || spec?.source !== 'registry' || !isAhead(spec.range, version)) return false;
  // A release that publishes nothing can do without the registry.
  const published = await versionsOf(owner, need).catch(() => undefined);
  return published !== undefined && !published.some((each) => takes(need, each));
}

async function versionsOf(owner: Survey, { name }: Need): Promise<string[] | undefined> {
  const listings = [...(await owner.askRegistry())];
  return listings.find(([each]) => each.name === name)?.[1].versions;
}
