import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { exists } from '@super-repo/core/files';
import type { Git } from './git';

export interface Change {
  /** From the top of the repo. An untracked repo inside it ends in a slash. */
  path: string;
  /**
   * git's status letters for the index and for the work tree: `.` is unchanged, `?` untracked, `U`
   * in conflict.
   */
  staged: string;
  unstaged: string;
  /** The old path of a file that is staged as renamed. */
  from?: string;
  isSubmodule?: true;
  /** A submodule that has edits inside it, but is at its recorded commit: nothing to stage. */
  dirtyOnly?: true;
  /** What will be committed is in the index, and differs from what is on disk. */
  fromIndex?: true;
}

export interface Status {
  /** Null on a detached HEAD. */
  branch: string | null;
  /** Null before the first commit. */
  commit: string | null;
  upstream: string | null;
  /** Null without an upstream, or if it is gone. */
  ahead: number | null;
  behind: number | null;
  changes: Change[];
}

export type Operation = 'merge' | 'rebase' | 'cherry-pick' | 'revert' | 'bisect' | 'am';

/**
 * `--no-optional-locks` keeps us from locking the index, which could make the user's git fail.
 * Submodules that are set to be ignored are listed too, because `git add` stages them.
 */
export const STATUS_ARGS = [
  '--no-optional-locks',
  'status',
  '--porcelain=v2',
  '--branch',
  '-z',
  '--ignore-submodules=none',
];

export async function readStatus(
  git: Git,
  untracked: 'all' | 'normal' | 'no' = 'all',
): Promise<Status> {
  return parseStatus(await git.run([...STATUS_ARGS, `--untracked-files=${untracked}`]));
}

const FIELDS_BEFORE_PATH: Record<string, number> = { 1: 8, 2: 9, u: 10 };

export function parseStatus(output: string): Status {
  const status: Status = {
    branch: null,
    commit: null,
    upstream: null,
    ahead: null,
    behind: null,
    changes: [],
  };
  const records = output.split('\0');
  for (let index = 0; index < records.length; index++) {
    const record = records[index] ?? '';
    const [kind = '', first = '', second = '', third = ''] = record.split(' ', 4);
    if (kind === '?') status.changes.push({ path: record.slice(2), staged: '.', unstaged: '?' });
    else if (kind === '1' || kind === '2' || kind === 'u') {
      const [staged = '.', unstaged = '.'] = kind === 'u' ? 'UU' : first;
      const path = record.split(' ').slice(FIELDS_BEFORE_PATH[kind]).join(' ');
      status.changes.push({
        path,
        staged,
        unstaged,
        // A rename's old path is the next record.
        ...(kind === '2' && { from: records[++index] ?? '' }),
        ...(second.startsWith('S') && { isSubmodule: true }),
        ...(first === '.M' && second.startsWith('S.') && { dirtyOnly: true }),
      });
    } else if (first === 'branch.oid' && second !== '(initial)') status.commit = second;
    else if (first === 'branch.head' && second !== '(detached)') status.branch = second;
    else if (first === 'branch.upstream') status.upstream = second;
    else if (first === 'branch.ab') {
      status.ahead = Number(second.slice(1));
      status.behind = Number(third.slice(1));
    }
  }
  return status;
}

const MARKERS: [file: string, operation: Operation][] = [
  ['rebase-merge', 'rebase'],
  ['rebase-apply/applying', 'am'],
  ['rebase-apply', 'rebase'],
  ['MERGE_HEAD', 'merge'],
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['REVERT_HEAD', 'revert'],
  ['sequencer/todo', 'cherry-pick'],
  ['BISECT_LOG', 'bisect'],
];

/** Finds the merge, rebase or other operation in progress. Porcelain status does not report it. */
export function operationIn(gitDir: string): Operation | null {
  const names = readdirSync(gitDir);
  const isThere = (file: string): boolean =>
    names.includes(file.replace(/\/.*/, '')) && exists(join(gitDir, file));
  return MARKERS.find(([file]) => isThere(file))?.[1] ?? null;
}
