import { didYouMean, SuperRepoError } from '@super-repo/core/errors';
import type { Item } from '../backlog/item';
import { type Backlog, findItem } from '../backlog/read';
import type { ItemResult } from './loop';

/** The first accepted item that this run has not handled, and that waits for no other. */
export function pickNext(
  { items }: Backlog,
  handled: readonly ItemResult[],
  only: string | undefined,
): Item | undefined {
  const met = new Set(
    [...items, ...handled]
      .filter(({ status }) => status === 'done' || status === 'planned')
      .map(({ slug }) => slug),
  );
  const isOpen = ({ slug, status }: Item): boolean =>
    status === 'accepted' &&
    (only ?? slug) === slug &&
    !handled.some((result) => result.slug === slug);
  return items.find((item) => isOpen(item) && item.after.every((slug) => met.has(slug)));
}

/** Why each accepted item that was never reached is still waiting. */
export function describeWaiting({ items }: Backlog, handled: readonly ItemResult[]): string[] {
  const statuses = new Map<string, string>(
    [...items, ...handled].map(({ slug, status }) => [slug, status]),
  );
  return items.flatMap(({ slug, after }) => {
    const unmet = after.find((other) => !/^(done|planned)$/.test(statuses.get(other) ?? ''));
    if (statuses.get(slug) !== 'accepted' || unmet === undefined) return [];
    const status = statuses
      .get(unmet)
      ?.replace('accepted', 'waiting too')
      .replace('draft', 'a draft');
    const guess = status ? undefined : didYouMean(unmet, statuses.keys());
    return [`${slug} waits for ${unmet}, which is ${status ?? 'no item'}. ${guess ?? ''}`.trim()];
  });
}

export function refuseUnready(backlog: Backlog, slug: string): void {
  const { status, after } = findItem(backlog, slug);
  const advice = {
    draft: `Run "super factory backlog accept ${slug}".`,
    failed: `Run "super factory backlog retry ${slug}".`,
    done: undefined,
  };
  if (status !== 'accepted')
    throw new SuperRepoError(`${slug} is marked ${status}.`, { hint: advice[status] });
  const unmet = after.find(
    (other) => backlog.items.find((item) => item.slug === other)?.status !== 'done',
  );
  if (unmet)
    throw new SuperRepoError(`${slug} comes after ${unmet}, which is not done.`, {
      hint: 'Run that first.',
    });
}
