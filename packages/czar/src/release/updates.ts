import { lockfileOf } from '@super-repo/core/projects';
import { intersects, lte, satisfies } from 'semver';
import { breaksWith, isAhead, movedRange, parseSpec } from '../versions/ranges';
import type { Member, Need, Request } from './types';

/** A version that a repo has released, or is about to. */
export interface Offer {
  version: string;
  /** The version before it, if this release makes it, or else one that a lockfile is stuck at. */
  previous?: string | null;
  tagForm: string;
  /** The repo's stable versions that czar did not release, the highest first. */
  foreign: readonly string[];
}

/** A dependency that follows a new version. */
export interface Update extends Need {
  version: string;
  /** The new range. If it is the old one, only the lockfile changes. */
  to: string;
  isFromGit: boolean;
  isBreaking: boolean;
  /** The version in the lockfile still fits the new range, so a plain install would keep it. */
  keepsOld: boolean;
}

/** Says how a dependency follows an offer. Gives text if it should, but cannot. */
export function updateFor(
  need: Need,
  { version, previous, tagForm }: Offer,
  request: Request,
): Update | string | undefined {
  const spec = parseSpec(need.range, tagForm);
  if (!spec || spec.source === 'workspace') return undefined;
  const isFromGit = spec.source === 'git';
  const stays = `It keeps ${need.name} at ${need.range}`;
  if (isAhead(spec.range, version)) return `${stays}, which asks for more than ${version}.`;
  const moved = movedRange(spec.range, version, need.list === 'peerDependencies');
  const to = spec.start + moved + spec.end;
  const update = {
    ...need,
    version,
    to,
    isFromGit,
    isBreaking: breaksWith(spec.range, version),
    keepsOld: moved !== spec.range && intersects(spec.range, moved),
  };
  if (to !== need.range) {
    if (isFromGit) return request.push ? update : `${stays}, since ${version} is not pushed.`;
    return need.isPublic ? update : `${stays}, since that package is private.`;
  }
  // The range was written for a version that did not exist yet, so the lockfile cannot have it.
  const isAwaited =
    previous !== undefined && (previous === null || !satisfies(previous, spec.range));
  const canLock = need.isPublic && !isFromGit && lockfileOf(need.from.project);
  return isAwaited && canLock ? update : undefined;
}

/**
 * Says so if a package has not followed a breaking version that czar did not release. It may lag on
 * purpose, so none of its ranges for that dependency moves.
 */
export function whyHeld({ needs }: Member, need: Need, offer: Offer): string | undefined {
  for (const { name, range, from } of needs) {
    const spec = name === need.name && from === need.from && parseSpec(range, offer.tagForm);
    const passed =
      spec &&
      offer.foreign.findLast((each) => lte(each, offer.version) && breaksWith(spec.range, each));
    if (passed)
      return `It keeps ${name} at ${range}, since it did not follow ${passed}, which was released without czar. To follow, edit that range.`;
  }
  return undefined;
}

/** Whether a dependency's range leaves out a version, and is not ahead of it. */
export function isLeftBehind({ range }: Need, version: string, tagForm?: string): boolean {
  const spec = parseSpec(range, tagForm);
  return !!spec && !isAhead(spec.range, version) && movedRange(spec.range, version) !== spec.range;
}

/** Whether a dependency asks the registry for a range that has this version. */
export function takes({ range }: Need, version: string): boolean {
  const spec = parseSpec(range);
  return spec
    ? spec.source === 'registry' && satisfies(version, spec.range)
    : satisfies(version, range);
}

/** Each package once, however many manifests name it. */
export function distinct<Item extends { name: string }>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((each) => [each.name, each])).values()];
}
