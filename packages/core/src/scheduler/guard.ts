import { messageOf, SuperRepoError } from '../errors';
import type { Task } from './plan';
import { CANCELLED, fail, OK, type Result, type Scope } from './scope';

/** Runs a task's body unless the run's guard finds it up to date. */
export async function runGuarded(
  task: Task,
  scope: Scope,
  body: () => Promise<Result>,
): Promise<Result & { upToDate?: true }> {
  const { guard } = scope.run.options;
  if (!guard || !task.files?.inputs || task.ready) return body();
  const controller = new AbortController();
  const stopListening = scope.zone.onHalt(() => controller.abort());
  try {
    const pass = await guard(
      task,
      { defaults: scope.defaults, changes: scope.env.changes },
      controller.signal,
    );
    const result = pass.upToDate
      ? { ...OK, upToDate: true as const }
      : scope.zone.halt
        ? CANCELLED
        : await body();
    // After `stop()` a body ends as a success, with its later steps not run.
    pass.close(result.status === 'ok' && !scope.zone.halt);
    return result;
  } catch (cause) {
    if (!(cause instanceof SuperRepoError)) throw cause;
    return fail(scope, {
      kind: 'throw',
      exitCode: 1,
      message: `failed: ${messageOf(cause)}`,
      cause,
    });
  } finally {
    stopListening();
  }
}
