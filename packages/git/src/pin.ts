import type { Git } from './git';

export function isCommitId(name: string): boolean {
  return /^([\da-f]{40}|[\da-f]{64})$/i.test(name);
}

/**
 * Whether a repo's `branch` setting names a commit or a tag, as far as the last fetch shows. If a
 * branch and a tag share the name, the branch wins, as it does for `git clone`.
 */
export async function isPinned(git: Git, name: string | undefined): Promise<boolean> {
  if (name === undefined) return false;
  if (isCommitId(name) || name.startsWith('refs/tags/')) return true;
  const patterns = [`refs/tags/${name}`, `refs/remotes/*/${name}`];
  const refs = (await git.run(['for-each-ref', '--format=%(refname)', ...patterns])).split('\n');
  return refs.includes(`refs/tags/${name}`) && !refs.some((ref) => ref.startsWith('refs/remotes/'));
}

/** The ref or commit id that a pinned `branch` setting stands for. */
export function refOfPin(name: string): string {
  return isCommitId(name) || name.startsWith('refs/tags/') ? name : `refs/tags/${name}`;
}
