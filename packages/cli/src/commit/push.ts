import { isPinned, readStatus } from '@super-repo/git';
import { Journal } from '../stack/atomic/journal';
import { foreseeJournal, type UnfinishedCommits } from '../stack/atomic/settle';
import { changeStack, previewStack } from '../stack/change';
import { detachedHead, isPresent } from '../stack/checkout';
import { describePin } from '../stack/pin';
import { selectRepos } from '../stack/select';
import type { Repo, Stack } from '../stack/stack';
import type { Outcome, Work } from '../stack/work';
import { describePush, describeSending, pushEach, type Wanted } from './send';
import type { PushOptions, PushResult } from './types';

/**
 * Pushes each stack repo that is ahead, and any commit that an atomic commit has not pushed yet.
 * With `dryRun`, it asks the remotes and only reports the pushes.
 */
export function pushStack(stack: Stack, options: PushOptions = {}): Promise<PushResult[]> {
  const repos = selectRepos(stack, options, true);
  const pushAll = async (work: Work, journal?: Journal): Promise<PushResult[]> => {
    const unfinished = await foreseeJournal(stack, work);
    return work.each(repos, (repo) => pushRepo(repo, work, options, unfinished, journal));
  };
  if (options.dryRun) return previewStack(stack, options, pushAll);
  return changeStack(stack, 'super push', options, async (work) =>
    pushAll(work, await Journal.open(stack)),
  );
}

async function pushRepo(
  repo: Repo,
  work: Work,
  { forceWithLease }: PushOptions,
  unfinished: UnfinishedCommits,
  journal: Journal | undefined,
): Promise<Outcome<PushResult>> {
  if (!isPresent(repo)) return { status: 'skipped', detail: 'not cloned' };
  const git = work.git(repo);
  const { branch, commit: head } = await readStatus(git, 'no');
  const undone = unfinished.undone.find(
    (entry) => entry.name === repo.name && entry.branch === branch && entry.commit === head,
  );
  const commit = undone ? undone.before : head;
  const wanted = [
    ...(branch && commit ? [{ branch, commit, mayReplace: forceWithLease }] : []),
    ...leftOver(repo, unfinished, branch),
  ];
  const sending = await pushEach(repo, work, wanted, journal);
  const { pushes, faults } = sending;
  if (faults.length > 0)
    return {
      status: 'failed',
      ...describeSending(sending, journal ? 'pushed' : 'would push'),
      ...(pushes.length > 0 && { pushes }),
    };
  if (pushes.length > 0)
    return {
      status: journal ? 'pushed' : 'planned',
      detail: pushes.map(describePush).join('; '),
      pushes,
    };
  if (branch !== null) return { status: 'skipped', detail: 'nothing to push' };
  const pin = (await isPinned(git, repo.branch)) && repo.branch;
  return { status: 'skipped', detail: pin ? describePin(pin) : detachedHead().message };
}

/** The commits that earlier atomic commits left in a repo, on branches other than `handled`. */
export function leftOver(
  repo: Repo,
  { pending }: UnfinishedCommits,
  handled?: string | null,
): Wanted[] {
  return pending
    .filter(({ name, branch }) => name === repo.name && branch !== handled)
    .map(({ branch, commit }) => ({ branch, commit, isLeftOver: true }));
}
