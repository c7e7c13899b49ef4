import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath, exists } from '@super-repo/core/files';
import { stopOrphan } from '@super-repo/core/orphan';
import { type Git, listSome, operationIn } from '@super-repo/git';
import { Backup } from '@super-repo/git/checkout';
import { currentBranch } from '../checkout';
import { findStrangers, keepHiddenEdits, putBack } from './put-back';

export interface Recovery {
  /** Set if the move had been completed: the commit that it started from. */
  from?: string | null;
  /** What the user should be told. */
  notes: string[];
}

/**
 * Cleans up after a move that was killed or could not be undone. Gives undefined if there was none.
 * Throws, and says what to do, if only the user can decide.
 */
export async function recoverCheckout(stoppable: Git): Promise<Recovery | undefined> {
  const git = stoppable.unstoppable();
  const gitDir = await git.gitDir();
  const backup = await Backup.find(git);
  if (!backup) return undefined;
  await stopOrphan(backup.note.git);
  const refuse = (reason: string, remedy: string): SuperRepoError =>
    new SuperRepoError(`a checkout was left half done, and ${reason}`, {
      code: 'UNFINISHED',
      hint: `${remedy}, then run "super pull" again.`,
    });
  const lock = join(gitDir, 'index.lock');
  if (exists(lock))
    throw refuse(
      "git's lock is still there",
      `If no git is running there, delete ${displayPath(lock)}`,
    );
  const operation = operationIn(gitDir);
  if (operation)
    throw refuse(
      `a ${operation} is under way`,
      `Finish it or run "git ${operation} --abort" there`,
    );
  const { note } = backup;
  const head = (await git.resolve('HEAD')) ?? null;
  if (head !== note.commit || head === note.target) {
    // Unless HEAD is at the target, the user may have committed on top of half a checkout.
    const changed = head === note.target ? [] : await backup.findDebris();
    const theirs = await findStrangers(backup, changed);
    const debris = changed.filter((path) => !theirs.includes(path));
    if (debris.length > 0)
      throw refuse(
        `${listSome(debris)} may be left over from it`,
        'Check that with "git status" there, and commit it or undo it',
      );
    const notes = await keepHiddenEdits(backup, true);
    backup.discard();
    return { from: note.commit, notes };
  }
  // The user may have started a branch since. They stay on it.
  note.branch = await currentBranch(git);
  const strangers = await findStrangers(
    backup,
    note.paths.filter((path) => !note.hidden.includes(path)),
  );
  if (strangers.length > 0)
    throw refuse(`${listSome(strangers)} has been edited since`, 'Move that out of the repo');
  // A hidden edit that the user has changed again is theirs, and stays as it is now.
  backup.refresh(await findStrangers(backup, note.hidden));
  return { notes: await putBack(backup) };
}
