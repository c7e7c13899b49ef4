import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { tryLock } from '@super-repo/core/lock';
import { quoteWords } from '@super-repo/core/process';
import { checkOverrides } from '../versions/next';
import { applyPlans } from './apply';
import type { Planned } from './job';
import { Journal, type Progress } from './journal';
import { Planner, rowOf } from './plan';
import { settle, takeBack } from './settle';
import type { Host, Member, ReleaseRow, Request } from './types';
import { putBack } from './undo';

export interface ReleaseOptions extends Request {
  dryRun?: boolean | undefined;
  /** Give up the unfinished release. */
  abandon?: boolean | undefined;
  waitSeconds?: number | undefined;
  /** Is given the plan, even one that has problems or nothing to do. */
  onPlan(rows: readonly ReleaseRow[], isResumed: boolean): Promise<void>;
  confirm(question: string): Promise<boolean>;
}

export interface Released {
  /** `refused`: a check has failed, and nothing was changed. */
  outcome: 'nothing' | 'planned' | 'refused' | 'declined' | 'done' | 'failed' | 'abandoned';
  rows: ReleaseRow[];
  /** The command that finishes the release, if it is left unfinished. */
  unfinished?: string | undefined;
}

/** Plans a release, asks, and makes it. If one is unfinished, it finishes that instead. */
export async function release(host: Host, given: ReleaseOptions): Promise<Released> {
  const options = { ...given, as: checkOverrides(given) };
  const members = await host.members();
  const unlock = options.dryRun ? () => {} : await lock(host, members);
  try {
    const found = await Journal.open(host.journalPath);
    if (options.abandon) return await abandon(host, members, found, options);
    const journal = found?.hasBegun ? found : undefined;
    const request = journal ? resumed(host, members, journal, options) : requestOf(options);
    if (options.dryRun && journal?.data.repos.some(({ draft }) => draft))
      return await asRecorded(journal, options);
    const unfinished = journal?.data.command;
    const settles = journal && !options.dryRun;
    if (settles && !(await settle(host, members, journal, options.confirm)))
      return { outcome: 'declined', rows: journal.data.repos.map(rowOf), unfinished };
    // Settling may have changed the manifests that the members were read from.
    const settled = settles ? await host.members() : members;
    const plans = await new Planner(host, settled, request, journal).plan();
    if (host.signal?.aborted) throw new SuperRepoError('Interrupted while planning.');
    const rows = plans.map(({ row }) => row);
    await options.onPlan(rows, journal !== undefined);
    if (rows.some(({ status }) => status === 'failed'))
      return { outcome: 'refused', rows, unfinished };
    const hasWork = plans.some(({ job }) => job);
    if (!hasWork && !journal) {
      if (!options.dryRun) found?.remove();
      return { outcome: 'nothing', rows };
    }
    if (options.dryRun) return { outcome: 'planned', rows, unfinished };
    if (hasWork && !(await options.confirm('Release?')))
      return { outcome: 'declined', rows, unfinished };
    const running = begin(host, plans, request, journal);
    await applyPlans(plans, settled, { host, journal: running, waitSeconds: options.waitSeconds });
    return await end(host, running, rows);
  } finally {
    unlock();
  }
}

function requestOf({ as, pre, push, publish }: Request): Request {
  return { as, pre, push, publish };
}

/** The flags for going on. They may add the push or the publish, and may change nothing else. */
function resumed(
  host: Host,
  members: readonly Member[],
  { data }: Journal,
  given: Request,
): Request {
  const { request, repos, command } = data;
  const chosen = new Set(members.filter(({ isChosen }) => isChosen).map(({ name }) => name));
  const fits =
    (given.as ?? request.as) === request.as &&
    (given.pre ?? request.pre) === request.pre &&
    (given.push || !request.push) &&
    (given.publish || !request.publish) &&
    repos.every(({ name, isDone }) => isDone || chosen.has(name));
  if (!fits)
    throw new SuperRepoError('An earlier release is unfinished, and it had other flags or repos.', {
      hint: `Finish it with "${command}", or give it up with "${host.command} --abandon".`,
    });
  if (given.push !== request.push || given.publish !== request.publish)
    for (const each of repos) each.isDone = false;
  return { ...request, push: given.push, publish: given.publish };
}

/** Shows the journal as it is. A dry run must not undo half-made edits, and cannot plan on top of them. */
async function asRecorded(
  { data }: Journal,
  { onPlan, abandon }: ReleaseOptions,
): Promise<Released> {
  const stepsOf = ({ commit, draft }: Progress): string[] => [
    ...(draft ? ['undo its half-made edits'] : []),
    ...(abandon && commit ? ['take back its commit and its tag, unless they are pushed'] : []),
  ];
  const rows = data.repos.map(
    (each): ReleaseRow =>
      each.isDone ? rowOf(each) : { ...rowOf(each), status: 'planned', steps: stepsOf(each) },
  );
  await onPlan(rows, true);
  return { outcome: 'planned', rows, unfinished: data.command };
}

