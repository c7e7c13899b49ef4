import { SuperRepoError } from '@super-repo/core/errors';
import { quoteWords } from '@super-repo/core/process';
import { listSome } from '@super-repo/git';
import { checkOverrides } from '../versions/next';
import { abandon, asRecorded } from './abandon';
import { applyPlans } from './apply';
import type { Planned } from './job';
import { Journal, type Progress } from './journal';
import { lock } from './lock';
import { Planner, rowOf } from './plan';
import { relink } from './relink';
import { settle } from './settle';
import type { Host, Member, Released, ReleaseOptions, ReleaseRow, Request } from './types';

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
    if (host.signal?.aborted)
      throw new SuperRepoError('Interrupted while planning.', { code: 'INTERRUPTED' });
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
    if (hasWork && !(await options.confirm(questionFor(rows))))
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
      code: 'UNFINISHED',
      hint: `Finish it with "${command}", or give it up with "${host.command} --abandon".`,
    });
  if (given.push !== request.push || given.publish !== request.publish)
    for (const each of repos) each.isDone = false;
  return { ...request, push: given.push, publish: given.publish };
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

/** With several repos, the table of versions may have scrolled out of sight. */
function questionFor(rows: readonly ReleaseRow[]): string {
  const versions = rows.flatMap(({ name, version }) => (version ? `${name} ${version}` : []));
  return versions.length > 1 ? `Release? (${listSome(versions)})` : 'Release?';
}
