import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { allHiddenEdits, listSome, readSettings, readStatus } from '@super-repo/git';
import { holdsRoot, isPresent, UNHIDE, unfinishedWork } from '../stack/checkout';
import { fetchRepo } from '../stack/fetch';
import { recoverRepo } from '../stack/move/repo';
import { obtainCommit } from '../stack/pin';
import type { Repo, Stack } from '../stack/stack';
import { updateSubmodules } from '../stack/submodules/update';
import type { Outcome, Work } from '../stack/work';
import { cloneRepo } from './clone';
import { detachAt } from './detached';
import { HOLDS_LOCK, lockFileOf, type Place } from './lock-file';
import type { PullResult } from './types';

/** Reads the lock file, and returns the function that brings one repo to its commit. */
export async function lockedPull(
  stack: Stack,
  work: Work,
): Promise<(repo: Repo) => Promise<Outcome<PullResult>>> {
  const file = lockFileOf(stack);
  const lock = await file.read();
  if (!lock)
    throw new SuperRepoError(`There is no ${displayPath(file.path)}.`, {
      code: 'NOT_FOUND',
      hint: 'Write it with "super lock".',
    });
  return async (repo) => {
    if (holdsRoot(stack, repo)) return { status: 'skipped', detail: HOLDS_LOCK };
    const place = Object.hasOwn(lock.repos, repo.name) ? lock.repos[repo.name] : undefined;
    if (!place)
      throw new SuperRepoError('it is not in super.lock.json', {
        code: 'NOT_FOUND',
        hint: 'Run "super pull", then "super lock".',
      });
    const detail = `at ${place.commit.slice(0, 7)}`;
    if (isPresent(repo))
      return { status: (await checkOut(repo, work, place)) ? 'updated' : 'up-to-date', detail };
    await cloneRepo(stack, repo, work, place);
    return { status: 'cloned', detail };
  };
}

async function checkOut(repo: Repo, work: Work, { commit, branch }: Place): Promise<boolean> {
  await recoverRepo(repo, work);
  const git = work.git(repo).unstoppable();
  const status = await readStatus(git, 'no');
  const obstacle = await unfinishedWork(git, status);
  if (obstacle) throw obstacle;
  if (status.commit === commit && (await updateSubmodules(repo, work, null))) return true;
  if (status.changes.length > 0)
    throw new SuperRepoError('it has uncommitted changes', {
      code: 'UNCOMMITTED_CHANGES',
      hint: 'Commit or stash them first.',
    });
  const hidden = await allHiddenEdits(git);
  if (hidden.length > 0)
    throw new SuperRepoError(`it has a hidden edit to ${listSome(hidden)}`, {
      code: 'UNCOMMITTED_CHANGES',
      hint: UNHIDE,
    });
  if (status.commit === commit) return false;
  const settings = await ((await git.resolve(commit)) ? readSettings(git) : fetchRepo(repo, work));
  const name = settings.mainRemote ?? settings.remoteToFetch(status.branch);
  await obtainCommit(repo, work, name ? { repo, settings, name } : undefined, commit);
  await detachAt(repo, work, status, { commit }, branch);
  return true;
}
