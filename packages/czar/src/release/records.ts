import { join } from 'node:path';

/** The file that is there while `czar release` is unfinished in a checkout. */
export function releaseRecordOf(gitDir: string): string {
  return join(gitDir, 'super-repo-release.json');
}

/**
 * czar does not publish from a checkout that has this file. A tool that puts working copies in
 * place of installed packages keeps it there, with any contents, for as long as they stay.
 */
export function workingCopiesMarkOf(gitDir: string): string {
  return join(gitDir, 'super-repo-links.json');
}
