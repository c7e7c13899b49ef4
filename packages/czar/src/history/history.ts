import { didYouMean, SuperRepoError } from '@super-repo/core/errors';
import type { Git } from '@super-repo/git';
import { gt } from 'semver';
import type { ReleaseSettings } from '../config/release';
import { readRange } from '../git/range';
import { type Changes, readChanges } from '../versions/changes';
import { chooseVersion } from '../versions/next';
import { REVERTS } from '../versions/reverts';
import type { Commit, NextVersion, VersionOptions } from '../versions/types';
import { manifestVersion } from './first';
import { describeOtherForm, describeTwinForm, isStable, lastOf, readTags, type Tag } from './tags';

export interface Bounds {
  from?: string | undefined;
  to?: string | undefined;
}

/** Some commits, and the tag or other name that they come after. */
export interface Span {
  after: string | undefined;
  changes: Changes;
}

interface Read {
  commits: Commit[];
  released: Set<string>;
}

/** What has happened in a repo since its last release. */
export interface History {
  tip: string;
  /** The version tags that are ancestors of the tip, the highest first. */
  tags: Tag[];
  /** Every version tag in the repo. */
  allTags: Tag[];
  /** The last of `tags`, which may be a prerelease. */
  last: Tag | undefined;
  /** What `chooseVersion` counts from. */
  counted: Changes;
  options: VersionOptions;
  /** What the notes cover: for a stable release, all since the last stable one. */
  sinceStable: Span;
  sinceLast: Span;
  warnings: string[];
}

/** Reads the commits after the last version tag that is an ancestor of `to`, or after `from`. */
export async function readHistory(
  git: Git,
  settings: ReleaseSettings,
  { from, to }: Bounds = {},
  isIgnored: (tag: Tag) => boolean = () => false,
): Promise<History> {
  const { tag: form, types } = settings;
  const tip = await resolveBound(git, '--to', to);
  const start = from === undefined ? undefined : await resolveBound(git, '--from', from);
  const [all, merged] = await Promise.all([
    readTags(git, form),
    readTags(git, form, `--merged=${start ?? tip}`),
  ]);
  const tags = merged.filter((tag) => !isIgnored(tag));
  const named = tags.find(({ name }) => name === from?.replace(/^(refs\/)?tags\//, ''));
  const stable = named ?? (await lastOf(git, form, tags.filter(isStable)));
  const newer = tags.filter(
    (tag) => !isStable(tag) && (!stable || gt(tag.version, stable.version)),
  );
  const last =
    named ?? (await lastOf(git, form, await notHeldBy(git, form, newer, stable))) ?? stable;
  const read = async (tag: Tag | undefined): Promise<Span & Read> => {
    const after = start ?? tag?.commit;
    const commits = await readCommits(git, [tip], after);
    const released = await releasedIfNeeded(git, commits, after);
    const changes = readChanges(commits, { types, released });
    return { after: from ?? tag?.name, commits, released, changes };
  };
  const sinceStable = await read(stable);
  const sinceLast = last === stable ? sinceStable : await read(last);
  const isBetween = stable && last && last !== stable;
  return {
    tip,
    tags,
    allTags: all,
    last,
    counted: (stable ? sinceStable : sinceLast).changes,
    options: {
      types,
      released: sinceLast.released,
      current: (stable ?? last)?.version,
      prerelease: isBetween ? { version: last.version, commits: sinceLast.commits } : undefined,
      taken: all.map(({ version }) => version),
    },
    sinceStable,
    sinceLast,
    warnings: await (last
      ? describeTwinForm(git, form, tip, last)
      : describeOtherForm(git, form, tip)),
  };
}

/** The version that follows a history. `to` is set if that history does not end at the checkout. */
export async function versionAfter(
  git: Git,
  { last, tip, counted, options }: History,
  { to, as, pre }: Pick<Bounds, 'to'> & Pick<VersionOptions, 'as' | 'pre'>,
  dependencies?: readonly string[],
): Promise<NextVersion> {
  const first = last ? undefined : await manifestVersion(git, to && tip);
  const next = chooseVersion(counted, { ...options, first: first?.version, as, pre }, dependencies);
  return first && !as ? { ...next, warnings: [...first.warnings, ...next.warnings] } : next;
}

/** The commits that `tips` hold and `after` does not. Throws if a shallow clone lacks some. */
export async function readCommits(
  git: Git,
  tips: readonly string[],
  after?: string,
): Promise<Commit[]> {
  const commits: Commit[] = [];
  const revisions = after ? [...tips, `^${after}`] : tips;
  await readRange(
    { name: 'the history', revisions, isOrdered: true, whenEmpty: 'There are no commits.' },
    (some) => {
      for (const { commit: id, message, parents } of some) commits.push({ id, message, parents });
    },
    git,
  );
  return commits;
}

/** The ids of the commits up to `after`. Only a revert needs them, so usually none are read. */
export async function releasedIfNeeded(
  git: Git,
  commits: readonly Commit[],
  after: string | undefined,
): Promise<Set<string>> {
  const isNeeded = commits.some(
    ({ message }) => /^revert/i.test(message) || message.match(REVERTS),
  );
  return new Set(after && isNeeded ? (await git.run(['rev-list', after, '--'])).split('\n') : []);
}

export async function resolveBound(
  git: Git,
  flag: string,
  name: string | undefined,
): Promise<string> {
  const commit = await git.resolve(name ?? 'HEAD');
  if (commit) return commit;
  if (name === undefined)
    throw new SuperRepoError('This branch has no commits yet.', {
      code: 'NO_COMMITS',
      hint: 'Make one first.',
    });
  const tags = (await git.run(['tag', '--list', '--no-column'])).split('\n');
  throw new SuperRepoError(`${flag} is "${name}", and there is no such tag, branch or commit.`, {
    code: 'NO_SUCH_REF',
    hint: didYouMean(name, tags) ?? 'If it is on the remote, run "git fetch --tags".',
  });
}

/** A prerelease that came before the last stable release is over, whatever its number. */
async function notHeldBy(
  git: Git,
  form: string,
  tags: readonly Tag[],
  stable: Tag | undefined,
): Promise<Tag[]> {
  if (!stable || tags.length === 0) return [...tags];
  const held = new Set(
    (await readTags(git, form, `--merged=${stable.commit}`)).map(({ name }) => name),
  );
  return tags.filter(({ name }) => !held.has(name));
}
