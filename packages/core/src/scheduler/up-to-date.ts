import { SuperRepoError } from '../errors';
import type { Task } from './plan';
import { CANCELLED, describeThrow, fail, OK, type Result, type Scope } from './scope';

/** Runs a task's body, unless the run's up-to-date check finds that there is nothing to do. */
export async function runUnlessUpToDate(
  task: Task,
  scope: Scope,
  body: () => Promise<Result>,
): Promise<Result & { upToDate?: true }> {
  const { checkUpToDate } = scope.run.options;
  if (!checkUpToDate || !task.files?.inputs || task.ready) return body();
  const controller = new AbortController();
  const stopListening = scope.zone.onHalt(() => controller.abort());
  try {
    const { upToDate, close } = await checkUpToDate(
      task,
      { defaults: scope.defaults, changes: scope.env.changes },
      controller.signal,
    );
    if (upToDate) {
      close(!scope.zone.halt);
      return { ...OK, upToDate };
    }
    const result = scope.zone.halt ? CANCELLED : await body();
    // A body that `stop()` cut short ends as a success, but has not done all of its work.
    close(result.status === 'ok' && !scope.zone.halt);
    return result;
  } catch (cause) {
    if (!(cause instanceof SuperRepoError)) throw cause;
    return fail(scope, describeThrow(cause));
  } finally {
    stopListening();
  }
}
