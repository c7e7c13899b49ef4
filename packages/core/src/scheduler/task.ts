import { formatDuration } from '../terminal';
import type { Failure, TaskStatus } from './events';
import type { StopOnError } from './options';
import type { Outcome, Step, Task } from './plan';
import { CANCELLED, FinalError, OK, type Result, type Scope, worst } from './scope';
import { runUnlessUpToDate } from './up-to-date';
import { Zone } from './zone';

export interface TaskHooks {
  /** Wraps the task's body, including all of its retries. */
  around(scope: Scope, body: (scope: Scope) => Promise<Result>): Promise<Result>;
}

/** One task from start to end: dependencies, hooks, body and `finally`. */
export async function runTask(task: Task, outer: Scope, hooks?: TaskHooks): Promise<Result> {
  const { run } = outer;
  const zone = outer.zone.child();
  const scope = { ...outer, zone };
  const own = { ...scope, defaults: { ...scope.defaults, ...task.env } };
  const concurrent = scope.concurrent || task.deps.length > 1;
  const needs = worst(
    await Promise.all(task.deps.map((dep) => run.runDependency(dep, { ...scope, concurrent }))),
  );

  const startedAt = Date.now();
  const starts = needs.status === 'ok' && !zone.closed;
  let result = starts ? OK : worst([needs, CANCELLED]);
  if (starts) run.emit({ type: 'task-start', name: task.name });
  let upToDate = false;
  const body = async (inner: Scope): Promise<Result> => {
    const ended = await runUnlessUpToDate(task, inner, () => runAttempts(task, inner));
    upToDate = ended.upToDate ?? false;
    return upToDate ? OK : ended;
  };
  if (result.status === 'ok' && task.before) result = await run.runStep(task.before, scope);
  if (result.status === 'ok') result = await (hooks ? hooks.around(own, body) : body(own));
  if (result.status === 'ok' && task.after) result = await run.runStep(task.after, scope);
  // Only this task was halted, not the run around it: a service that it needs has died.
  if (zone.halt?.reason === 'failure' && zone.halt !== outer.zone.halt) {
    result = { status: 'failed', failure: zone.halt.failure };
  }
  if (task.cleanup) result = worst([result, await runCleanup(task.cleanup, own, result)]);
  zone.leave();

  const status = statusOf(
    result,
    starts,
    hooks !== undefined && zone.halt?.reason === 'stop' && !run.root.halt,
  );
  const failure = result.status === 'failed' ? { failure: result.failure } : {};
  run.emit({
    type: 'task-end',
    name: task.name,
    status,
    durationMs: Date.now() - startedAt,
    upToDate,
    ...failure,
  });
  await run.services?.release(task, zone);
  return result;
}

function statusOf(result: Result, started: boolean, released: boolean): TaskStatus {
  if (!started) return 'skipped';
  if (result.status === 'cancelled') return released ? 'succeeded' : 'stopped';
  return result.status === 'ok' ? 'succeeded' : 'failed';
}

async function runAttempts(task: Task, scope: Scope): Promise<Result> {
  const { count = 0, delayMs = 0 } = task.retries ?? {};
  for (let attempt = 1; attempt <= count; attempt++) {
    // Each attempt but the last has its own zone, so that its failure does not stop the run.
    let isFinal = false;
    const zone: Zone = new Zone((failure) => {
      isFinal ||= failure.cause instanceof FinalError;
      applyStopRule(zone, failure, scope.run.options.stopOnError);
    }, scope.zone);
    const result = await runWithTimeout(task, { ...scope, zone });
    zone.leave();
    if (result.status !== 'failed') return result;
    if (scope.zone.closed || isFinal) {
      scope.zone.report(result.failure);
      return result;
    }
    scope.run.emit({
      type: 'retry',
      name: task.name,
      attempt: attempt + 1,
      attempts: count + 1,
      failure: result.failure,
    });
    await scope.zone.sleep(delayMs);
  }
  return runWithTimeout(task, scope);
}

async function runWithTimeout({ name, body, timeoutMs }: Task, scope: Scope): Promise<Result> {
  if (!body) return OK;
  if (timeoutMs === undefined) return scope.run.runStep(body, scope);
  const zone = scope.zone.child();
  const failure: Failure = {
    kind: 'timeout',
    name,
    exitCode: 124,
    message: `timed out after ${formatDuration(timeoutMs)}`,
  };
  const halt = { reason: 'timeout', failure } as const;
  const expire = (): void => {
    if (zone.halt) return;
    zone.stop(halt);
    zone.report(failure);
  };
  // The timeout starts with the first command or function, so waiting for a slot does not count.
  let timer: NodeJS.Timeout | undefined;
  let over = false;
  const onWork = (): void => {
    scope.onWork?.();
    if (!over) timer ??= setTimeout(expire, timeoutMs);
  };
  const result = await scope.run.runStep(body, { ...scope, zone, onWork });
  over = true;
  clearTimeout(timer);
  zone.leave();
  return zone.halt === halt ? { status: 'failed', failure } : result;
}

/** `finally` has a zone of its own, which only a repeated signal stops. */
async function runCleanup(cleanup: Step, scope: Scope, result: Result): Promise<Result> {
  const zone = new Zone(scope.zone.report);
  const giveUp = (): void => {
    zone.stop({ reason: 'stop' });
  };
  scope.run.onRepeatedSignal.add(giveUp);
  const ending = {
    outcome: outcomeOf(result, scope),
    error: result.status === 'failed' ? result.failure.message : undefined,
  };
  const cleaned = await scope.run.runStep(cleanup, {
    ...scope,
    zone,
    base: zone,
    ending,
    tap: undefined,
  });
  scope.run.onRepeatedSignal.delete(giveUp);
  return cleaned;
}

function outcomeOf(result: Result, { zone }: Scope): Outcome {
  if (result.status === 'ok') return 'success';
  if (zone.halt?.reason === 'signal') return 'interrupted';
  if (result.status === 'failed') return result.failure.kind === 'timeout' ? 'timeout' : 'failure';
  return zone.halt?.reason === 'timeout' ? 'timeout' : 'stopped';
}

/**
 * Applies `stopOnError` to a zone: `full` stops it, and `soft` only keeps new work from starting.
 */
export function applyStopRule(zone: Zone, failure: Failure, rule: StopOnError = 'full'): void {
  if (rule === 'full') zone.stop({ reason: 'failure', failure });
  if (rule === 'soft') zone.drain();
}
