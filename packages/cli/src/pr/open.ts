import { interruptedError, SuperRepoError } from '@super-repo/core/errors';
import {
  crossLink,
  editPull,
  isOpen,
  keepingLinks,
  type Linked,
  nameOfRepo,
  openPull,
  type Pull,
} from '@super-repo/git/github';
import { describeSending, pushEach } from '../commit/send';
import type { Push } from '../commit/types';
import { Journal } from '../stack/atomic/journal';
import { changeStack, previewStack } from '../stack/change';
import { readGraph } from '../stack/graph';
import { selectRepos } from '../stack/select';
import type { Stack } from '../stack/stack';
import { failure, type RepoResult, type Work, type WorkOptions } from '../stack/work';
import { type Planned, planPull } from './plan';

export interface PullRequestOptions extends WorkOptions {
  title?: string | undefined;
  body?: string | undefined;
  draft?: boolean | undefined;
  dryRun?: boolean | undefined;
}

export interface PullRequestResult
  extends RepoResult<'opened' | 'updated' | 'up-to-date' | 'planned' | 'skipped'> {
  url?: string | undefined;
  pushes?: Push[];
}

/** What has happened in one repo so far. */
interface Progress {
  plan: Planned;
  pull: Pull | undefined;
  pushes: Push[];
  fault?: Pick<PullRequestResult, 'status' | 'detail' | 'hint'>;
}

/**
 * Pushes each branch that is ahead of its base, and opens or updates its pull request, in
 * dependency order. Then it links them to each other.
 */
export function openPullRequests(
  stack: Stack,
  options: PullRequestOptions,
): Promise<PullRequestResult[]> {
  if (options.dryRun) return previewStack(stack, options, (work) => openAll(stack, options, work));
  return changeStack(stack, 'super pr', options, async (work) =>
    openAll(stack, options, work, await Journal.open(stack)),
  );
}

/** Without a journal this is a dry run. */
async function openAll(
  stack: Stack,
  options: PullRequestOptions,
  work: Work,
  journal?: Journal,
): Promise<PullRequestResult[]> {
  const { order, waitsFor } = await readGraph(stack);
  const chosen = new Set(selectRepos(stack, options, true));
  const plans = await work.each(
    order.filter((repo) => chosen.has(repo)),
    (repo) => planPull(repo, work),
  );
  const planOf = new Map(plans.map((plan) => [plan.name, plan]));
  // Maps each repo that failed, or that depends on one, to the repo that failed.
  const blocked = new Map<string, string>();
  const started = new Map<string, Progress>();
  for (const { name } of order) {
    const plan = planOf.get(name);
    const blocker = waitsFor
      .get(name)
      ?.map((other) => blocked.get(other))
      .find(Boolean);
    if (blocker) blocked.set(name, blocker);
    if (!plan) continue;
    if ('status' in plan) {
      if (plan.status === 'failed') blocked.set(name, name);
      continue;
    }
    const progress: Progress = { plan, pull: plan.pull, pushes: [] };
    started.set(name, progress);
    if (blocker) progress.fault = { status: 'skipped', detail: `${blocker} failed` };
    else await attempt(progress, work, () => pushAndOpen(progress, options, work, journal));
    if (progress.fault) blocked.set(name, blocker ?? name);
  }
  const linked = [...started].flatMap(([name, { plan, pull }]): Linked[] =>
    pull ? [{ name, route: plan.route, pull }] : [],
  );
  const names = order.map(({ name }) => name);
  for (const own of journal ? linked : []) {
    const progress = started.get(own.name) as Progress;
    if (progress.fault) continue;
    await attempt(progress, work, async () => {
      progress.pull = await crossLink(own, linked, names, work.options);
    });
  }
  return plans.map((plan) =>
    'status' in plan
      ? plan
      : { name: plan.name, ...resultOf(started.get(plan.name) as Progress, options) },
  );
}

async function attempt(progress: Progress, work: Work, step: () => Promise<void>): Promise<void> {
  const { repo } = progress.plan;
  try {
    if (work.options.signal?.aborted) throw interruptedError();
    work.step(repo, 'pull request');
    await step();
  } catch (error) {
    progress.fault = failure(repo.name, error);
  }
}

async function pushAndOpen(
  progress: Progress,
  { title, body, draft = false }: PullRequestOptions,
  work: Work,
  journal: Journal | undefined,
): Promise<void> {
  const { repo, route, branch, commit, base, pull, draft: written } = progress.plan;
  if (pull && !isOpen(pull)) return;
  const { pushes, faults } = await pushEach(repo, work, [{ branch, commit }], journal);
  progress.pushes = pushes;
  if (faults[0])
    throw new SuperRepoError(faults[0].detail, {
      code: faults[0].code,
      hint: faults[0].hint,
    });
  if (!journal) return;
  if (pull) {
    const change = { title, body: body === undefined ? body : keepingLinks(body, pull.body) };
    progress.pull = await editPull(route, pull, change, work.options);
  } else {
    const text = { title: title ?? written.title, body: body ?? written.body };
    progress.pull = await openPull(route, { ...text, base, commit, draft }, work.options);
  }
}

function resultOf(
  { plan, pull, pushes, fault }: Progress,
  { dryRun, draft }: PullRequestOptions,
): Omit<PullRequestResult, 'name'> {
  const facts = { url: pull?.url, ...(pushes.length > 0 && { pushes }) };
  const sent = describeSending({ pushes, faults: [] }, dryRun ? 'would push' : 'pushed').detail;
  const detail = (...parts: (string | undefined)[]): string =>
    [...parts, sent].filter(Boolean).join('; ');
  if (fault) return { ...fault, detail: detail(fault.detail, pull?.url), ...facts };
  if (pull && !isOpen(pull)) return { status: 'skipped', detail: `merged: ${pull.url}`, ...facts };
  if (dryRun) {
    const intent = pull
      ? `would update ${pull.url}`
      : `would open one into ${plan.base} of ${nameOfRepo(plan.route.repo)}`;
    return { status: 'planned', detail: detail(intent), ...facts };
  }
  const ifOld = pull === plan.pull && pushes.length === 0 ? 'up-to-date' : 'updated';
  return {
    status: plan.pull ? ifOld : 'opened',
    detail: detail(pull?.url),
    ...(draft && pull?.state === 'open' && { hint: 'It was open already, and is no draft.' }),
    ...facts,
  };
}
