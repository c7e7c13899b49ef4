import type { Git } from './git';

export interface Ref {
  id: string;
  /** The ref that it stands for, as origin/HEAD does for origin/main. Otherwise empty. */
  pointsTo: string;
  /** Some worktree of the repo is on this branch. */
  isCheckedOut: boolean;
}

/** Refs by their full names. */
export type Refs = ReadonlyMap<string, Ref>;

const FORMAT =
  '--format=%(refname) %(objectname) %(symref) %(if)%(worktreepath)%(then)checked-out%(end)';

/** Reads the refs that match a pattern, or lie under one. */
export async function readRefs(git: Git, patterns: readonly string[]): Promise<Refs> {
  const lines = await git.run(['for-each-ref', FORMAT, '--', ...patterns]);
  const refs = new Map<string, Ref>();
  for (const line of lines.split('\n').filter(Boolean)) {
    const [name = '', id = '', pointsTo = '', worktree] = line.split(' ');
    refs.set(name, { id, pointsTo, isCheckedOut: Boolean(worktree) });
  }
  return refs;
}
