import { SuperRepoError } from '@super-repo/core/errors';
import { Git, gitDirOf, IndexBackup, operationIn, readStatus } from '@super-repo/git';
import type { Journal, RepoToCommit } from './journal';

/**
 * The backup of a repo's index. Its file name includes `mark`, so a backup left by an earlier
 * atomic commit is never restored.
 */
export function backupOf({ path }: RepoToCommit, mark: string): IndexBackup | undefined {
  const gitDir = gitDirOf(path);
  return gitDir === undefined ? undefined : new IndexBackup(gitDir, `${mark}.index`);
}

/**
 * Undoes the journal's commits, and returns the names of the repos where the commit had to stay.
 * `late` is true when a later command is cleaning up after a killed one.
 */
export async function rollBack(journal: Journal, late: boolean): Promise<string[]> {
  const { repos = [], mark = '' } = journal.data.committing ?? {};
  const kept: string[] = [];
  const faults: SuperRepoError[] = [];
  for (const entry of repos) {
    try {
      if (!(await undo(entry, mark, late))) kept.push(entry.name);
    } catch (error) {
      if (!(error instanceof SuperRepoError)) throw error;
      faults.push(
        new SuperRepoError(
          `The atomic commit could not be undone in ${entry.name}. ${error.message}`,
          {
            code: 'UNFINISHED',
            hint: `${error.hint ?? ''} Then run "super push" to finish.`.trim(),
          },
        ),
      );
    }
  }
  if (faults[0]) throw faults[0];
  journal.data.committing = undefined;
  journal.save();
  return kept;
}

async function undo(entry: RepoToCommit, mark: string, late: boolean): Promise<boolean> {
  const backup = backupOf(entry, mark);
  if (!backup) return true;
  const git = Git.at(entry.path);
  const { branch, commit, changes } = await readStatus(git, 'no');
  const [latest] = await reflogOf(git, entry.branch);
  // Undo nothing if the user has changed branch: the commit may be the only copy of the work.
  const inPlace = branch === entry.branch && !operationIn(await git.gitDir());
  const isOurs =
    inPlace &&
    commit !== null &&
    commit !== entry.before &&
    latest?.startsWith(`${commit} ${mark}`);
  const isPublic =
    isOurs &&
    (await git.run(['for-each-ref', '--count=1', '--contains', commit, 'refs/remotes'])) !== '';
  if (isOurs && !isPublic) {
    const ref = `refs/heads/${branch}`;
    await git.run([
      'update-ref',
      '-m',
      'super commit: undone',
      ...(entry.before ? [ref, entry.before] : ['-d', ref]),
      commit,
    ]);
  } else if (!inPlace || commit !== entry.before) {
    backup.discard();
    return !(await findCommit(entry, mark));
  }
  // Restoring the old index could lose changes that the user has staged since the kill.
  const losesNothing =
    !late ||
    changes.every(({ unstaged }) => unstaged === '.') ||
    (await git.attempt(['write-tree'])).stdout.trim() === entry.tree;
  if (losesNothing) backup.restore();
  else backup.discard();
  return true;
}

/** Finds the last commit whose reflog entry has `mark`, unless the branch no longer holds it. */
export async function findCommit(
  { path, branch }: Pick<RepoToCommit, 'path' | 'branch'>,
  mark: string,
): Promise<string | undefined> {
  if (!gitDirOf(path)) return undefined;
  const git = Git.at(path);
  const commit = (await reflogOf(git, branch))
    .find((line) => line.includes(` ${mark}`))
    ?.split(' ')[0];
  return commit && (await git.isAncestor(commit, `refs/heads/${branch}`)) ? commit : undefined;
}

/** Lists a branch's moves, the last one first, each as a commit and the reason. */
export async function reflogOf(git: Git, branch: string): Promise<string[]> {
  return (
    await git.attempt([
      'log',
      '--walk-reflogs',
      '--no-show-signature',
      '--format=%H %gs',
      `refs/heads/${branch}`,
      '--',
    ])
  ).stdout.split('\n');
}
