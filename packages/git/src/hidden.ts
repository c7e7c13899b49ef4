import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { exists, onDisk } from '@super-repo/core/files';
import type { Git } from './git';
import { listSome } from './list-some';
import { hasSubmodules, submodulesOf } from './submodules';

/** The index's entries, each as "TAG MODE ID STAGE", a tab and the path. */
export function readIndex(git: Git): Promise<string[]> {
  return git.list(['ls-files', '-z', '-v', '--stage']);
}

/**
 * Lists the files that have been edited, and that git's status passes over because they are marked
 * assume-unchanged or skip-worktree. `git` must be at the top of the repo.
 */
export async function hiddenEdits(git: Git, index?: readonly string[]): Promise<string[]> {
  const entries = index ?? (await readIndex(git));
  const present = entries.filter(isMarked).filter((entry) => !isLeftOut(git, entry));
  return differingFrom(
    git,
    present.map((entry) => entry.slice(2)),
  );
}

/** In `git ls-files -v`, the tag is S for skip-worktree, and in lower case for assume-unchanged. */
export function isMarked(entry: string): boolean {
  return /^[Ssh] /.test(entry);
}

/** A missing skip-worktree file is no edit: that is how a sparse checkout leaves files out. */
function isLeftOut(git: Git, entry: string): boolean {
  const path = entry.slice(entry.indexOf('\t') + 1);
  return !entry.startsWith('h') && !exists(onDisk(join(git.cwd, path)));
}

/**
 * Like `hiddenEdits`, but also looks inside submodules. `own` is that function's answer, if known.
 */
export async function allHiddenEdits(git: Git, own?: readonly string[]): Promise<string[]> {
  const paths = [...(own ?? (await hiddenEdits(git)))];
  for (const { path, git: inner } of hasSubmodules(git) ? await submodulesOf(git) : [])
    for (const each of await allHiddenEdits(inner)) paths.push(`${path}/${each}`);
  return paths;
}

/** Says which hidden edits a commit of everything leaves out, if there are any. */
export async function describeLeftOut(
  git: Git,
  own?: readonly string[],
): Promise<string | undefined> {
  const hidden = await allHiddenEdits(git, own);
  return hidden.length > 0 ? `your hidden edit to ${listSome(hidden)} is left out` : undefined;
}

/**
 * Lists the files that differ from these entries of an index or a tree. git compares them in an
 * index of their own, which has no marks.
 */
export async function differingFrom(git: Git, entries: readonly string[]): Promise<string[]> {
  if (entries.length === 0) return [];
  const index = join(await git.gitDir(), `super-repo-hidden-${process.pid}`);
  const plainly = (args: string[], input?: string): Promise<string> =>
    git.run([...PLAIN_INDEX, ...args], { input, env: { GIT_INDEX_FILE: index } });
  try {
    const input = entries.map((entry) => `${entry}\0`).join('');
    await plainly(['update-index', '-z', '--index-info'], input);
    await plainly(['update-index', '-q', '--refresh']);
    const names = await plainly(['diff-files', '-z', '--name-only', '--ignore-submodules=none']);
    return names.split('\0').filter(Boolean);
  } finally {
    rmSync(index, { force: true });
  }
}

const PLAIN_INDEX = [
  'core.ignoreStat=false',
  'core.sparseCheckout=false',
  'core.splitIndex=false',
  'core.fsmonitor=',
  'core.hooksPath=/dev/null',
].flatMap((setting) => ['-c', setting]);
