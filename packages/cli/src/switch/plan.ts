import { SuperRepoError } from '@super-repo/core/errors';
import {
  type Git,
  hiddenEdits,
  lastWords,
  readSettings,
  readStatus,
  type Status,
} from '@super-repo/git';
import { findBranch } from '../stack/branch';
import { SWITCH, unfinishedWork } from '../stack/checkout';
import { refuseStranding } from '../stack/detached';
import { pathsOf, refuseOverwriting } from '../stack/move/move';
import type { Repo } from '../stack/stack';
import { refuseDroppingWork } from '../stack/submodules/dropped';

export interface Switch {
  repo: Repo;
  before: Status;
  args: string[];
  /** Null if the repo has no commit, and the branch will have none either. */
  target: string | null;
  /** The switch creates the local branch. */
  isNew: boolean;
  /** The branch exists nowhere yet, and starts at HEAD. */
  isEmpty: boolean;
}

export interface SwitchOptions {
  create?: boolean | undefined;
  /** Leave a repo that lacks the branch, where otherwise it would fail. */
  whereExists?: boolean | undefined;
}

/** Checks one repo without changing it. Gives the reason instead if it needs no switch. */
export async function planSwitch(
  repo: Repo,
  git: Git,
  branch: string,
  { create = false, whereExists }: SwitchOptions,
): Promise<Switch | 'there' | 'lacking'> {
  const before = await readStatus(git, 'no');
  if (before.branch === branch) return 'there';
  // With --create, a branch of that name on somebody's fork is unlikely to be what the user means.
  const found = await findBranch(git, await readSettings(git), branch, create);
  if (!found && whereExists) return 'lacking';
  const obstacle = await unfinishedWork(git, before);
  if (obstacle) throw obstacle;
  if (!found) {
    const args = [...SWITCH, '--no-track', '--create', branch];
    if (create) return { repo, before, args, target: before.commit, isNew: true, isEmpty: true };
    throw new SuperRepoError(`it has no branch ${branch}`, {
      code: 'NO_SUCH_REF',
      hint: 'Pass --create or --where-exists, or fetch it with "super pull".',
    });
  }
  const { target } = found;
  await refuseStranding(git, before);
  await refuseDroppingWork(git, target);
  if (await git.isCheckedOut(branch)) {
    throw new SuperRepoError(`${branch} is checked out in another worktree`, {
      code: 'LOCKED',
      hint: 'See "git worktree list" there.',
    });
  }
  await git.attempt(['update-index', '-q', '--refresh']);
  const trial = await git.attempt([
    'read-tree',
    '--dry-run',
    '-m',
    '-u',
    ...(before.commit ? ['HEAD'] : []),
    target,
  ]);
  await refuseOverwriting(git, await pathsOf(git, before.commit, found), await hiddenEdits(git));
  if (trial.code !== 0 && before.changes.length === 0)
    throw new SuperRepoError(`git cannot check out ${branch}: ${lastWords(trial)}`, {
      code: 'CHECKOUT_FAILED',
    });
  if (trial.code !== 0)
    throw new SuperRepoError(`its local changes are in the way: ${lastWords(trial)}`, {
      code: 'WOULD_LOSE_WORK',
      hint: 'Commit or stash them first.',
    });
  return { repo, before, ...found, isEmpty: false };
}
