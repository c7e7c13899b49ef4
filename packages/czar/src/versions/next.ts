import { SuperRepoError, UsageError } from '@super-repo/core/errors';
import { gt, inc, major, maxSatisfying, prerelease, valid } from 'semver';
import { type Change, type Changes, readChanges } from './changes';
import { mention } from './entry';
import type { Bump, Commit, NextVersion, VersionOptions } from './types';

const BUMPS: readonly Bump[] = ['major', 'minor', 'patch'];
const FIRST = '0.1.0';

/** Works out the next version from the commits since `current`, which are newest first. */
export function nextVersion(
  commits: readonly (Commit | string)[],
  options: VersionOptions = {},
): NextVersion {
  return chooseVersion(readChanges(commits, options), options);
}

/** `dependencies` names what the release has to update. That alone calls for a patch. */
export function chooseVersion(
  changes: Changes,
  given: VersionOptions,
  dependencies: readonly string[] = [],
): NextVersion {
  const options = checked(given);
  const { current, first, as, pre, taken = [] } = options;
  const last = options.prerelease?.version ?? current;
  const least = dependencies.length > 0 ? 'patch' : undefined;
  const bump = largestBump(changes);
  const footer = readReleaseAs(changes, last);
  const describe = (version: string | undefined, why: string): NextVersion => ({
    version: version === undefined ? null : numbered(version, pre, [...taken, last ?? '']),
    bump: bump ?? null,
    why,
    reasons: changes.changes.flatMap((change) => {
      const own = bumpOf(change, changes);
      return own ? [{ ...mention(change), bump: own }] : [];
    }),
    reverted: changes.reverted.map(mention),
    unconventional: changes.unconventional.map(mention),
    warnings: as ? [] : footer.warnings,
  });

  if (as) {
    if (last && !gt(as, last))
      throw new SuperRepoError(`${as} is not above the last version, ${last}.`, {
        code: 'VERSION_CONFLICT',
        hint: 'Give --as a higher version.',
      });
    return describe(as, 'set with --as');
  }
  const why = [...countReasons(changes), ...dependencies].join(', ');
  if (last === undefined || current === undefined) {
    if (footer.version) return describe(footer.version, footer.why);
    const version = first ?? (bump || least ? FIRST : undefined);
    return describe(version && pre ? stableOf(version) : version, version ? 'first release' : IDLE);
  }
  const candidates = [bumped(current, bump ?? least)];
  if (prerelease(last)) {
    const since = options.prerelease ? readChanges(options.prerelease.commits, options) : changes;
    const isNew = largestBump(since) || least || readReleaseAs(since, last).version;
    if (!isNew && pre !== undefined && preOf(last) === pre) return describe(undefined, IDLE);
    // The release that a prerelease has announced is made, even if no commit calls for it now.
    candidates.push(stableOf(last));
  }
  if (footer.version) return describe(footer.version, footer.why);
  const version = maxSatisfying(
    candidates.filter((each) => each !== undefined),
    '*',
  );
  return describe(version ?? undefined, version ? why || `follows ${last}` : IDLE);
}

const IDLE = 'nothing to release';

/** The name of a prerelease, such as `rc` for 1.0.0-rc.2. Undefined for a stable version. */
export function preOf(version: string): string | undefined {
  return prerelease(version)
    ?.join('.')
    .replace(/\.\d+$/, '');
}

export function stableOf(version: string): string {
  return version.replace(/[-+].*/s, '');
}

/** Throws unless `as` and `pre` can be part of a version. Gives `as` without a leading "v". */
export function checkOverrides({
  as,
  pre,
}: Pick<VersionOptions, 'as' | 'pre'>): string | undefined {
  if (pre !== undefined && !(/^[a-z]/i.test(pre) && valid(`1.0.0-${pre}.0`) === `1.0.0-${pre}.0`))
    throw new UsageError(`"${pre}" cannot name a prerelease.`, {
      hint: 'Give --pre a word, such as rc or beta.',
    });
  return plainVersion('--as', as);
}

function checked(options: VersionOptions): VersionOptions {
  return {
    ...options,
    as: checkOverrides(options),
    current: plainVersion('current', options.current),
    first: plainVersion('first', options.first),
  };
}

function plainVersion(name: string, text: string | undefined): string | undefined {
  const version = text === undefined ? undefined : valid(text);
  if (version !== null) return version;
  throw new UsageError(`${name} is "${text}", which is not a version.`, {
    hint: 'Write one such as 1.4.0 or 2.0.0-rc.1.',
  });
}

function bumpOf({ isBreaking, type }: Change, { meanings }: Changes): Bump | undefined {
  return isBreaking ? 'major' : meanings.get(type)?.bump;
}

function largestBump(changes: Changes): Bump | undefined {
  return BUMPS.find((bump) => changes.changes.some((change) => bumpOf(change, changes) === bump));
}

/** Below 1.0.0, a caret range allows only patches, so each bump is one step smaller there. */
function bumped(version: string, bump: Bump | undefined): string | undefined {
  if (!bump) return undefined;
  const small = bump === 'major' ? 'minor' : 'patch';
  return inc(version, major(version) === 0 ? small : bump) ?? undefined;
}

/** Makes a stable version the next prerelease of its name, if one is wanted. */
function numbered(version: string, pre: string | undefined, taken: readonly string[]): string {
  if (pre === undefined || prerelease(version)) return version;
  const start = `${version}-${pre}.`;
  const numbers = taken.flatMap((each) =>
    each.startsWith(start) ? Number(each.slice(start.length)) : [],
  );
  return start + (Math.max(-1, ...numbers.filter(Number.isInteger)) + 1);
}

/** Reads the newest `Release-As` footer. A commit cannot be corrected, so a bad one only warns. */
function readReleaseAs(
  { kept }: Changes,
  last: string | undefined,
): { version?: string; why: string; warnings: string[] } {
  const warnings: string[] = [];
  for (const { footers, commit, header } of kept) {
    const footer = footers.findLast(({ token }) => token.toLowerCase() === 'release-as');
    if (!footer) continue;
    const [text = ''] = footer.value.split('\n', 1);
    const version = valid(text);
    const place = commit?.slice(0, 7) ?? `"${header}"`;
    if (version && (!last || gt(version, last)))
      return { version, why: `Release-As in ${place}`, warnings };
    // A prerelease that was made from this footer has used it up.
    if (version && prerelease(version)) break;
    const fault = version ? `is not above ${last}` : 'is not a version';
    warnings.push(`"Release-As: ${text}" in ${place} ${fault}, so it is ignored.`);
  }
  return { why: '', warnings };
}

const NOUNS = new Map([
  ['!', ['breaking change', 'breaking changes']],
  ['feat', ['feature', 'features']],
  ['fix', ['fix', 'fixes']],
  ['revert', ['revert', 'reverts']],
]);

function countReasons(changes: Changes): string[] {
  const counts = new Map(['!', ...changes.meanings.keys()].map((kind) => [kind, 0]));
  for (const change of changes.changes.filter((each) => bumpOf(each, changes))) {
    const kind = change.isBreaking ? '!' : change.type;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  return [...counts].flatMap(([kind, amount]) => {
    const [one, many] = NOUNS.get(kind) ?? [`${kind} commit`, `${kind} commits`];
    return amount === 0 ? [] : `${amount} ${amount === 1 ? one : many}`;
  });
}
