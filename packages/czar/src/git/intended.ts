import { SuperRepoError } from '@super-repo/core/errors';
import { type Git, readStatus, resetPaths } from '@super-repo/git';

/** Tells czar's hook that czar started this commit, and has kept it already. */
export const OWN_COMMIT = 'CZAR_OWN_COMMIT';

/** What a commit is to be, apart from its message. It holds only while HEAD is at `head`. */
export interface Intended {
  /** Null before the first commit. */
  head: string | null;
  amend?: boolean | undefined;
  allowEmpty?: boolean | undefined;
  author?: string | undefined;
  date?: string | undefined;
  /** git's flag for signing, or for not signing. */
  sign?: string | undefined;
  /** Commit these paths alone, as `git commit PATH` does. */
  only?: string[] | undefined;
  /** What git had staged for this commit only, as with `-a` or `-p`. */
  staged?: { tree: string; differences: string[] } | undefined;
}

/** Throws if an amend would now rewrite another commit than the one that it was meant for. */
export function checkAmendable(
  { amend, head }: Intended,
  now: string | null,
  message?: string,
): void {
  if (amend && now === null)
    throw new SuperRepoError('There is no commit to amend.', {
      code: 'NO_COMMITS',
      hint: 'Leave out --amend.',
    });
  if (amend && head !== now)
    throw new SuperRepoError(`HEAD has moved: the message was for amending ${head?.slice(0, 7)}.`, {
      code: 'CHANGED_MEANWHILE',
      hint: `Nothing was changed. ${message ? `The message was:\n${message}` : '"czar build --retry" prints the message.'}`,
    });
}

/** One record for each path at which the index differs from `tree`: both contents, and the path. */
export async function differencesFrom(git: Git, tree: string, env = {}): Promise<string[]> {
  const command = [
    'diff-index',
    '--cached',
    '--raw',
    '-z',
    '--no-renames',
    '--ignore-submodules=none',
  ];
  const fields = await git.list([...command, tree, '--'], { env });
  return fields.flatMap((field, index) =>
    index % 2 === 0 ? `${field}\t${fields[index + 1]}` : [],
  );
}

export function pathIn(difference: string): string {
  return difference.slice(difference.indexOf('\t') + 1);
}

/**
 * Stages again what git had staged, except at a path that the user has since staged, or restored.
 * Gives the paths at which the file has more changes than that.
 */
export async function stageAgain(git: Git, { staged }: Intended): Promise<string[]> {
  if (!staged) return [];
  if ((await git.attempt(['cat-file', '-e', staged.tree])).code !== 0)
    throw new SuperRepoError('git has since pruned what it had staged for that commit.', {
      code: 'NO_SUCH_REF',
      hint: 'Your files are unchanged. To commit all of them, pass --all. "czar build --retry" prints the message.',
    });
  const now = new Set(await differencesFrom(git, staged.tree));
  const paths = await withUnstagedChanges(
    git,
    staged.differences.filter((each) => now.has(each)).map(pathIn),
  );
  if (paths.length === 0) return [];
  await resetPaths(git, paths, staged.tree);
  return withUnstagedChanges(git, paths);
}

async function withUnstagedChanges(git: Git, paths: readonly string[]): Promise<string[]> {
  const { changes } = await readStatus(git);
  const unstaged = changes.filter((change) => change.unstaged !== '.');
  const changed = new Set(unstaged.flatMap(({ path, from }) => [path, from]));
  return paths.filter((path) => changed.has(path));
}

/** The flags for `git commit`. The paths of `only` go to its stdin. */
export function commitFlags({ amend, author, date, sign, only }: Intended): string[] {
  return [
    amend && '--amend',
    author && `--author=${author}`,
    date && `--date=${date}`,
    sign,
    only && '--only',
    ...(only?.length ? ['--pathspec-from-file=-', '--pathspec-file-nul'] : []),
  ].filter((flag) => typeof flag === 'string');
}
