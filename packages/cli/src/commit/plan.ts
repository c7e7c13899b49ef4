import { SuperRepoError } from '@super-repo/core/errors';
import { exists } from '@super-repo/core/files';
import {
  type Change,
  changesToStage,
  describeLeftOut,
  hiddenEdits,
  isPinned,
  type PushPlan,
  planPush,
  readSettings,
  readStatus,
  refuseSensitive,
  refuseStraySubmodules,
  type Settings,
  type Status,
  stagedChanges,
  unfinishedCheckout,
} from '@super-repo/git';
import { detachedHead, isPresent, refuseMovedOrigin, unfinishedWork } from '../stack/checkout';
import { describePin, findUnfetchedPin } from '../stack/pin';
import type { Repo } from '../stack/stack';
import { submoduleNoteOf } from '../stack/submodules/path';
import type { Outcome, Work } from '../stack/work';
import type { Branches } from './branches';
import type { CommitOptions, CommitResult } from './types';

/** A repo that has passed its checks and is ready for the commit. */
export interface Planned {
  name: string;
  repo: Repo;
  branch: string;
  before: Status;
  settings: Settings;
  changes: Change[];
  hidden: string[];
  /** Says which hidden edits are left out, if there are any. */
  leftOut: string | undefined;
  /** Undefined if pushing is off. An error if there is no remote: the commit is still made. */
  push: PushPlan | SuperRepoError | undefined;
}

/**
 * Checks one repo and its remote without changing them. Throws if it cannot be committed to.
 * `inner` holds the folders of the other repos inside it. If it has changes, it is noted in
 * `branches`, even if it then fails.
 */
export async function planCommit(
  repo: Repo,
  inner: readonly string[],
  work: Work,
  options: CommitOptions,
  branches: Branches,
): Promise<Planned | Outcome<CommitResult>> {
  if (!isPresent(repo)) return { status: 'skipped', detail: 'not cloned' };
  work.step(repo, 'checking');
  const git = work.git(repo);
  const gitDir = await git.gitDir();
  const halfDone = unfinishedCheckout(gitDir, '"super pull"');
  if (halfDone) throw halfDone;
  const before = await readStatus(git);
  const changes = options.staged
    ? stagedChanges(before)
    : (await changesToStage(git, before)).filter(({ path }) => !inner.includes(path));
  const hidden = await hiddenEdits(git);
  const leftOut = options.staged ? undefined : await describeLeftOut(git, hidden);
  const obstacle = await unfinishedWork(git, before);
  const pin = (await isPinned(git, repo.branch)) ? repo.branch : undefined;
  if (changes.length === 0 && (pin || !options.allowEmpty)) {
    const detached = before.branch === null && detachedHead().message;
    const notes = [
      obstacle?.message ?? (pin ? describePin(pin) : detached),
      before.changes.some(({ dirtyOnly }) => dirtyOnly) && 'a submodule has its own',
      leftOut,
    ];
    const hint = before.ahead ? `It is ${before.ahead} ahead: run "super push".` : undefined;
    return {
      status: 'skipped',
      detail: [options.staged ? 'nothing staged' : 'no changes', ...notes]
        .filter(Boolean)
        .join('; '),
      hint,
    };
  }
  if (before.branch !== null && !pin) branches.set(repo, before.branch);
  if (obstacle) throw obstacle;
  const staged = changes.find(({ path }) => inner.includes(path));
  if (staged)
    throw new SuperRepoError(`${staged.path} is staged, and is another repo of the stack`, {
      code: 'SENSITIVE_FILE',
      hint: 'Unstage it with "git restore --staged".',
    });
  const settings = await readSettings(git);
  const lastPin = pin ?? (await findUnfetchedPin(repo, work, settings));
  if (lastPin)
    throw new SuperRepoError(`it is ${describePin(lastPin)}`, {
      code: 'WRONG_BRANCH',
      hint: 'To work on it, set its "branch" in the config to a branch, and run "super pull".',
    });
  const { branch } = before;
  if (branch === null) throw detachedHead();
  if (exists(submoduleNoteOf(gitDir)) && changes.some(({ isSubmodule }) => isSubmodule))
    throw new SuperRepoError('its submodules have not followed the last checkout', {
      code: 'UNFINISHED',
      hint: 'Run "super pull" to finish that.',
    });
  const pushes = options.push !== false;
  if (pushes) refuseMovedOrigin(repo, settings);
  await refuseStraySubmodules(git, changes, pushes);
  await refuseSensitive(git, changes, work.gateRules(repo));
  const item = { name: repo.name, repo, branch, before, settings, changes, hidden, leftOut };
  return {
    ...item,
    push: pushes ? await planItsPush(item, work, options) : undefined,
  };
}

async function planItsPush(
  { repo, branch, before, settings }: Omit<Planned, 'push'>,
  work: Work,
  { atomic, dryRun }: CommitOptions,
): Promise<Planned['push']> {
  work.step(repo, 'checking its remote');
  const isInSync = before.ahead === 0 && before.behind === 0;
  const request = {
    branch,
    commit: before.commit,
    addsCommit: true,
    isInSync,
    mustAsk: atomic || dryRun,
  };
  const push = await planPush(work.pusher(repo, settings), request).catch((error) => {
    if (error instanceof SuperRepoError && settings.remotes.length === 0) return error;
    throw error;
  });
  const obstacle = obstacleOf(push);
  if (obstacle && (atomic || work.options.signal?.aborted)) throw obstacle;
  return push;
}

/** Why a push that is planned cannot be made. */
export function obstacleOf(push: Planned['push']): SuperRepoError | undefined {
  return push instanceof SuperRepoError ? push : push?.obstacle;
}
