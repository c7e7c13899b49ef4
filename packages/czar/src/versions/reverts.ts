import type { ReadCommit } from './entry';
import type { Commit } from './types';

/** git's own sentence. For a merge it goes on to name the parent that stays. */
export const REVERTS =
  /^This reverts commits? ([\da-f]{7,64})\b(?:, reversing\s+changes made to ([\da-f]{7,64}))?/gm;
const ID = /\b[\da-f]{7,64}\b/g;

/**
 * Finds the entries that cancel out: each one that is reverted, and a revert that does nothing
 * else. `entries` is newest first, so a revert that is itself reverted never gets to cancel.
 */
export function findCancelled(
  entries: readonly ReadCommit[],
  released: ReadonlySet<string> = new Set(),
): Set<ReadCommit> {
  const cancelled = new Set<ReadCommit>();
  let index: Index | undefined;
  for (const [place, entry] of entries.entries()) {
    const isRevert = entry.type === 'revert';
    if (cancelled.has(entry) || (!isRevert && !entry.source.message.includes('This reverts')))
      continue;
    index ??= new Index(entries, released);
    const known = index;
    const named = namedBy(entry).map(({ id, kept }) => ({ id, found: known.undoneWith(id, kept) }));
    let targets = named.flatMap(({ found }) => found);
    let isWhole = named.every(({ found }) => found.length > 0);
    // A rebase or a squash gives the reverted commit another id, so fall back on its header.
    if (isRevert && targets.length === 0 && !named.some(({ id }) => known.isReleased(id))) {
      targets = known.withHeader(entry, place, cancelled);
      isWhole = true;
    }
    for (const target of targets) cancelled.add(target);
    if (isRevert && isWhole && targets.length > 0) cancelled.add(entry);
  }
  return cancelled;
}

/** The commits that an entry says that it reverts. */
function namedBy({
  source,
  type,
  footers,
}: ReadCommit): { id: string; kept?: string | undefined }[] {
  const inFooters = footers
    .filter(({ token }) => type === 'revert' && /^(refs?|reverts?)$/i.test(token))
    .flatMap(({ value }) => value.replace(/#\S+/g, '').match(ID) ?? []);
  return [
    ...[...source.message.matchAll(REVERTS)].map(([, id = '', kept]) => ({ id, kept })),
    ...inFooters.map((id) => ({ id })),
  ];
}

/** Finds entries by id or by header, so that many reverts do not each search all of them. */
class Index {
  private readonly byId = new Map<string, ReadCommit[]>();
  private readonly byHeader = new Map<string, [place: number, entry: ReadCommit][]>();
  private readonly commits = new Map<string, Commit>();

  constructor(
    private readonly entries: readonly ReadCommit[],
    private readonly released: ReadonlySet<string>,
  ) {
    for (const [place, entry] of entries.entries()) {
      if (entry.commit) this.commits.set(entry.commit, entry.source);
      if (entry.commit) append(this.byId, entry.commit.slice(0, 7), entry);
      for (const key of new Set([entry.header, entry.description].map(withoutNumber)))
        append(this.byHeader, key, [place, entry]);
    }
  }

  isReleased(id: string): boolean {
    return (
      this.released.has(id) ||
      (id.length < 40 && [...this.released].some((each) => each.startsWith(id)))
    );
  }

  /** The entry with that id, and if it is a merge, those that it brought in. */
  undoneWith(id: string, kept: string | undefined): ReadCommit[] {
    const entry = this.byId.get(id.slice(0, 7))?.find(({ commit }) => commit?.startsWith(id));
    const parents = entry?.source.parents ?? [];
    if (!entry || parents.length < 2) return entry ? [entry] : [];
    const base = parents.find((each) => kept && each.startsWith(kept)) ?? parents[0] ?? '';
    const brought = reachable(this.commits, parents, reachable(this.commits, [base]));
    return this.entries.filter((each) => each === entry || brought.has(each.commit ?? ''));
  }

  /** The nearest older entry that a revert's header names. */
  withHeader(revert: ReadCommit, place: number, cancelled: ReadonlySet<ReadCommit>): ReadCommit[] {
    const named = withoutNumber(revert.description).replace(/^Reapply /, 'Revert ');
    const [, found] =
      this.byHeader
        .get(withoutNumber(named.replace(/^"(.*)"$/s, '$1')))
        ?.find(([other, entry]) => other > place && !cancelled.has(entry)) ?? [];
    return found ? [found] : [];
  }
}

/** The ids of the commits that `tips` hold. The walk stops at `excluded`, and at unknown ids. */
export function reachable(
  commits: ReadonlyMap<string, Commit>,
  tips: readonly string[],
  excluded: ReadonlySet<string> = new Set(),
): Set<string> {
  const isNew = (id: string): boolean => commits.has(id) && !excluded.has(id);
  const found = new Set(tips.filter(isNew));
  for (const id of found)
    for (const parent of commits.get(id)?.parents ?? []) if (isNew(parent)) found.add(parent);
  return found;
}

function withoutNumber(header: string): string {
  return header.replace(/( \([#!]\d+\)){1,2}$/, '');
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  lists.get(key)?.push(value) ?? lists.set(key, [value]);
}
