import { SuperRepoError } from '@super-repo/core/errors';
import { asText } from '@super-repo/core/files';
import { count } from '@super-repo/core/terminal';
import { needsMoreThanPush, submodulesToPush } from '@super-repo/git';
import type { Journal } from '../stack/atomic/journal';
import { type Outcome, repoFault, type Work } from '../stack/work';
import type { NewCommit } from './apply';
import { obstacleOf, type Planned } from './plan';
import { describeSending, particularsOf, pushOf, type Sending, send } from './send';
import type { CommitResult, Push } from './types';

/**
 * The result of a dry run for one repo. `isHeldBack` says that an atomic commit would not start.
 */
export async function describePlanned(
  item: Planned,
  work: Work,
  isHeldBack: boolean,
): Promise<Outcome<CommitResult>> {
  const { repo, settings, before, branch, changes, leftOut, push } = item;
  const files = changes.map(({ path }) => asText(path));
  const obstacle = obstacleOf(push);
  const pushes: Push[] = [];
  if (push && !(push instanceof SuperRepoError) && !obstacle && !isHeldBack) {
    const submodules = await submodulesToPush(work.pusher(repo, settings), before.commit, files);
    pushes.push(pushOf(push, null, submodules));
  }
  return {
    status: 'planned',
    detail: detailOf(`${count(files.length, 'file')} on ${branch}`, pushes, leftOut),
    ...(obstacle && { hint: `It would be committed, but not pushed: ${obstacle.message}` }),
    ...(isHeldBack && { hint: 'It would not be committed, as another repo fails.' }),
    branch,
    files,
    ...(pushes.length > 0 && { pushes }),
  };
}

/** Pushes the new commit if that was planned, and returns the repo's result. */
export async function finishCommit(
  item: Planned,
  made: NewCommit | undefined,
  work: Work,
  journal: Journal,
): Promise<Outcome<CommitResult>> {
  if (!made) return { status: 'skipped', detail: 'no changes' };
  const { repo, settings, branch, leftOut, push } = item;
  const { commit, files } = made;
  const summary = `${commit.slice(0, 7)} on ${branch}, ${count(files.length, 'file')}`;
  const pushes: Push[] = [];
  const facts = (): Partial<CommitResult> => ({
    commit,
    branch,
    files,
    ...(pushes.length > 0 && { pushes }),
  });
  try {
    if (push instanceof SuperRepoError) throw push;
    if (push) {
      work.step(repo, 'pushing');
      await send(work.pusher(repo, settings), push, commit, pushes);
      journal.notePushed(repo.name, branch);
    }
    return {
      status: push ? 'pushed' : 'committed',
      detail: detailOf(summary, pushes, leftOut),
      ...facts(),
    };
  } catch (error) {
    const {
      code,
      detail,
      hint = '',
    } = describeSending({ pushes, faults: [repoFault(error)] }, 'pushed');
    const next = needsMoreThanPush(code) ? '' : '; "super push" sends it';
    return {
      status: 'failed',
      code,
      detail,
      ...facts(),
      hint: `${hint} The commit ${commit.slice(0, 7)} is kept${next}.`.trim(),
    };
  }
}

/** Adds the pushes that earlier atomic commits had left to a repo's result. */
export function withLeftOver(
  result: CommitResult,
  sending: Sending,
  dryRun: boolean,
): CommitResult {
  const pushes = [...(result.pushes ?? []), ...sending.pushes];
  const { code, detail, hint } = describeSending(sending, dryRun ? 'would push' : 'pushed');
  if (detail === '') return result;
  const sent = dryRun ? 'planned' : 'pushed';
  const status = result.status === 'skipped' ? sent : result.status;
  return {
    ...result,
    status: sending.faults.length > 0 ? 'failed' : status,
    code: result.code ?? code,
    detail: `${result.detail}; from an earlier atomic commit: ${detail}`,
    hint: (result.status === 'skipped' ? undefined : result.hint) ?? hint,
    ...(pushes.length > 0 && { pushes }),
  };
}

function detailOf(start: string, pushes: readonly Push[], leftOut: string | undefined): string {
  const more = pushes.flatMap((push) => [
    ...(push.commits > 1 ? [`with ${count(push.commits - 1, 'earlier commit')}`] : []),
    ...particularsOf(push),
  ]);
  return [[start, ...more].join(', '), leftOut].filter(Boolean).join('; ');
}
