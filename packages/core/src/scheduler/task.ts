import { formatDuration } from '../terminal';
import type { Failure, TaskStatus } from './events';
import type { StopOnError } from './options';
import type { Outcome, Step, Task } from './plan';
import { CANCELLED, FinalError, OK, type Result, type Scope, worst } from './scope';
import { runUnlessUpToDate, type Skip } from './up-to-date';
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
  const own = { ...scope, within: [...scope.within, task] };
  const concurrent = scope.concurrent || task.deps.length > 1;
  const needs = worst(
    await Promise.all(task.deps.map((dep) => run.runDependency(dep, { ...scope, concurrent }))),
  );

  const startedAt = Date.now();
  const starts = needs.status === 'ok' && !zone.closed;
  let result = starts ? OK : worst([needs, CANCELLED]);
  if (starts) run.emit({ type: 'task-start', name: task.name });
  let skip: Skip | undefined;
  if (starts) {
    const { claim } = run.options;
    const ended = await runUnlessUpToDate(
      task,
      scope,
      claim && ((signal) => claim(task, signal)),
      () => runWithHooks(task, scope, own, hooks),
    );
    skip = ended.skip;
    result = skip ? OK : ended;
  }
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
    upToDate: skip !== undefined,
    ...(skip === 'restored' && { restored: true }),
    ...failure,
  });
  await run.services?.release(task, zone);
  return result;
}

/** `own` is the scope of the body, which has the task's variables. */
async function runWithHooks(
  task: Task,
  scope: Scope,
  own: Scope,
  hooks: TaskHooks | undefined,
): Promise<Result & { skip?: Skip }> {
  const { runStep, options } = scope.run;
  const check =
    task.files?.inputs || task.files?.clean || task.files?.cache
      ? options.checkUpToDate
      : undefined;
  const body = (inner: Scope): Promise<Result> =>
    runUnlessUpToDate(
      task,
      inner,
      check && ((signal) => check(task, { within: own.within, changes: own.env.changes }, signal)),
      (listened, answer) => runAttempts(task, listened, answer?.beforeAttempt),
    );
  const before = task.before ? await runStep(task.before, scope) : OK;
  if (before.status !== 'ok') return before;
  const ended = await (hooks ? hooks.around(own, body) : body(own));
  const after = ended.status === 'ok' && task.after ? await runStep(task.after, scope) : OK;
  return after.status === 'ok' ? ended : after;
}

function statusOf(result: Result, started: boolean, released: boolean): TaskStatus {
  if (!started) return 'skipped';
  if (result.status === 'cancelled') return released ? 'succeeded' : 'stopped';
  return result.status === 'ok' ? 'succeeded' : 'failed';
}

async function runAttempts(
  task: Task,
  scope: Scope,
  prepare?: () => Promise<void>,
): Promise<Result> {
  const { count = 0, delayMs = 0 } = task.retries ?? {};
  for (let attempt = 1; attempt <= count; attempt++) {
    if (prepare && !scope.zone.closed) await prepare();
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
  if (prepare && !scope.zone.closed) await prepare();
  return runWithTimeout(task, scope);
}

async function runWithTimeout({ name, body, timeoutMs }: Task, scope: Scope): Promise<Result> {
  if (!body) return OK;
  if (timeoutMs === undefined) return scope.run.runStep(body, scope);
  const zone = scope.zone.child();
  const failure: Failure = {
    kind: 'timeout',
    code: 'TIMED_OUT',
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
    onOutput: undefined,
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
