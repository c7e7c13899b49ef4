import type { Git } from '@super-repo/git';
import type { ReleaseSettings } from '../config/release';
import { readChanges } from '../versions/changes';
import { preOf } from '../versions/next';
import { hasNotes, writeNotes } from '../versions/notes';
import { reachable } from '../versions/reverts';
import type { Commit, VersionOptions } from '../versions/types';
import {
  type Bounds,
  type History,
  readCommits,
  readHistory,
  releasedIfNeeded,
  resolveBound,
  type Span,
  versionAfter,
} from './history';
import { homeOf } from './home';
import { isStable, readTags, type Tag, tagOf } from './tags';

export interface Section {
  /** Null for commits that call for no release. */
  version: string | null;
  /** Null until the version is released. */
  tag: string | null;
  date: string | null;
  notes: string;
}

export interface SectionsRequest extends Bounds, Pick<VersionOptions, 'as' | 'pre'> {
  all?: boolean | undefined;
}

/** Writes the notes that `czar changelog` prints, the newest release first. */
export async function readSections(
  git: Git,
  settings: ReleaseSettings,
  request: SectionsRequest,
): Promise<Section[]> {
  const { all, from, to, pre } = request;
  const tip = await resolveBound(git, '--to', to);
  const [url, merged] = await Promise.all([
    homeOf(git, settings),
    readTags(git, settings.tag, `--merged=${tip}`),
  ]);
  const write = ({ after, changes }: Span, version: string | null, tag?: Tag): Section => ({
    version,
    tag: tag?.name ?? null,
    date: tag?.date ?? null,
    notes: writeNotes(changes, {
      version: version ?? undefined,
      date: tag ? tag.date : (version && today()) || undefined,
      url,
      previousTag: after,
      tag: tag?.name ?? (version ? tagOf(settings.tag, version) : undefined),
    }),
  });
  const isWide = all || from !== undefined;
  const earlier = isWide
    ? await splitAtTags(git, settings, merged.filter(isStable), from)
    : new Map<Tag, Span>();
  const sections = [...earlier].reverse().map(([tag, span]) => write(span, tag.version, tag));

  // --to names a release: give its own notes, and not those of what comes after it.
  const atTip = to === undefined ? [] : merged.filter(({ commit }) => commit === tip);
  const ending = atTip.find(({ name }) => name === to) ?? atTip[0];
  if (ending && earlier.has(ending)) return sections;
  const bounds = { to, from: earlier.size === 0 ? from : undefined };
  const history = await readHistory(
    git,
    settings,
    bounds,
    ({ commit }) => commit === ending?.commit,
  );
  if (ending) {
    const span = isWide ? history.sinceStable : spanFor(history, preOf(ending.version));
    return [write(span, ending.version, ending), ...sections];
  }
  const { version } = await versionAfter(git, history, request);
  const span = isWide ? history.sinceStable : spanFor(history, version ? preOf(version) : pre);
  return version || hasNotes(span.changes) ? [write(span, version), ...sections] : sections;
}

/** The commits that the notes cover: those of a prerelease, if `pre` names one. */
export function spanFor(history: History, pre: string | undefined): Span {
  return pre === undefined ? history.sinceStable : history.sinceLast;
}

export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/**
 * Gives each tag after `from` the commits that no earlier tag holds. The oldest tag comes first.
 */
async function splitAtTags(
  git: Git,
  { types }: ReleaseSettings,
  tags: readonly Tag[],
  from: string | undefined,
): Promise<Map<Tag, Span>> {
  const spans = new Map<Tag, Span>();
  const start = from === undefined ? undefined : await resolveBound(git, '--from', from);
  if (tags.length === 0) return spans;
  const commits = await readCommits(
    git,
    tags.map(({ commit }) => commit),
    start,
  );
  const released = await releasedIfNeeded(git, commits, start);
  const byId = new Map(commits.map((commit): [string, Commit] => [commit.id ?? '', commit]));
  const places = new Map([...byId.keys()].map((id, place) => [id, place]));
  const placeOf = (id: string): number => places.get(id) ?? 0;
  const tagged = new Map(tags.toReversed().map((tag) => [tag.commit, tag]));
  const oldestFirst = tags
    .filter(({ commit }) => byId.has(commit))
    .reverse()
    .sort((a, b) => placeOf(b.commit) - placeOf(a.commit));
  for (const tag of oldestFirst) {
    const ids = [...reachable(byId, [tag.commit], released)].sort(
      (a, b) => placeOf(a) - placeOf(b),
    );
    const own = ids.flatMap((id) => byId.get(id) ?? []);
    const changes = readChanges(own, { types, released });
    // Prefer the tag that these commits grew from, in case another branch was released in between.
    const bases = new Set(own.flatMap(({ parents = [] }) => parents.map((id) => tagged.get(id))));
    const previous = tags.find((each) => bases.has(each)) ?? [...spans.keys()].at(-1);
    spans.set(tag, { after: previous?.name ?? from, changes });
    for (const id of ids) released.add(id);
  }
  return spans;
}
