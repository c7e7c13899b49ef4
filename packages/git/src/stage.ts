import type { Git, GitOptions } from './git';
import type { Change, Status } from './status';

/** Lists what staging everything would change, each path once. */
export async function changesToStage(git: Git, { commit, changes }: Status): Promise<Change[]> {
  const listed = [
    ...new Map(
      changes.filter(({ dirtyOnly }) => !dirtyOnly).map((change) => [change.path, change]),
    ).values(),
  ];
  // An edit that was staged and then undone in the file cancels out.
  const mayCancel = ({ staged, unstaged, from }: Change): boolean =>
    /^[^.U][^.]/.test(staged + unstaged) && !from;
  if (commit === null || !listed.some(mayCancel)) return listed;
  const differing = new Set(
    await git.list(['--no-optional-locks', 'diff', ...NAMES, commit, '--']),
  );
  return listed.filter((change) => !mayCancel(change) || differing.has(change.path));
}

/** Lists what a commit of the index as it is would change. */
export function stagedChanges({ changes }: Status): Change[] {
  return changes
    .filter(({ staged }) => staged !== '.')
    .map((change) => (change.unstaged === '.' ? change : { ...change, fromIndex: true }));
}

/**
 * Stages `changes`, and nothing else: a file that has appeared since they were listed has not been
 * checked or shown. Returns the changes that are now staged. `git` must be at the top of the repo.
 */
export async function stageChanges(
  git: Git,
  changes: readonly Change[],
  options?: GitOptions,
): Promise<Change[]> {
  // Passing the paths to `git add` would fail for some of them, and is slow for many.
  await git.run(['add', '--all'], options);
  const listed = new Set(
    changes.flatMap(({ path, from = path }) => [path.replace(/\/$/, ''), from]),
  );
  const staged = new Set(await git.list(['diff', '--cached', ...NAMES]));
  const late = [...staged].filter((path) => !listed.has(path));
  if (late.length > 0) await resetPaths(git, late);
  return changes.filter(
    ({ path, from = path }) => staged.has(path.replace(/\/$/, '')) || staged.has(from),
  );
}

/**
 * Whether a commit of these changes needs `--allow-empty`. With `diff.ignoreSubmodules`, git takes
 * a commit that only moves submodules for an empty one.
 */
export function mayLookEmpty(changes: readonly Change[]): boolean {
  return changes.length > 0 && changes.every(({ isSubmodule }) => isSubmodule);
}

/** Makes a diff command list every path that differs, whatever the user's settings. */
export const NAMES = ['-z', '--name-only', '--no-renames', '--ignore-submodules=none'];

/** Sets the index entries of `paths` to those of `source`, or else of HEAD. */
export async function resetPaths(
  git: Git,
  paths: readonly string[],
  source?: string,
): Promise<void> {
  const command = ['--literal-pathspecs', 'reset', '--quiet', ...(source ? [source] : [])];
  await git.run([...command, '--pathspec-from-file=-', '--pathspec-file-nul'], {
    input: paths.join('\0'),
  });
}
