import { SuperRepoError } from '@super-repo/core/errors';
import {
  explainRemoteFault,
  type Git,
  pushBranch,
  readStatus,
  remoteFaultOf,
  type Status,
} from '@super-repo/core/git';
import type { Captured } from '@super-repo/core/process';
import { count } from '@super-repo/core/terminal';
import { Journal } from '../stack/atomic/journal';
import { changeStack } from '../stack/change';
import {
  detachedHead,
  isPresent,
  readSettings,
  refuseMovedOrigin,
  type Settings,
} from '../stack/checkout';
import { selectRepos } from '../stack/select';
import type { Repo, Stack } from '../stack/stack';
import type { Outcome, RepoResult, Work, WorkOptions } from '../stack/work';

export type PushResult = RepoResult<'pushed' | 'skipped'>;

/**
 * Pushes each stack repo that is ahead, and any branch that an atomic commit has not pushed yet. It
 * never force-pushes.
 */
export function pushStack(stack: Stack, options: WorkOptions = {}): Promise<PushResult[]> {
  const repos = selectRepos(stack, options, true);
  return changeStack(stack, 'super push', options, async (work) => {
    const journal = await Journal.open(stack);
    return work.each(repos, async (repo): Promise<Outcome<PushResult>> => {
      if (!isPresent(repo)) return { status: 'skipped', detail: 'not cloned' };
      const status = await readStatus(work.git(repo), 'no');
      const { branch } = status;
      if (
        branch !== null &&
        status.ahead === null &&
        !leftToPush(repo, journal).includes(branch) &&
        (await countUnpushed(work.git(repo), branch)) > 0
      )
        await refuseDeleted(work.git(repo), status);
      const result = await pushIfAhead(
        repo,
        [...(branch === null ? [] : [branch]), ...leftToPush(repo, journal)],
        work,
        journal,
      );
      return result.status === 'skipped' && branch === null
        ? { status: 'skipped', detail: detachedHead().message }
        : result;
    });
  });
}

/** Pushes only the branches that an earlier atomic commit left unpushed. */
export function finishPushes(
  repos: readonly Repo[],
  work: Work,
  journal: Journal,
): Promise<PushResult[]> {
  const waiting = repos.filter((repo) => leftToPush(repo, journal).length > 0);
  return work.each(waiting, (repo) => pushIfAhead(repo, leftToPush(repo, journal), work, journal));
}

/**
 * Throws if the branch has been deleted on origin. That usually means it was merged, and a push
 * would bring it back.
 */
export async function refuseDeleted(git: Git, { branch, upstream, ahead }: Status): Promise<void> {
  if (upstream !== `origin/${branch}` || ahead !== null) return;
  const isRemoteEmpty =
    (await git.run(['for-each-ref', '--count=1', 'refs/remotes/origin'])) === '';
  if (isRemoteEmpty) return;
  throw new SuperRepoError(`${upstream} has been deleted`, {
    hint: 'If it was merged, switch to another branch. To create it again, run "git push" there.',
  });
}

function leftToPush({ name }: Repo, journal: Journal): string[] {
  return journal.data.unpushed.filter((entry) => entry.name === name).map(({ branch }) => branch);
}

async function pushIfAhead(
  repo: Repo,
  branches: readonly string[],
  work: Work,
  journal: Journal,
): Promise<Outcome<PushResult>> {
  const sent: string[] = [];
  for (const branch of new Set(branches)) {
    const ahead = await countUnpushed(work.git(repo), branch);
    if (ahead === 0) journal.notePushed(repo.name, branch);
    else {
      await pushRepo(repo, branch, work, journal).catch(async (error) => {
        if (
          !(error instanceof SuperRepoError) ||
          branch === (await work.git(repo).unstoppable().run(['branch', '--show-current']))
        )
          throw error;
        throw new SuperRepoError(
          [...sent.map((each) => `pushed ${each}`), `on ${branch}, ${error.message}`].join('; '),
          {
            hint: `An atomic commit is left on ${branch}. Switch to it and mend that, or give it up with "git branch -f" there.`,
          },
        );
      });
      sent.push(`${count(ahead, 'commit')} on ${branch}`);
    }
  }
  return sent.length > 0
    ? { status: 'pushed', detail: sent.join(', ') }
    : { status: 'skipped', detail: 'nothing to push' };
}

/**
 * Counts the commits that origin's branch of the same name lacks. If origin has no such branch,
 * counts the commits that are on none of origin's branches.
 */
async function countUnpushed(git: Git, branch: string): Promise<number> {
  const tip = await git.resolve(`refs/heads/${branch}`);
  if (tip === undefined) return 0;
  const known = (await git.resolve(`refs/remotes/origin/${branch}`)) ?? '--remotes=origin';
  return Number(await git.run(['rev-list', '--count', tip, '--not', known]));
}

export async function pushRepo(
  repo: Repo,
  branch: string,
  work: Work,
  journal: Journal,
): Promise<void> {
  const git = work.git(repo);
  const settings = await readSettings(git);
  refuseMovedOrigin(repo, settings);

  work.step(repo, 'pushing');
  const result = await work.reach(repo, originOf(settings), (options) =>
    pushBranch(git, { remote: 'origin', branch, mayTrack: true }, options),
  );
  if (result.code === 0) return journal.notePushed(repo.name, branch);
  throw work.remoteError('push', result, explainRemoteFault(result), adviceFor(result));
}

function adviceFor(failedPush: Captured): string {
  const isBehind = /^!\t.*\[rejected\]/m.test(failedPush.stdout);
  if (isBehind) return 'Run "super pull --rebase" first.';
  if (remoteFaultOf(failedPush) === 'rejected') return 'Deal with that reason.';
  return "Check the network, and the repo's pre-push hook.";
}

export function originOf({ remotes }: Settings): string {
  const url = remotes.get('origin');
  if (url !== undefined) return url;
  throw new SuperRepoError('it has no remote "origin" to push to', {
    hint: 'Add one with "git remote add origin URL", or use --no-push.',
  });
}
