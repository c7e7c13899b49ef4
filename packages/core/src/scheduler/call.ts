import { LIMITS } from '../errors';
import { GRACE_MS } from '../process';
import type { Failure } from './events';
import type { CallStep, Step } from './plan';
import {
  CANCELLED,
  describeThrow,
  envRequestOf,
  FinalError,
  fail,
  OK,
  type Result,
  type Scope,
} from './scope';
import { applyStopRule } from './task';
import { Zone } from './zone';

const waiting = new Set<() => void>();
const reportStuck = (): void => {
  for (const giveUp of [...waiting]) giveUp();
};

/** Runs a function step, and then whatever it returns. */
export async function runCall(step: CallStep, scope: Scope): Promise<Result> {
  if (scope.zone.closed) return CANCELLED;
  scope.onWork?.();
  let next: Step | undefined;
  try {
    next = await awaitCall(step, scope);
  } catch (cause) {
    const isExcused = scope.zone.halt && !(cause instanceof FinalError);
    return isExcused ? CANCELLED : fail(scope, describeThrow(cause));
  }
  scope.run.functions ??= 'finished';
  if (scope.zone.halt) return CANCELLED;
  if (!next) return OK;
  if (scope.depth >= LIMITS.taskDepth) {
    const message = `nests more than ${LIMITS.taskDepth} steps deep. Does a function return its own script?`;
    return fail(scope, { kind: 'throw', code: 'COMMAND_FAILED', exitCode: 1, message });
  }
  scope.run.grown = true;
  return scope.run.runStep(next, { ...scope, depth: scope.depth + 1 });
}

function failLate(cause: unknown, scope: Scope): void {
  const failure = describeThrow(cause);
  if (!scope.run.isOver) fail({ ...scope, zone: scope.run.root }, failure);
  else {
    process.emitWarning(`Work that ${scope.task?.name} left running ${failure.message}`);
    process.exitCode = failure.exitCode;
  }
}

async function runWithin(step: Step, scope: Scope): Promise<Failure | undefined> {
  const name = scope.task?.name ?? 'the run';
  if (scope.depth >= LIMITS.taskDepth)
    return {
      kind: 'throw',
      code: 'COMMAND_FAILED',
      name,
      exitCode: 1,
      message: `nests more than ${LIMITS.taskDepth} steps deep`,
    };
  const zone: Zone = new Zone(
    (failure) => applyStopRule(zone, failure, scope.run.options.stopOnError),
    scope.zone,
  );
  scope.run.grown = true;
  const result = await scope.run.runStep(step, { ...scope, zone, depth: scope.depth + 1 });
  zone.leave();
  if (result.status === 'cancelled')
    return { kind: 'throw', code: 'INTERRUPTED', name, exitCode: 1, message: 'was stopped' };
  return result.status === 'failed' ? result.failure : undefined;
}

/** A function cannot be killed. We abort its signal, and stop waiting after the grace period. */
function awaitCall(step: CallStep, scope: Scope): Promise<Step | undefined> {
  const controller = new AbortController();
  const undo: (() => void)[] = [];
  return new Promise<Step | undefined>((resolve, reject) => {
    const abandon = (): void => resolve(undefined);
    const giveUp = (): void =>
      reject(new Error('its function never finished, and nothing is left that could finish it'));
    if (waiting.size === 0) process.on('beforeExit', reportStuck);
    waiting.add(giveUp);
    undo.push(
      () => waiting.delete(giveUp) && waiting.size === 0 && process.off('beforeExit', reportStuck),
      scope.zone.onHalt(() => {
        scope.run.functions = 'stopped';
        controller.abort();
        const timer = setTimeout(abandon, GRACE_MS).unref();
        scope.run.onRepeatedSignal.add(abandon);
        undo.push(
          () => clearTimeout(timer),
          () => scope.run.onRepeatedSignal.delete(abandon),
        );
      }),
    );
    const { outcome, error } = scope.ending ?? {};
    step
      .call({
        env: scope.run.options.environment(envRequestOf(scope, step)),
        signal: controller.signal,
        outcome,
        error,
        run: (inner) => runWithin(inner, scope),
        failLate: (cause) => failLate(cause, scope),
      })
      .then(resolve, reject);
  }).finally(() => {
    for (const action of undo) action();
  });
}
