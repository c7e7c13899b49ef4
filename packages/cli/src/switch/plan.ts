import { SuperRepoError } from '@super-repo/core/errors';
import {
  type Git,
  isPinned,
  lastWords,
  pinPatterns,
  readRefs,
  readSettings,
  readStatus,
  type Status,
} from '@super-repo/git';
import { findRemoteBranch, localBranch } from '../stack/branch';
import { currentBranch, SWITCH, unfinishedWork } from '../stack/checkout';
import { refuseStranding } from '../stack/detached';
import { type BeforeMove, readBeforeMove, refuseOverwriting } from '../stack/move/before';
import type { Repo } from '../stack/stack';
import { refuseDroppingWork } from '../stack/submodules/dropped';

export interface Switch {
  repo: Repo;
  before: Status;
  planned: BeforeMove | undefined;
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
): Promise<Switch | 'pinned' | 'there' | 'lacking'> {
  const ref = `refs/heads/${branch}`;
  const refs = await readRefs(git, [ref, ...pinPatterns(repo.branch)]);
  if (await isPinned(git, repo.branch, refs)) return 'pinned';
  if ((await currentBranch(git)) === branch) return 'there';
  const local = refs.get(ref);
  // With --create, a branch of that name on somebody's fork is unlikely to be what the user means.
  const found = local
    ? localBranch(branch, local.id)
    : await findRemoteBranch(git, await readSettings(git), branch, create);
  if (!found && whereExists) return 'lacking';
  const before = await readStatus(git);
  const obstacle = await unfinishedWork(git, before);
  if (obstacle) throw obstacle;
  if (!found) {
    const args = [...SWITCH, '--no-track', '--create', branch];
    const target = before.commit;
    const planned = create && target ? await readBeforeMove(git, before, { target }) : undefined;
    if (create) return { repo, before, planned, args, target, isNew: true, isEmpty: true };
    throw new SuperRepoError(`it has no branch ${branch}`, {
      code: 'NO_SUCH_REF',
      hint: 'Pass --create or --where-exists, or fetch it with "super pull".',
    });
  }
  const { target } = found;
  await refuseStranding(git, before);
  await refuseDroppingWork(git, target);
  if (local?.isCheckedOut) {
    throw new SuperRepoError(`${branch} is checked out in another worktree`, {
      code: 'LOCKED',
      hint: 'See "git worktree list" there.',
    });
  }
  const planned = await readBeforeMove(git, before, found);
  await refuseOverwriting(git, planned);
  if (before.changes.some(({ unstaged }) => unstaged !== '?'))
    await refuseChangesInTheWay(git, before, target);
  return { repo, before, planned, ...found, isEmpty: false };
}

/** Has git try the checkout, without writing any file. */
async function refuseChangesInTheWay(git: Git, before: Status, target: string): Promise<void> {
  await git.attempt(['update-index', '-q', '--refresh']);
  const trial = await git.attempt([
    'read-tree',
    '--dry-run',
    '-m',
    '-u',
    ...(before.commit ? ['HEAD'] : []),
    target,
  ]);
  if (trial.code !== 0)
    throw new SuperRepoError(`its local changes are in the way: ${lastWords(trial)}`, {
      code: 'WOULD_LOSE_WORK',
      hint: 'Commit or stash them first.',
    });
}
