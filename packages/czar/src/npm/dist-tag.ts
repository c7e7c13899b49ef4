import { isRecord } from '@super-repo/core/files';
import type { Package } from '@super-repo/core/projects';
import { gt, major, prerelease, valid, validRange } from 'semver';
import { preOf } from '../versions/next';
import type { Listing } from './clients/client';

/**
 * The dist-tag to publish under, or undefined to leave that to the package manager. Neither a
 * prerelease nor a fix for an older line may become `latest`.
 */
export function distTagOf(
  { manifest }: Package,
  version: string,
  { versions, latest }: Listing,
): string | undefined {
  const own = isRecord(manifest.publishConfig) ? manifest.publishConfig.tag : undefined;
  // Not every manager reads it by itself.
  if (typeof own === 'string' && own !== 'latest') return own;
  const pre = preOf(version);
  // npm refuses a dist-tag that could be read as a range.
  if (pre !== undefined) return pre.toLowerCase() === 'latest' || validRange(pre) ? 'next' : pre;
  const isAbove = (other: string | undefined): boolean =>
    other !== undefined && !!valid(other) && !prerelease(other) && gt(other, version);
  if (isAbove(latest)) return `latest-${major(version)}`;
  // With a higher version under another dist-tag, npm wants to be told.
  return versions.some(isAbove) ? 'latest' : undefined;
}
