import { basename, dirname } from 'node:path';
import { LINKS_STAMP, NODE_MANAGERS } from './managers';

/** A tarball is named by its digest. It lies beside the stamp, or is served on loopback. */
const TARBALL = new RegExp(
  String.raw`(?:${dirname(LINKS_STAMP)}|//127\.0\.0\.1:\d+)/[\da-f]{16}\.tgz`,
  'g',
);

/** Finds where a lockfile or a manifest names the tarball of a linked working copy. */
export function findLinkedTarballs(text: string, path: string): number[] {
  const names = NODE_MANAGERS.flatMap(({ manifest, lockfiles }) => [manifest, ...lockfiles]);
  return names.includes(basename(path))
    ? [...text.matchAll(TARBALL)].map(({ index }) => index)
    : [];
}
