import type { Git } from '@super-repo/git';
import { footerOf } from '../factory';
import { changedPaths } from './worktrees';

/** What is known of an item's work in one repo. */
export interface Work {
  slug: string;
  /** Its last commit. The repo may no longer have it. */
  commit: string | undefined;
  /** The commit that merged its pull request. */
  mergeCommit?: string | undefined;
}

/** How many of the commits that touch the work's files are tried as the one that merged it. */
const MOST_CANDIDATES = 100;

/** Whether `target` holds the work, be it through a merge, a squash or a rebase. */
export async function holdsWork(git: Git, target: string, work: Work): Promise<boolean> {
  const known = async (id: string | undefined): Promise<string | undefined> =>
    id && git.resolve(id);
  const commit = await known(work.commit);
  for (const each of [commit, await known(work.mergeCommit)])
    if (each && (await git.isAncestor(each, target))) return true;
  // An older item of the same name may be in the history that the work started from.
  const range = commit ? `${commit}..${target}` : target;
  const footer = footerOf(work.slug);
  const search = ['--no-show-signature', '--format=%B', '--fixed-strings', `--grep=${footer}`];
  const messages = await git.run(['log', ...search, range, '--']);
  // A squash may indent the messages that it joins.
  if (messages.split('\n').some((line) => line.trim() === footer)) return true;
  return commit !== undefined && (await heldChanges(git, target, commit));
}

/**
 * Whether merging `commit` would once have changed nothing. Trying `target` alone would miss work
 * whose lines have been changed again since.
 */
async function heldChanges(git: Git, target: string, commit: string): Promise<boolean> {
  const forked = await git.lookUp(['merge-base', target, commit]);
  if (!forked) return false;
  const paths = await changedPaths(git, forked, commit);
  const listing = ['--literal-pathspecs', 'rev-list', '--reverse', `${forked}..${target}`];
  const touching = await git.run([...listing, '--', ...paths.slice(0, 200)]);
  const candidates = touching.split('\n').filter(Boolean).slice(0, MOST_CANDIDATES);
  for (const each of [target, ...candidates]) if (await git.hasChangesOf(each, commit)) return true;
  return false;
}
