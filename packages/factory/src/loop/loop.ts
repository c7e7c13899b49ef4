import {
  chooseModel,
  hasKey,
  missingKey,
  totalTokens,
  type Usage,
  withoutKey,
} from '@super-repo/core/claude';
import {
  codeOf,
  type ErrorCode,
  messageOf,
  SuperRepoError,
  withHint,
} from '@super-repo/core/errors';
import { count } from '@super-repo/core/terminal';
import type { Item } from '../backlog/item';
import { type Backlog, readBacklog } from '../backlog/read';
import { branchOf, type Factory, type Limits, shipsToRemote, withReposInOrder } from '../factory';
import { checkShipping } from '../phases/preflight';
import { refuseTakenBranch } from '../phases/prepare';
import { describeTargets } from '../phases/push';
import { type ItemState, newItemState, readItemState, reopen } from '../state/item-state';
import { withLoopLock } from '../state/loop-lock';
import type { ItemPlan, LoopRun } from '../work/active-item';
import type { ItemResult, LoopEvent } from '../work/events';
import { isMachineFault } from '../work/faults';
import { LimitReached, resolveLimits } from '../work/limits';
import { runItem } from './item';
import { listWaits, pickNext, refuseUnready } from './next';
import { planItem } from './plan';

export interface LoopOptions {
  /** Only this item. */
  slug?: string | undefined;
  limits?: { [Name in keyof Limits]?: number | undefined } | undefined;
  model?: string | undefined;
  /** Say what would run, and change nothing. */
  dryRun?: boolean | undefined;
  signal?: AbortSignal | undefined;
  onEvent?: ((event: LoopEvent) => void) | undefined;
}

export interface LoopResult {
  /** Nothing failed, and nothing was cut short. */
  ok: boolean;
  /**
   * Why the loop ended. `unavailable` means that Claude was busy or unreachable. `error` means a
   * problem that waiting will not fix.
   */
  outcome: 'finished' | 'limit' | 'failures' | 'stopped' | 'unavailable' | 'error';
  /** The kind of error that ended it, if one did. */
  code?: ErrorCode;
  reason?: string;
  items: ItemResult[];
  broken: Backlog['broken'];
  usage: Usage;
}

type Ending = Pick<LoopResult, 'outcome' | 'code' | 'reason'>;

const MOST_FAILURES_IN_A_ROW = 3;

/** Works through the backlog until it is empty, or a limit or a fault ends the run. */
export async function runLoop(given: Factory, options: LoopOptions = {}): Promise<LoopResult> {
  const factory = await withReposInOrder(given);
  const limits = resolveLimits(factory.settings.limits, options.limits);
  const { slug, onEvent: emit = () => {} } = options;
  if (slug !== undefined) refuseUnready(readBacklog(factory), slug);
  const { usage } = newItemState();
  const items: ItemResult[] = [];
  const conclude = (ending: Ending, cutShort: boolean): LoopResult => {
    const broken = slug === undefined ? readBacklog(factory).broken : [];
    return {
      ok:
        !cutShort &&
        broken.length === 0 &&
        items.every(({ status }) => status === 'done' || status === 'planned'),
      ...ending,
      items,
      broken,
      usage,
    };
  };
  const record = (result: ItemResult): void => {
    items.push(result);
    emit({ type: 'item-end', ...result });
  };

  async function loop(run: LoopRun | undefined): Promise<LoopResult> {
    for (let started = 0, failures = 0; ; ) {
      // Read the backlog again each time, so that items can be added while the loop runs.
      const backlog = readBacklog(factory);
      const item = pickNext(backlog, items, slug);
      if (!item) {
        for (const text of slug === undefined ? listWaits(backlog, items) : [])
          emit({ type: 'warning', text });
        return conclude({ outcome: 'finished' }, false);
      }
      if (failures === MOST_FAILURES_IN_A_ROW)
        return conclude(
          { outcome: 'failures', reason: `${failures} items failed in a row.` },
          true,
        );
      if (started === limits.items)
        return conclude(
          {
            outcome: 'limit',
            reason: `The run reached its limit of ${count(limits.items, 'item')}.`,
          },
          false,
        );
      let began = false;
      try {
        const plan = await planItem(factory, item, backlog.items);
        started++;
        if (!run) {
          await refuseTakenBranch(plan, reopen(await readItemState(factory, item.slug)));
          const pushes = shipsToRemote(factory)
            ? `; would push ${await describeTargets(plan.repos, branchOf(item.slug))}`
            : '';
          record({
            slug: item.slug,
            status: 'planned',
            detail: `${branchOf(item.slug)} in ${plan.repos.map(({ name, commands }) => `${name} (${commands.checks?.join('; ') || 'no checks'})`).join(', ')}${pushes}`,
          });
          continue;
        }
        began = true;
        await checkRun(run, plan);
        emit({ type: 'item-start', slug: item.slug, title: item.title });
        const state = await runItem(run, plan);
        failures = state.failure === undefined ? 0 : failures + 1;
        record(await resultOf(factory, item, state));
      } catch (error) {
        const ending = run?.lock.signal.aborted
          ? ({
              outcome: 'stopped',
              code: 'INTERRUPTED',
              reason: 'It was stopped. Run it again to resume.',
            } as const)
          : endingOf(error);
        record({
          slug: item.slug,
          status: began ? 'pending' : 'refused',
          code: ending.code,
          detail: began ? 'it stays in the backlog' : (ending.reason ?? ''),
        });
        if (began) return conclude(ending, true);
      }
    }
  }

  if (options.dryRun) return loop(undefined);
  const model = chooseModel(options.model, factory.settings.model, 'factory.model');
  return withLoopLock(factory, 'super factory run', options.signal, (lock) =>
    loop({ factory, limits, model, lock, startedAt: Date.now(), usage, emit }),
  );
}

