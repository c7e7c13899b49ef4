import { gt, inc, lt, minVersion, prerelease, satisfies, valid, validRange } from 'semver';
import { stableOf } from './next';

/** A dependency as package.json spells it, cut around the part that chooses a version. */
export interface Spec {
  start: string;
  range: string;
  end: string;
  source: 'registry' | 'workspace' | 'git';
}

const PART = /^(\^|~>?|[<>]?=?)(\s*v?)(\d+(?:\.\d+){0,2})((?:\.[xX*])*)(?:[-+][\w.+-]+)?$/;

/** Undefined for what names no version, such as `*`, `latest`, a path or a branch. */
export function parseSpec(text: string, tagForm = 'v{version}'): Spec | undefined {
  const [before = '', end = ''] = tagForm.split('{version}');
  const [, url, ref = ''] = /^([^#]+#)(.*)$/.exec(text) ?? [];
  if (url && !ref.startsWith('semver:')) {
    const range = ref.slice(before.length, ref.length - end.length);
    const isTag = before + range + end === ref && valid(range) === range;
    return isTag ? { start: url + before, range, end, source: 'git' } : undefined;
  }
  const [, start = '', range = ''] = /^(workspace:|npm:.+@|[^#]+#semver:)?(.*)$/s.exec(text) ?? [];
  if ((validRange(range) ?? '*') === '*') return undefined;
  const local = start === 'workspace:' ? 'workspace' : 'registry';
  return { start, range, end: '', source: url ? 'git' : local };
}

/** Whether the range asks for a later release than this version. It must not be lowered then. */
export function isAhead(range: string, version: string): boolean {
  const least = minVersion(lastChoice(range))?.version ?? version;
  return !satisfies(version, range) && gt(stableOf(least), stableOf(version));
}

/** Whether a version may break what was written for the range, as a caret would tell. */
export function breaksWith(range: string, version: string): boolean {
  const least = stableOf(minVersion(lastChoice(range))?.version ?? version);
  const stable = stableOf(version);
  return gt(stable, least) && !satisfies(stable, range) && !satisfies(stable, `^${least}`);
}

/**
 * The range, in its own style, that takes in a new version. It stays as it is if it does already,
 * unless it starts at an earlier prerelease.
 */
export function movedRange(range: string, version: string, isPeer = false): string {
  const last = lastChoice(range);
  const least = minVersion(last)?.version ?? version;
  const isPassed = /-[a-z]/i.test(least) && lt(least, version);
  if (satisfies(version, range) && !isPassed) return range;
  const styled = restyle(last, version);
  const moved = satisfies(version, styled) ? styled : `^${version}`;
  if (!range.includes('||'))
    // A prerelease must not narrow what a peer supports for good, so it is added for now.
    return isPeer && !isPassed && satisfies(stableOf(version), range)
      ? `${range} || ${moved}`
      : moved;
  const kept = isPassed ? range.slice(0, range.lastIndexOf('||')).trimEnd() : range;
  return satisfies(version, kept) ? kept : `${kept} || ${moved}`;
}

function lastChoice(range: string): string {
  return range.split('||').at(-1)?.trim() ?? range;
}

function restyle(range: string, version: string): string {
  if (range.includes(' - ')) return range.replace(/ - .*/, ` - ${version}`);
  return range
    .split(/(?<![<>=^~])\s+/)
    .map((part) => restylePart(part, version))
    .join(' ');
}

function restylePart(part: string, version: string): string {
  const [, mark, gap, numbers, rest] = PART.exec(part) ?? [];
  if (numbers === undefined) return part;
  const given = numbers.split('.');
  const cut = (full: string): string => full.split('.').slice(0, given.length).join('.') + rest;
  if (mark?.startsWith('<') && satisfies(stableOf(version), part)) return part;
  if (mark === '<') {
    // The new limit is as far above the version as the old one was fine: a major, a minor or a
    // patch.
    const step = (['major', 'minor', 'patch'] as const)[
      given.findLastIndex((each) => each !== '0')
    ];
    return mark + gap + cut(inc(stableOf(version), step ?? 'major') ?? version);
  }
  const start = mark === '>' ? '>=' : mark;
  if (!prerelease(version)) return start + (gap ?? '') + cut(version);
  // Only a whole version can name a prerelease, so `1.x` needs the mark that means the same.
  return (start || (['', '^', '~'][given.length] ?? '')) + gap + version;
}
