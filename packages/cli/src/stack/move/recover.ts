import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath, exists } from '@super-repo/core/files';
import { type Git, listSome, operationIn } from '@super-repo/core/git';
import { stopOrphan } from '@super-repo/core/process';
import { Backup } from './backup';
import { findStrangers, hasHeadMoved, keepHiddenEdits, putBack } from './put-back';

/** What `recoverCheckout` found. `from` is set if the move had been completed, from that commit. */
export interface Recovery {
  from?: string | null;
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
  if (backup.note.git) await stopOrphan(backup.note.git);
  const refuse = (reason: string, remedy: string): SuperRepoError =>
    new SuperRepoError(`a checkout was left half done, and ${reason}`, {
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
  if (await hasHeadMoved(backup)) {
    await keepHiddenEdits(backup);
    backup.discard();
    return { from: backup.note.commit };
  }
  const strangers = await findStrangers(
    backup,
    backup.note.paths.filter((path) => !backup.note.hidden.includes(path)),
  );
  if (strangers.length > 0)
    throw refuse(`${listSome(strangers)} has been edited since`, 'Move that out of the repo');
  // A hidden edit that the user has changed again is theirs, and stays as it is now.
  backup.refresh(await findStrangers(backup, backup.note.hidden));
  await putBack(backup);
  return {};
}
