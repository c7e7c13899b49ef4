import { join } from 'node:path';

/** The file that exists from when a repo has moved until its submodules have followed. */
export function submoduleNoteOf(gitDir: string): string {
  return join(gitDir, 'super-repo-submodules.json');
}
