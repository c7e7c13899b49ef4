import { didYouMean } from '@super-repo/core/errors';
import type { Item } from './item';

/** Why an item cannot run yet. */
export interface Wait {
  /** For the `waitsFor` field of the backlog. */
  short: string;
  /** For the warning at the end of a run. */
  readonly sentence: string;
}

/** The words for `Wait.short` and `Wait.sentence`, by the status of the item being waited for. */
const WORDS = new Map<string | undefined, { short: string; long: string }>([
  ['draft', { short: 'a draft', long: 'a draft' }],
  ['failed', { short: 'which failed', long: 'failed' }],
  ['accepted', { short: 'which cannot run either', long: 'waiting too' }],
  [undefined, { short: 'which is missing or broken', long: 'no item' }],
]);

/**
 * Says why an item must wait, or returns undefined if it can run. `statuses` maps each slug to the
 * item's status, or to its result in this run. A `planned` item counts as done, because it will
 * have run by then.
 */
export function findWait(item: Item, statuses: ReadonlyMap<string, string>): Wait | undefined {
  const other = findUnmet(item, statuses);
  if (other === undefined) return undefined;
  const status = statuses.get(other);
  const { short, long } = WORDS.get(status) ?? { short: `which is ${status}`, long: status };
  return {
    short: `${other}, ${short}`,
    // A getter, because each read of the backlog needs only `short`, and a guess compares every slug.
    get sentence() {
      const guess = status === undefined ? didYouMean(other, statuses.keys()) : undefined;
      return `${item.slug} waits for ${other}, which is ${long}. ${guess ?? ''}`.trim();
    },
  };
}

/** The first item in `after` that is neither done nor planned. */
export function findUnmet(
  { after }: Item,
  statuses: ReadonlyMap<string, string>,
): string | undefined {
  return after.find((slug) => statuses.get(slug) !== 'done' && statuses.get(slug) !== 'planned');
}

/** Slug -> status. A later entry for a slug wins. */
export function statusesOf(
  entries: readonly { slug: string; status: string }[],
): Map<string, string> {
  return new Map(entries.map(({ slug, status }) => [slug, status]));
}
