import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exists, onDisk } from '@super-repo/core/files';
import type { Git } from './git';
import { hiddenEdits } from './hidden';
import { listSome } from './list-some';
import { readStatus, type Status } from './status';

const MOST_HASHED_BYTES = 4 * 1024 * 1024;

/** The state of a checkout, taken before a step so that we can check what a failure left behind. */
export interface Fingerprint {
  branch: string | null;
  commit: string | null;
  /** Has an entry for each file that differs from HEAD. Ignored files are left out. */
  files: Map<string, string>;
  hidden: string[];
}

export async function takeFingerprint(git: Git): Promise<Fingerprint> {
  return fingerprintOf(git, await readStatus(git), await hiddenEdits(git));
}

/** Like `takeFingerprint`, for a caller that has asked git already. */
export function fingerprintOf(
  git: Git,
  { branch, commit, changes }: Status,
  hidden: string[],
): Fingerprint {
  const files = new Map<string, string>();
  const add = (path: string, state: string): unknown =>
    files.set(path, (files.get(path) ?? describeFile(onDisk(join(git.cwd, path)))) + state);
  for (const { path, from, staged, unstaged } of changes)
    for (const each of from ? [path, from] : [path]) add(each, staged + unstaged);
  for (const path of hidden) add(path, 'hidden');
  return { branch, commit, files, hidden };
}

/** Lists what is different now: the paths of files, and "HEAD" if that has moved. */
export async function changedSince(git: Git, before: Fingerprint): Promise<string[]> {
  const now = await takeFingerprint(git.unstoppable());
  const paths = new Set([...before.files.keys(), ...now.files.keys()]);
  return [
    ...(now.branch === before.branch && now.commit === before.commit ? [] : ['HEAD']),
    ...[...paths].filter((path) => before.files.get(path) !== now.files.get(path)),
  ];
}

/** Words the result of `changedSince`. This is the only place that says "Nothing was changed". */
export function describeChanged(changed: readonly string[]): string {
  if (changed.length === 0) return 'Nothing was changed.';
  return `A hook or another program has changed ${listSome(changed)}.`;
}

function describeFile(path: string | Buffer): string {
  const stats = exists(path) ? lstatSync(path) : undefined;
  if (!stats || stats.isDirectory()) return '';
  const stamp = `${stats.size} ${stats.mtimeMs}`;
  if (!stats.isFile() || stats.size > MOST_HASHED_BYTES) return stamp;
  try {
    const { createHash } = process.getBuiltinModule('node:crypto');
    return `${stats.mode & 0o100} ${createHash('sha1').update(readFileSync(path)).digest('hex')}`;
  } catch {
    return stamp;
  }
}
