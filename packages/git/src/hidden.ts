import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { exists, onDisk } from '@super-repo/core/files';
import type { Git } from './git';
import { listSome } from './list-some';
import { hasSubmodules, submodulesOf } from './submodules';

/**
 * Lists the files that have been edited, and that git's status passes over because they are marked
 * assume-unchanged or skip-worktree. `git` must be at the top of the repo.
 */
export async function hiddenEdits(git: Git): Promise<string[]> {
  if (!mayHideEdits(await git.gitDir())) return [];
  // The tag is S for skip-worktree, and in lower case for assume-unchanged. A missing skip-worktree
  // file is no edit: that is how a sparse checkout leaves files out.
  const entries = (await git.list(['ls-files', '-z', '-v', '--stage'])).filter((entry) =>
    /^s/i.test(entry)
      ? exists(onDisk(join(git.cwd, entry.slice(entry.indexOf('\t') + 1))))
      : entry.startsWith('h'),
  );
  return differingFrom(
    git,
    entries.map((entry) => entry.slice(2)),
  );
}

/** Like `hiddenEdits`, but also looks inside submodules. */
export async function allHiddenEdits(git: Git): Promise<string[]> {
  const paths = await hiddenEdits(git);
  for (const { path, git: inner } of hasSubmodules(git) ? await submodulesOf(git) : [])
    for (const each of await allHiddenEdits(inner)) paths.push(`${path}/${each}`);
  return paths;
}

/** Says which hidden edits a commit of everything leaves out, if there are any. */
export async function describeLeftOut(git: Git): Promise<string | undefined> {
  const hidden = await allHiddenEdits(git);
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

const ENTRY_BYTES = 62;
const ASSUME_UNCHANGED = 0x8000;

/**
 * Looks into the index for such marks, which saves starting git in most repos. It only knows the
 * usual layout (version 2, SHA-1, one file), and returns true for any other.
 */
export function mayHideEdits(gitDir: string): boolean {
  const path = join(gitDir, 'index');
  if (!exists(path)) return false;
  const index = readFileSync(path);
  // An index with a skip-worktree entry has version 3 or later.
  if (index.length < 12 || index.readUInt32BE(4) !== 2) return true;
  let offset = 12;
  for (let left = index.readUInt32BE(8); left > 0; left--) {
    const name = offset + ENTRY_BYTES;
    const length = index.indexOf(0, name) - name;
    // The flags end in the name's length. Any other value is a mark, or another layout.
    if (
      length <= 0 ||
      length >= 0xfff ||
      (index.readUInt16BE(name - 2) & (ASSUME_UNCHANGED | 0xfff)) !== length
    )
      return true;
    offset += (ENTRY_BYTES + length + 8) & ~7;
  }
  return index.toString('latin1', offset, offset + 4) === 'link';
}
