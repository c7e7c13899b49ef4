import { SuperRepoError } from '@super-repo/core/errors';
import type { Item } from '../backlog/item';
import { type Backlog, findItem } from '../backlog/read';
import { findUnmet, findWait, statusesOf } from '../backlog/waiting';
import type { ItemResult } from '../work/events';

/** The first accepted item that this run has not handled, and that waits for no other. */
export function pickNext(
  { items }: Backlog,
  handled: readonly ItemResult[],
  only: string | undefined,
): Item | undefined {
  // An item that is marked done counts as done, even if it failed earlier in this run.
  const done = items.filter(({ status }) => status === 'done');
  const statuses = statusesOf([...handled, ...done]);
  const isOpen = ({ slug, status }: Item): boolean =>
    status === 'accepted' &&
    (only ?? slug) === slug &&
    !handled.some((result) => result.slug === slug);
  return items.find((item) => isOpen(item) && findUnmet(item, statuses) === undefined);
}

/** Explains, for each accepted item that the run did not reach, what the item is waiting for. */
export function listWaits({ items }: Backlog, handled: readonly ItemResult[]): string[] {
  const statuses = statusesOf([...items, ...handled]);
  return items
    .filter(({ slug }) => statuses.get(slug) === 'accepted')
    .flatMap((item) => findWait(item, statuses)?.sentence ?? []);
}

export function refuseUnready(backlog: Backlog, slug: string): void {
  const item = findItem(backlog, slug);
  const { status } = item;
  const advice = {
    draft: `Run "super factory backlog accept ${slug}".`,
    failed: `Run "super factory backlog retry ${slug}".`,
    done: undefined,
  };
  if (status !== 'accepted')
    throw new SuperRepoError(`${slug} is marked ${status}.`, {
      code: 'WRONG_ITEM_STATUS',
      hint: advice[status],
    });
  const unmet = findUnmet(item, statusesOf(backlog.items));
  if (unmet)
    throw new SuperRepoError(`${slug} comes after ${unmet}, which is not done.`, {
      code: 'DEPENDENCY_FAILED',
      hint: 'Run that first.',
    });
}
