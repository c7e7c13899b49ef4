import { SuperRepoError } from '@super-repo/core/errors';

import { type Git, lastWords, readStatus, type Status } from '@super-repo/core/git';
import { count } from '@super-repo/core/terminal';
import { changeStack } from '../stack/change';
import { detachedHead, isPresent, unfinishedWork } from '../stack/checkout';
import { fetchRepo } from '../stack/fetch';
import { selectRepos } from '../stack/select';
import type { Repo, Stack } from '../stack/stack';
import { refuseDroppingWork } from '../stack/submodules/dropped';
import { NO_COMMIT, updateSubmodules } from '../stack/submodules/update';
import type { Outcome, Work } from '../stack/work';
import { cloneRepo, removeDrafts } from './clone';
import { rebaseRepo } from './rebase';
import type { PullOptions, PullResult } from './types';

/** Clones missing repos and fast-forwards the rest. It never merges, resets or stashes. */
export function pullStack(stack: Stack, options: PullOptions = {}): Promise<PullResult[]> {
  const repos = selectRepos(stack, options);
  return changeStack(stack, 'super pull', options, async (work) => {
    removeDrafts(stack);
    if (options.locked) return (await import('./locked')).pullLocked(stack, repos, work);
    return work.each(repos, async (repo): Promise<Outcome<PullResult>> => {
      if (isPresent(repo)) return update(repo, work, options.rebase ?? false);
      await cloneRepo(stack, repo, work);
      const { branch, commit } = await readStatus(work.git(repo).unstoppable(), 'no');
      if (commit) return { status: 'cloned', detail: branch ?? repo.branch };
      return {
        status: 'cloned',
        detail: 'no commits',
        hint: 'The remote is empty, or its HEAD names no branch; then set "branch" in the config.',
      };
    });
  });
}

async function update(repo: Repo, work: Work, rebase: boolean): Promise<Outcome<PullResult>> {
  const settings = await fetchRepo(repo, work);
  // Ctrl-C does not stop commands that change files: a short wait is better than half a checkout.
  const git = work.git(repo).unstoppable();
  let status = await readStatus(git, 'no');
  const obstacle = await unfinishedWork(git, status);
  if (obstacle) return { status: 'skipped', detail: obstacle.message, hint: obstacle.hint };
  const returned =
    status.branch === null && (await (await import('./locked')).returnToBranch(repo, work, status));
  if (returned) status = await readStatus(git, 'no');
  const { branch, upstream } = status;
  if (branch === null)
    return { status: 'skipped', detail: detachedHead().message, hint: detachedHead().hint };
  const { ahead, behind } = await distance(git, status);
  if (ahead === null || behind === null) {
    return {
      status: 'skipped',
      detail:
        settings.remotes.size === 0
          ? 'no remote'
          : `${branch} has no upstream${upstream ? `: ${upstream} is gone` : ''}`,
    };
  }
  const notes = [
    returned && `back on ${branch}`,
    !returned && repo.branch && repo.branch !== branch && `on ${branch}, not ${repo.branch}`,
  ];
  const detail = (first: string | false): string | undefined =>
    [first, ...notes].filter(Boolean).join('; ') || undefined;
  if (behind === 0) {
    const caughtUp = await updateSubmodules(repo, work, null);
    return {
      status: returned || caughtUp ? 'updated' : 'up-to-date',
      detail: detail(ahead > 0 ? `${ahead} ahead` : caughtUp && 'its submodules'),
    };
  }
  if (ahead > 0 && !rebase)
    throw new SuperRepoError(`diverged, ${ahead} ahead, ${behind} behind`, {
      hint: 'Run "super pull --rebase", or merge it yourself.',
    });
  await refuseDroppingWork(git, '@{upstream}');
  work.step(repo, ahead > 0 ? 'rebasing' : 'fast-forwarding');
  await (ahead > 0 ? rebaseRepo(repo, work, status, settings) : fastForward(git));
  await updateSubmodules(repo, work, status.commit ?? NO_COMMIT);
  return {
    status: 'updated',
    detail: detail(`${count(behind, 'new commit')}${ahead > 0 ? `, ${ahead} rebased` : ''}`),
  };
}

/**
 * Returns how far the branch is ahead and behind. git reports neither for a clone that was made
 * while its remote was empty, so that case is counted here.
 */
async function distance(git: Git, status: Status): Promise<Pick<Status, 'ahead' | 'behind'>> {
  if (status.commit !== null || status.upstream === null) return status;
  const tip = await git.resolve(`refs/remotes/${status.upstream}`);
  return { ahead: 0, behind: tip ? Number(await git.run(['rev-list', '--count', tip])) : 0 };
}

async function fastForward(git: Git): Promise<void> {
  // By default git replaces an ignored file, such as .env, that the new commits add.
  const result = await git.attempt([
    'merge',
    '--quiet',
    '--ff-only',
    '--no-squash',
    '--no-autostash',
    '--no-overwrite-ignore',
    '@{upstream}',
  ]);
  if (result.code !== 0)
    throw new SuperRepoError(`cannot fast-forward: ${lastWords(result)}`, {
      hint: 'Nothing was changed.',
    });
}
