import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { isFile } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';
import {
  type Git,
  hasSubmodules,
  hiddenEdits,
  readStatus,
  type Submodule,
  submodulePointers,
  submodulesOf,
} from '@super-repo/git';

/**
 * Throws if checking out `target` would remove, move or replace a submodule that holds the user's
 * work. git does not check for this.
 */
export async function refuseDroppingWork(git: Git, target: string): Promise<void> {
  if (!hasSubmodules(git)) return;
  for (const submodule of await droppedBetween(git, 'HEAD', target)) {
    const isAtRisk =
      (await hasWork(submodule)) ||
      ((await isReplaced(git, submodule, target)) && !(await isDisposable(submodule)));
    if (isAtRisk)
      throw new SuperRepoError(
        `its submodule ${submodule.path} would be removed, and has work or files of yours in it`,
        {
          code: 'WOULD_LOSE_WORK',
          hint: `Copy out your files and put your commits on a branch, then run: git submodule deinit -f ${quoteWords([submodule.path])}`,
        },
      );
    // git would either refuse, or leave the submodule's files among the folder's.
    const type = await git.attempt(['cat-file', '-t', `${target}:${submodule.path}`]);
    if (type.stdout.trim() === 'tree')
      throw new SuperRepoError(`its submodule ${submodule.path} would become a plain folder`, {
        code: 'SUBMODULE_MISMATCH',
        hint: `Take it out first, with: git submodule deinit ${quoteWords([submodule.path])}`,
      });
  }
}

/**
 * Deletes the checkouts of submodules that HEAD no longer has. Returns the paths of those that it
 * could not safely delete.
 */
export async function removeDropped(git: Git, before: string): Promise<string[]> {
  const kept: string[] = [];
  for (const submodule of await droppedBetween(git, before, 'HEAD')) {
    if (await isReplaced(git, submodule, 'HEAD')) continue;
    if ((await hasWork(submodule)) || !(await isDisposable(submodule))) kept.push(submodule.path);
    else rmSync(submodule.git.cwd, { recursive: true });
  }
  return kept;
}

async function droppedBetween(git: Git, from: string, to: string): Promise<Submodule[]> {
  const present = await submodulesOf(git, from);
  if (present.length === 0) return [];
  const staying = await submodulePointers(git, to);
  return present.filter(({ path }) => !staying.has(path));
}

async function hasWork({ git, recorded }: Submodule): Promise<boolean> {
  const { commit, changes } = await readStatus(git, 'normal');
  return commit !== recorded || changes.length > 0 || (await hiddenEdits(git)).length > 0;
}

/**
 * Whether the submodule's folder is safe to delete: it has no untracked or ignored files, and its
 * history is stored in the outer repo's git folder. Nested submodules must pass too.
 */
async function isDisposable({ git }: Submodule): Promise<boolean> {
  if (!isFile(join(git.cwd, '.git')) || (await git.run(['ls-files', '--others', '--directory'])))
    return false;
  for (const inner of await submodulesOf(git))
    if ((await hasWork(inner)) || !(await isDisposable(inner))) return false;
  return true;
}

/** Whether `tree` has something at the submodule's path, or a file in place of a parent folder. */
async function isReplaced(git: Git, { path }: Submodule, tree: string): Promise<boolean> {
  const parts = path.split('/');
  for (let depth = parts.length; depth > 0; depth--) {
    const { code, stdout } = await git.attempt([
      'cat-file',
      '-t',
      `${tree}:${parts.slice(0, depth).join('/')}`,
    ]);
    if (code === 0) return depth === parts.length || stdout.trim() !== 'tree';
  }
  return false;
}
