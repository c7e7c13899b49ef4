import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { type Git, readStatus, type Status } from '@super-repo/core/git';
import { StoredFile } from '@super-repo/core/stored';
import { isPresent, refuseStranding, SWITCH, unfinishedWork } from '../stack/checkout';
import { fetchRepo } from '../stack/fetch';
import type { Repo, Stack } from '../stack/stack';
import { refuseDroppingWork } from '../stack/submodules/dropped';
import { updateSubmodules } from '../stack/submodules/update';
import type { Outcome, Work } from '../stack/work';
import { cloneRepo } from './clone';
import { lockFileOf, type Pin, pinSchema } from './lock-file';
import type { PullResult } from './types';

export async function pullLocked(
  stack: Stack,
  repos: readonly Repo[],
  work: Work,
): Promise<PullResult[]> {
  const file = lockFileOf(stack);
  const lock = await file.read();
  if (!lock)
    throw new SuperRepoError(`There is no ${displayPath(file.path)}.`, {
      hint: 'Write it with "super lock".',
    });
  return work.each(repos, async (repo): Promise<Outcome<PullResult>> => {
    const pin = Object.hasOwn(lock.repos, repo.name) ? lock.repos[repo.name] : undefined;
    if (!pin)
      throw new SuperRepoError('it is not in super.lock.json', {
        hint: 'Run "super pull", then "super lock".',
      });
    const present = isPresent(repo);
    if (!present) await cloneRepo(stack, repo, work);
    const moved = await checkOut(repo, work, pin, !present);
    const detail = `at ${pin.commit.slice(0, 7)}`;
    if (!present) return { status: 'cloned', detail };
    return { status: moved ? 'updated' : 'up-to-date', detail };
  });
}

async function checkOut(
  repo: Repo,
  work: Work,
  { commit, branch }: Pin,
  fresh: boolean,
): Promise<boolean> {
  const git = work.git(repo).unstoppable();
  const status = await readStatus(git, 'no');
  const obstacle = await unfinishedWork(git, status);
  if (obstacle) throw obstacle;
  if (status.commit === commit && (await updateSubmodules(repo, work, null))) return true;
  if (status.changes.length > 0)
    throw new SuperRepoError('it has uncommitted changes', { hint: 'Commit or stash them first.' });
  if (status.commit === commit) return false;
  const note = await detachNote(git);
  const earlier = await note.read();
  const isOurs = status.branch === null && earlier?.commit === status.commit;
  if (!isOurs) await refuseStranding(git, status);
  // Try a plain fetch first. A shallow clone gets an old commit only by fetching it by id.
  for (const what of [[], ['origin', commit]])
    if (!(await git.resolve(commit))) await fetchRepo(repo, work, what);
  await refuseDroppingWork(git, commit);
  note.write({
    commit,
    branch: (fresh ? branch : null) ?? status.branch ?? earlier?.branch ?? branch,
  });
  try {
    await git.run([...SWITCH, '--detach', commit]);
  } catch (error) {
    if (earlier) note.write(earlier);
    throw error;
  }
  await updateSubmodules(repo, work, status.commit);
  return true;
}

/**
 * Moves a repo that `--locked` detached back to its branch, unless the user has moved HEAD since.
 */
export async function returnToBranch(repo: Repo, work: Work, status: Status): Promise<boolean> {
  const git = work.git(repo).unstoppable();
  const note = await detachNote(git);
  const pin = await note.read();
  if (!pin?.branch || pin.commit !== status.commit) return false;
  await refuseDroppingWork(git, pin.branch);
  await git.run([...SWITCH, pin.branch]);
  rmSync(note.path);
  await updateSubmodules(repo, work, status.commit);
  return true;
}

/** The file that records which commit `--locked` checked out, and which branch to go back to. */
async function detachNote(git: Git): Promise<StoredFile<Pin>> {
  return new StoredFile(join(await git.gitDir(), 'super-repo-locked.json'), {
    version: 1,
    schema: pinSchema,
    advice: 'Delete that file.',
  });
}
