import { mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath, exists } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';
import { type Git, listSome } from '@super-repo/git';

/** Calls `checkOut` to fill a submodule's folder. If that fails, it empties the folder again. */
export async function checkOutFirst(
  folder: string,
  key: string,
  checkOut: () => Promise<void>,
): Promise<void> {
  const wasEmpty = readdirSync(folder).length === 0;
  await checkOut().catch((error) => {
    // Half a first checkout would look like the user's edits. Its history stays in .git.
    if (wasEmpty) {
      rmSync(folder, { recursive: true, force: true });
      mkdirSync(folder);
    }
    if (!(error instanceof SuperRepoError)) throw error;
    const skip = quoteWords(['git', 'config', `${key}.update`, 'none']);
    throw new SuperRepoError(error.message, {
      code: error.code,
      hint: `To do without it, run "${skip}" there.`,
    });
  });
}

/** git writes the index last, so a submodule without one was killed in its first checkout. */
export async function isHalfCheckedOut(git: Git): Promise<boolean> {
  return !exists(join(await git.gitDir(), 'index'));
}

/** Writes the files that a killed first checkout did not get to. It replaces no file. */
export async function finishCheckout(git: Git, commit: string): Promise<void> {
  const index = join(await git.gitDir(), 'index');
  const problem = `the checkout of ${displayPath(git.cwd)} was left half done`;
  if (exists(`${index}.lock`))
    throw new SuperRepoError(problem, {
      code: 'UNFINISHED',
      hint: `If no git is running there, delete ${displayPath(`${index}.lock`)}.`,
    });
  const draft = `${index}-super-repo`;
  const env = { GIT_INDEX_FILE: draft };
  await git.run(['update-ref', '--no-deref', 'HEAD', commit]);
  await git.run(['read-tree', commit], { env });
  const input = await git.run(['ls-files', '-z', '--deleted'], { env });
  await git.run(['checkout-index', '--index', '-z', '--stdin'], { env, input });
  await git.run(['update-index', '-q', '--refresh'], { env });
  const differing = await git.list(['diff-files', '-z', '--name-only', '--ignore-submodules'], {
    env,
  });
  if (differing.length > 0)
    throw new SuperRepoError(
      `${problem}, and ${listSome(differing)} is cut off, or has been edited`,
      {
        code: 'UNFINISHED',
        hint: 'Delete that, or move it away.',
      },
    );
  renameSync(draft, index);
}