/** Writes the plan down, before anything is changed. */
function begin(
  host: Host,
  plans: readonly Planned[],
  request: Request,
  earlier: Journal | undefined,
): Journal {
  const repos = plans.flatMap(({ row: { name, current, version, tag, why }, job }): Progress[] => {
    const before = earlier?.of(name);
    if (!job) return before ? [{ ...before, isDone: true }] : [];
    const commit = typeof job.commit === 'string' ? job.commit : undefined;
    const branch = job.survey.branch ?? '';
    return [
      {
        published: [],
        isUnlinked: false,
        ...before,
        name,
        branch,
        current,
        version,
        tag,
        why,
        followed: job.followed,
        commit,
        isDone: false,
      },
    ];
  });
  const { as, pre, push, publish } = request;
  const flags = [
    ...(as ? ['--as', as] : []),
    ...(pre ? ['--pre', pre] : []),
    ...(push ? [] : ['--no-push']),
    ...(publish ? ['--publish'] : []),
    ...(host.choice ?? []),
  ];
  const journal = new Journal(host.journalPath, {
    command: `${host.command} ${quoteWords(flags)}`.trim(),
    request,
    repos,
  });
  journal.save();
  return journal;
}

async function end(host: Host, journal: Journal, rows: ReleaseRow[]): Promise<Released> {
  await relink(host, journal, rows);
  const { repos, command } = journal.data;
  const isOver =
    !journal.hasBegun || repos.every(({ isDone, isUnlinked }) => isDone && !isUnlinked);
  if (isOver) journal.remove();
  const hasFailed =
    !isOver || rows.some(({ status }) => status === 'failed' || status === 'waiting');
  return { outcome: hasFailed ? 'failed' : 'done', rows, unfinished: isOver ? undefined : command };
}

/** Restores the links, after a failure too. After Ctrl-C, that is left to the next run. */
async function relink(host: Host, journal: Journal, rows: readonly ReleaseRow[]): Promise<void> {
  const unlinked = journal.data.repos.filter(({ isUnlinked }) => isUnlinked);
  if (unlinked.length === 0 || host.signal?.aborted) return;
  const faults = await host.relink?.(unlinked.map(({ name }) => name));
  for (const progress of unlinked) {
    const fault = faults?.get(progress.name);
    if (fault)
      rows
        .find(({ name }) => name === progress.name)
        ?.warnings.push(`Its links are not restored: ${fault}`);
    else journal.update(progress, { isUnlinked: false });
  }
}

async function abandon(
  host: Host,
  members: readonly Member[],
  journal: Journal | undefined,
  options: ReleaseOptions,
): Promise<Released> {
  if (!journal) throw new SuperRepoError('There is no unfinished release to give up.');
  const shown = await asRecorded(journal, options);
  if (options.dryRun) return shown;
  const agrees =
    (await options.confirm('Give it up?')) &&
    (await settle(host, members, journal, options.confirm));
  if (!agrees) return { ...shown, outcome: 'declined' };
  const rows: ReleaseRow[] = [];
  for (const progress of journal.data.repos) {
    const member = members.find(({ name, absence }) => name === progress.name && !absence);
    const detail =
      member && !progress.isDone ? await takeBack(member, progress, journal) : undefined;
    const warnings =
      member && progress.setAside
        ? await putBack(member.git, progress.setAside, progress.commit)
        : [];
    rows.push(
      progress.isDone
        ? rowOf(progress)
        : { ...rowOf(progress), status: 'abandoned', detail, warnings },
    );
  }
  await relink(host, journal, rows);
  journal.remove();
  return { outcome: 'abandoned', rows };
}

/** Keeps `czar release` and `super release` out of each other's repos. Gives the way to unlock. */
async function lock(host: Host, members: readonly Member[]): Promise<() => void> {
  const held: (() => void)[] = [];
  const unlock = (): void => {
    for (const each of held) each();
  };
  for (const { name, git } of members.filter(({ isChosen, absence }) => isChosen && !absence)) {
    const path = join(await git.gitDir(), 'super-repo-release.lock');
    const taken = tryLock(path, host.command);
    if ('release' in taken) held.push(taken.release);
    else {
      unlock();
      const { purpose, pid, host: machine } = taken.owner;
      throw new SuperRepoError(`"${purpose}" is at work in ${name} (pid ${pid} on ${machine}).`, {
        hint: `Wait for it to end. If that machine is gone, delete ${displayPath(path)}.`,
      });
    }
  }
  return unlock;
}
