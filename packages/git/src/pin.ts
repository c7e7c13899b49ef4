import type { Git } from './git';
import { type Refs, readRefs } from './refs';

export function isCommitId(name: string): boolean {
  return /^([\da-f]{40}|[\da-f]{64})$/i.test(name);
}

/**
 * Whether a repo's `branch` setting names a commit or a tag, as far as the last fetch shows. If a
 * branch and a tag share the name, the branch wins, as it does for `git clone`. `known` must hold
 * the refs of `pinPatterns`.
 */
export async function isPinned(git: Git, name: string | undefined, known?: Refs): Promise<boolean> {
  if (name === undefined) return false;
  if (isCommitId(name) || name.startsWith('refs/tags/')) return true;
  const refs = known ?? (await readRefs(git, pinPatterns(name)));
  return (
    refs.has(`refs/tags/${name}`) &&
    ![...refs.keys()].some((ref) => ref.startsWith('refs/remotes/'))
  );
}

/** The refs that tell whether a `branch` setting is a pin. */
export function pinPatterns(name: string | undefined): string[] {
  return name === undefined ? [] : [`refs/tags/${name}`, `refs/remotes/*/${name}`];
}

/** The ref or commit id that a pinned `branch` setting stands for. */
export function refOfPin(name: string): string {
  return isCommitId(name) || name.startsWith('refs/tags/') ? name : `refs/tags/${name}`;
}
