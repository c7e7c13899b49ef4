import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { onDisk } from '@super-repo/core/files';
import { type Git, hiddenEdits, listSome, NAMES, readIndex, type Status } from '@super-repo/git';
import { UNHIDE } from '../checkout';
import { findFileInTheWay } from './in-the-way';

/** What git says of a checkout that is about to move. A plan and its move ask for it only once. */
export interface BeforeMove {
  status: Status;
  /** The paths that git may write or delete. */
  paths: string[];
  /** The entries of the index, as `readIndex` gives them. */
  index: string[];
  hidden: string[];
  /** Changes when HEAD, the index or one of `paths` does. */
  stamp: string;
}

/** Where a move leads. */
export interface Destination {
  /** The commit whose files git checks out. */
  target: string;
  /** For a rebase, the range of commits that git then applies. */
  replays?: string;
}

export async function readBeforeMove(
  git: Git,
  status: Status,
  destination: Destination,
): Promise<BeforeMove> {
  const paths = await pathsOf(git, status.commit, destination);
  const stamp = await stampOf(git, paths);
  const index = await readIndex(git);
  return { status, paths, index, hidden: await hiddenEdits(git, index), stamp };
}

/** Whether the checkout is still as it was read. Another repo's hook may have changed it. */
export async function isStillTrue(git: Git, { paths, stamp }: BeforeMove): Promise<boolean> {
  return stamp === (await stampOf(git, paths));
}

/** Throws if the move would destroy something that git does not always protect. */
export async function refuseOverwriting(
  git: Git,
  { paths, index, hidden }: BeforeMove,
): Promise<void> {
  const written = new Set(paths);
  const edited = hidden.filter((path) => written.has(path));
  if (edited.length > 0)
    throw new SuperRepoError(`git would overwrite your hidden edit to ${listSome(edited)}`, {
      code: 'WOULD_LOSE_WORK',
      hint: UNHIDE,
    });
  const tracked = new Set(index.map((entry) => entry.slice(entry.indexOf('\t') + 1)));
  const inTheWay = await findFileInTheWay(git, paths, tracked);
  if (inTheWay)
    throw new SuperRepoError(`git would overwrite your ${inTheWay}`, {
      code: 'WOULD_LOSE_WORK',
      hint: 'Move that file first.',
    });
}

/** `head` is null in a repo with no commit. */
async function pathsOf(
  git: Git,
  head: string | null,
  { target, replays }: Destination,
): Promise<string[]> {
  if (head === target && !replays) return [];
  const checkedOut = await git.list(
    head
      ? ['diff-tree', '-r', ...NAMES, head, target]
      : ['ls-tree', '-r', '-z', '--name-only', target],
  );
  const replayed = replays
    ? await git.list(['log', '--root', '--format=', '--no-show-signature', ...NAMES, replays, '--'])
    : [];
  return [...new Set([...checkedOut, ...replayed])];
}

async function stampOf(git: Git, paths: readonly string[]): Promise<string> {
  const gitDir = await git.gitDir();
  const files = [
    join(gitDir, 'HEAD'),
    join(gitDir, 'index'),
    ...paths.map((path) => join(git.cwd, path)),
  ];
  return files.map(stampOfFile).join();
}

function stampOfFile(path: string): string {
  try {
    const stats = lstatSync(onDisk(path), { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : '';
  } catch {
    // A file stands in place of one of its folders.
    return '';
  }
}
