import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { isDirectory } from '@super-repo/core/files';
import { StoredFile } from '@super-repo/core/stored';
import {
  type Git,
  gitDirOf,
  hasSubmodules,
  readSettings,
  remoteError,
  submodulePointers,
} from '@super-repo/git';
import * as z from 'zod/mini';
import { SWITCH } from '../checkout';
import { moveCheckout } from '../move/move';
import { recoverCheckout } from '../move/recover';
import type { Repo } from '../stack';
import type { Work } from '../work';
import { refuseDroppingWork, removeDropped } from './dropped';
import { checkOutFirst, finishCheckout, isHalfCheckedOut } from './first-checkout';
import { listFollowed } from './list';
import { submoduleNoteOf } from './path';

/** Pass this as `before` when the repo had no commit. */
export const NO_COMMIT = '0';

/**
 * Moves submodules to the commits that HEAD records, after HEAD has moved from `before`. Leaves a
 * submodule alone if the user has moved it. If an update fails, the next call finishes it, even
 * without a `before`. Returns whether there was anything to do.
 */
export async function updateSubmodules(
  repo: Repo,
  work: Work,
  before: string | null,
): Promise<boolean> {
  const git = work.git(repo);
  if (!before && !hasSubmodules(git)) return false;
  const note = new StoredFile(submoduleNoteOf(await git.gitDir()), {
    version: 1,
    schema: z.object({ from: z.array(z.string().check(z.regex(/^[\da-f]+$/))) }),
    advice: 'Delete that file, and run "git submodule update --init --recursive" there.',
  });
  const from = [...((await note.read())?.from ?? []), ...(before ? [before] : [])];
  if (from.length === 0) return false;
  if (hasSubmodules(git)) {
    note.write({ from });
    work.step(repo, 'updating submodules');
  }
  await follow(repo, work, git, from).catch((error) => {
    if (!(error instanceof SuperRepoError)) throw error;
    throw new SuperRepoError(error.message, {
      code: error.code,
      hint: `The repo itself has moved. ${error.hint ?? 'Deal with that.'} Then run "super pull" to finish.`,
    });
  });
  rmSync(note.path, { force: true });
  return true;
}

/**
 * Updates the submodules of one checkout, then their own submodules. `git submodule update` would
 * overwrite ignored files, so it is used only for a submodule's first checkout.
 */
async function follow(repo: Repo, work: Work, git: Git, from: readonly string[]): Promise<void> {
  for (const before of from)
    for (const path of await removeDropped(git, before))
      work.note(
        `${repo.name}: ${path} is no submodule any more, and stays, as it has files of yours.`,
      );
  if (!hasSubmodules(git)) return;
  const wanted = await submodulePointers(git, 'HEAD');
  const earlier = await Promise.all(from.map((commit) => submodulePointers(git, commit)));
  const reach = async (place: Git, args: string[]): Promise<void> => {
    const result = await work.reach(repo, { git: place, args, url: repo.url ?? '' });
    if (result.code !== 0) throw remoteError('updating its submodules', result);
  };
  for (const { path, key, url, isInitialised } of await listFollowed(git)) {
    const commit = wanted.get(path);
    const inner = work.git({ path: join(git.cwd, path) });
    if (commit === undefined || !isDirectory(inner.cwd)) continue;
    const submodule = (...args: string[]): string[] => [
      '--literal-pathspecs',
      'submodule',
      '--quiet',
      ...args,
      '--',
      path,
    ];
    // The user may have set their own URL. Keep it unless the URL in .gitmodules has changed.
    for (const before of from) {
      const old = await git.attempt(['config', '--blob', `${before}:.gitmodules`, `${key}.url`]);
      if (old.code === 0 && old.stdout.trim() !== url) await git.run(submodule('sync'));
    }
    if (!gitDirOf(inner.cwd)) {
      const isNew = earlier.some((pointers) => !pointers.has(path));
      if (isNew || isInitialised)
        await checkOutFirst(inner.cwd, key, () =>
          reach(git, submodule('update', '--init', '--recursive')),
        );
      continue;
    }
    const name = relative(repo.path, inner.cwd);
    const recorded = earlier.map((pointers) => pointers.get(path) ?? NO_COMMIT);
    const obtain = async (): Promise<void> => {
      const remote = (await readSettings(inner)).mainRemote ?? 'origin';
      for (const what of [[], ['--', remote, commit]])
        if (!(await inner.resolve(commit)))
          await reach(inner, ['fetch', '--no-recurse-submodules', ...what]);
    };
    if (await isHalfCheckedOut(inner)) {
      await obtain();
      await finishCheckout(inner.unstoppable(), commit);
    }
    await recoverCheckout(inner);
    const at = (await inner.resolve('HEAD')) ?? '';
    if (at !== commit && !recorded.includes(at)) {
      work.note(
        `${repo.name}: the submodule ${name} stays at ${at.slice(0, 7)}, where you had it.`,
      );
      continue;
    }
    if (at !== commit) {
      await obtain();
      await refuseDroppingWork(inner, commit);
      await moveCheckout(inner, {
        args: [...SWITCH, '--detach', commit],
        target: commit,
        failure: 'git failed',
      }).catch((error) => {
        if (!(error instanceof SuperRepoError)) throw error;
        throw new SuperRepoError(`its submodule ${name} cannot follow: ${error.message}`, {
          code: 'SUBMODULE_MISMATCH',
        });
      });
    }
    await follow(repo, work, inner, recorded);
  }
}
