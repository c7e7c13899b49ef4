import { join } from 'node:path';
import { SuperRepoError } from '../errors';
import { displayPath, exists } from '../files';

/**
 * The folder in which super keeps what it needs to undo a checkout. If it is there when no super
 * command is running, that checkout was left half done.
 */
export function checkoutBackupOf(gitDir: string): string {
  return join(gitDir, 'super-repo-checkout');
}

export function checkoutNoteOf(gitDir: string): string {
  return join(checkoutBackupOf(gitDir), 'note.json');
}

/** Returns an error if a half-done checkout may have left files that are not the user's work. */
export function unfinishedCheckout(gitDir: string): SuperRepoError | undefined {
  if (!exists(checkoutNoteOf(gitDir))) return undefined;
  return new SuperRepoError(
    'a checkout was left half done, so some files may be from another commit',
    {
      hint: `Run "super pull" to put them back. If you have mended it yourself, delete ${displayPath(checkoutBackupOf(gitDir))}.`,
    },
  );
}

/** The file that is there while `czar release` is unfinished in a checkout. */
export function releaseRecordOf(gitDir: string): string {
  return join(gitDir, 'super-repo-release.json');
}

/** The file that is there while a checkout uses working copies of other repos. */
export function linkRecordOf(gitDir: string): string {
  return join(gitDir, 'super-repo-links.json');
}
