import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath, exists } from '@super-repo/core/files';

/**
 * The folder that holds what is needed to undo a checkout. If it is there when no command is
 * running, that checkout was left half done.
 */
export function checkoutBackupOf(gitDir: string): string {
  return join(gitDir, 'super-repo-checkout');
}

export function checkoutNoteOf(gitDir: string): string {
  return join(checkoutBackupOf(gitDir), 'note.json');
}

/**
 * Returns an error if a half-done checkout may have left files that are not the user's work.
 * `remedy` names the command that puts them back.
 */
export function unfinishedCheckout(
  gitDir: string,
  remedy = 'the pull or the switch again',
): SuperRepoError | undefined {
  if (!exists(checkoutNoteOf(gitDir))) return undefined;
  return new SuperRepoError(
    'a checkout was left half done, so some files may be from another commit',
    {
      code: 'UNFINISHED',
      hint: `Run ${remedy} to put them back. If you have mended it yourself, delete ${displayPath(checkoutBackupOf(gitDir))}.`,
    },
  );
}
