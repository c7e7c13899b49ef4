import { SuperRepoError } from '@super-repo/core/errors';
import { exists } from '@super-repo/core/files';
import { count } from '@super-repo/core/terminal';
import { gitDirOf, readSettings, readStatus, type Settings, type Status } from '@super-repo/git';
import { changeStack } from '../stack/change';
import { detachedHead, isPresent, unfinishedWork } from '../stack/checkout';
import { forgetNote } from '../stack/detached';
import { fetchRepo } from '../stack/fetch';
import { NothingMoved } from '../stack/move/move';
import { moveRepo, recoverRepo } from '../stack/move/repo';
import { hideClones, outerFirst, outerReposOf } from '../stack/nested';
import { findPin } from '../stack/pin';
import { selectRepos } from '../stack/select';
import type { Repo, Stack } from '../stack/stack';
import { updateSubmodules } from '../stack/submodules/update';
import { rememberClones } from '../stack/unlisted';
import type { Outcome, Work } from '../stack/work';
import { cloneRepo, removeDrafts } from './clone';
import { followPin, notePin, returnToBranch } from './detached';
import { rebaseRepo } from './rebase';
import { findOwnRewrite } from './rewritten';
import type { PullOptions, PullResult } from './types';
import { compareWithUpstream } from './upstream';

/** Clones missing repos and fast-forwards the rest. It never merges, resets or stashes. */
export function pullStack(stack: Stack, options: PullOptions = {}): Promise<PullResult[]> {
  const repos = withOuterRepos(stack, selectRepos(stack, options));
  return changeStack(stack, 'super pull', options, async (work) => {
    removeDrafts(stack);
    const pullOne = options.locked
      ? await (await import('./locked')).lockedPull(stack, work)
      : (repo: Repo): Promise<Outcome<PullResult>> =>
          isPresent(repo) ? update(repo, work, options.rebase ?? false) : clone(stack, repo, work);
    const results = await work.inOrder(repos, await outerFirst(stack), pullOne);
    await hideClones(stack);
    await rememberClones(stack);
    return results;
  });
}

/** Adds each repo that must be cloned before one of these can be cloned inside it. */
function withOuterRepos(stack: Stack, chosen: readonly Repo[]): Repo[] {
  const repos = new Set(chosen);
  for (const repo of repos) {
    const outer = outerReposOf(stack).get(repo);
    if (outer && !repo.linked && !exists(repo.path) && !gitDirOf(outer.path)) repos.add(outer);
  }
  return stack.repos.filter((repo) => repos.has(repo));
}

async function clone(stack: Stack, repo: Repo, work: Work): Promise<Outcome<PullResult>> {
  await cloneRepo(stack, repo, work);
  const git = work.git(repo).unstoppable();
  const { branch, commit } = await readStatus(git, 'no');
  if (commit === null)
    return {
      status: 'cloned',
      detail: 'no commits',
      hint: 'The remote is empty, or its HEAD names no branch; then set "branch" in the config.',
    };
  if (branch !== null || !repo.branch) return { status: 'cloned', detail: branch ?? undefined };
  return { status: 'cloned', detail: await notePin(git, { name: repo.branch, commit }) };
}

async function update(repo: Repo, work: Work, rebase: boolean): Promise<Outcome<PullResult>> {
  await recoverRepo(repo, work);
  const settings = await fetchRepo(repo, work);
  const git = work.git(repo).unstoppable();
  const status = await readStatus(git, 'no');
  const obstacle = await unfinishedWork(git, status);
  if (obstacle) return { status: 'skipped', detail: obstacle.message, hint: obstacle.hint };
  const pin = await findPin(repo, work, settings);
  if (pin) return followPin(repo, work, status, pin);
  if (status.branch !== null) {
    await forgetNote(git);
    const result = await updateBranch(repo, work, settings, status, rebase);
    const isElsewhere = result.status !== 'skipped' && repo.branch && repo.branch !== status.branch;
    return isElsewhere ? adding(result, `on ${status.branch}, not ${repo.branch}`) : result;
  }
  const branch = await returnToBranch(repo, work, settings, status);
  if (!branch)
    return { status: 'skipped', detail: detachedHead().message, hint: detachedHead().hint };
  // The return has succeeded, so the report must name it even if the update fails.
  const result = await updateBranch(
    repo,
    work,
    await readSettings(git),
    await readStatus(git, 'no'),
    rebase,
  ).catch((error) => {
    if (!(error instanceof SuperRepoError)) throw error;
    throw new SuperRepoError(`back on ${branch}, then: ${error.message}`, {
      code: error.code,
      hint:
        error instanceof NothingMoved
          ? `Nothing else was changed. ${error.advice}`.trim()
          : error.hint,
    });
  });
  return adding({ ...result, status: 'updated' }, `back on ${branch}`);
}

async function updateBranch(
  repo: Repo,
  work: Work,
  settings: Settings,
  status: Status,
  rebase: boolean,
): Promise<Outcome<PullResult>> {
  const git = work.git(repo).unstoppable();
  const upstream = await compareWithUpstream(git, settings, status);
  if (typeof upstream === 'string') return { status: 'skipped', detail: upstream };
  const { ref, ahead, behind, removed } = upstream;
  if (behind === 0 && !(rebase && removed > 0)) {
    const caughtUp = await updateSubmodules(repo, work, null);
    const notes = [
      ahead > 0 && `${ahead} ahead`,
      removed > 0 && `${removed} of them removed upstream`,
      caughtUp && 'its submodules',
    ];
    return {
      status: caughtUp ? 'updated' : 'up-to-date',
      detail: notes.filter(Boolean).join(', ') || undefined,
      ...(removed > 0 && { hint: 'Run "super pull --rebase" to drop what was removed.' }),
    };
  }
  const rewritten = await findOwnRewrite(repo, git, settings, status, upstream);
  if (rewritten) return rewritten;
  if (ahead > 0 && !rebase)
    throw new SuperRepoError(`diverged, ${ahead} ahead, ${behind} behind`, {
      code: 'DIVERGED',
      hint:
        removed > 0
          ? 'Its upstream was force-pushed. Run "super pull --rebase".'
          : 'Run "super pull --rebase", or merge it yourself.',
    });
  const target = await git.run(['rev-parse', '--verify', ref]);
  work.step(repo, ahead > 0 ? 'rebasing' : 'fast-forwarding');
  if (ahead > 0)
    await rebaseRepo(repo, work, settings, status, { target, base: upstream.forkPoint ?? target });
  else
    await moveRepo(repo, work, {
      args: [...FAST_FORWARD, ref],
      target,
      failure: 'cannot fast-forward',
    });
  // git leaves out a commit whose change is upstream already.
  const rebased = ahead > 0 ? await git.countCommits('HEAD', [target]) : 0;
  const notes = [
    count(behind, 'new commit'),
    rebased > 0 && `${rebased} rebased`,
    removed > 0 && `${removed} dropped`,
  ];
  return {
    status: 'updated',
    detail: notes.filter(Boolean).join(', '),
    ...(removed > 0 && {
      hint: `A force-push had removed what was dropped. The branch was at ${status.commit?.slice(0, 7)}.`,
    }),
  };
}

// By default git replaces an ignored file, such as .env, that the new commits add.
const FAST_FORWARD = [
  'merge',
  '--quiet',
  '--ff-only',
  '--no-squash',
  '--no-autostash',
  '--no-overwrite-ignore',
];

function adding(result: Outcome<PullResult>, note: string): Outcome<PullResult> {
  return { ...result, detail: [result.detail, note].filter(Boolean).join('; ') };
}