/** Before an item starts, checks for problems that would fail every item, such as a missing key. */
async function checkRun(run: LoopRun, { item, repos }: ItemPlan): Promise<void> {
  const { factory, limits, usage, startedAt, lock, emit } = run;
  lock.signal.throwIfAborted();
  if (!factory.settings.agent && !hasKey()) throw missingKey();
  if (totalTokens(usage) >= limits.tokens) throw new LimitReached('run', 'tokens', limits);
  if (Date.now() - startedAt >= limits.minutes * 60_000)
    throw new LimitReached('run', 'minutes', limits);
  const options = { signal: lock.signal, onStart: lock.onStart, env: withoutKey() };
  for (const repo of repos) {
    emit({ type: 'progress', slug: item.slug, phase: 'prepare', doing: `checking ${repo.name}` });
    const otherWay = `To do without ${repo.name}, leave it out of the item's "repos", or pick another item with "super factory run ITEM".`;
    await checkShipping(factory, repo, branchOf(item.slug), options, otherWay);
  }
}

function endingOf(error: unknown): Ending {
  const code = codeOf(error);
  if (!(error instanceof SuperRepoError)) {
    if (isMachineFault(error)) return { outcome: 'error', code, reason: messageOf(error) };
    throw error;
  }
  const reason = withHint(error);
  if (error instanceof LimitReached) return { outcome: 'limit', code, reason };
  return { outcome: code === 'CLAUDE_BUSY' ? 'unavailable' : 'error', code, reason };
}

async function resultOf(
  factory: Factory,
  { slug }: Item,
  { failure, failureCode, repos }: ItemState,
): Promise<ItemResult> {
  const pushed = factory.repos.filter(({ name }) => repos[name]?.pushed);
  const pushes = pushed.length > 0 ? `pushed ${await describeTargets(pushed, branchOf(slug))}` : '';
  if (failure !== undefined)
    return {
      slug,
      status: 'failed',
      code: failureCode ?? 'OVER_LIMIT',
      detail: pushes ? `${failure}\nBefore that, it ${pushes}.` : failure,
    };
  const shipped = Object.entries(repos).flatMap(([name, { commit, pr }]) =>
    commit ? [pr || name] : [],
  );
  return {
    slug,
    status: 'done',
    detail: `${branchOf(slug)} in ${shipped.join(', ')}${pushes && `; ${pushes}`}`,
  };
}
