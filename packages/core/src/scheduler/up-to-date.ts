import { SuperRepoError } from '../errors';
import { enqueue } from '../terminal';
import type { UpToDateAnswer } from './options';
import type { Task } from './plan';
import { CANCELLED, describeThrow, fail, hasCompany, OK, type Result, type Scope } from './scope';

/** How work that did not have to be done came to be up to date. */
export type Skip = 'unchanged' | 'restored';

type Work = (scope: Scope, answer?: UpToDateAnswer) => Promise<Result>;

/** Runs `work`, unless `ask` finds that there is nothing to do. */
export async function runUnlessUpToDate(
  task: Task,
  scope: Scope,
  ask: ((signal: AbortSignal) => Promise<UpToDateAnswer>) | undefined,
  work: Work,
): Promise<Result & { skip?: Skip }> {
  if (!ask) return work(scope);
  const controller = new AbortController();
  const stopListening = scope.zone.onHalt(() => controller.abort());
  let answer: UpToDateAnswer | undefined;
  let result = CANCELLED;
  try {
    answer = await ask(controller.signal);
    if (answer.log) await replay(task, answer.log, scope);
    if (answer.upToDate) result = OK;
    else if (!scope.zone.halt) result = await work(listenedTo(scope, answer), answer);
    return answer.upToDate ? { ...OK, skip: answer.log ? 'restored' : 'unchanged' } : result;
  } catch (cause) {
    if (!(cause instanceof SuperRepoError)) throw cause;
    return fail(scope, describeThrow(cause));
  } finally {
    stopListening();
    // Work that `stop()` cut short ends as a success, but is not complete.
    await answer?.close(result.status === 'ok' && !scope.zone.halt);
  }
}

function listenedTo(scope: Scope, { onOutput }: UpToDateAnswer): Scope {
  if (!onOutput) return scope;
  return {
    ...scope,
    onOutput(fd, chunk) {
      scope.onOutput?.(fd, chunk);
      onOutput(fd, chunk);
    },
  };
}

/** Prints a kept log where the task's commands would have printed it. */
async function replay(
  { name }: Task,
  log: NonNullable<UpToDateAnswer['log']>,
  scope: Scope,
): Promise<void> {
  const sink = hasCompany(scope)
    ? await scope.run.options.openOutput?.(name, { task: name, readsStdin: false })
    : undefined;
  for (const [fd, chunk] of log) {
    if (scope.zone.halt) break;
    scope.onOutput?.(fd, chunk);
    await (sink ? sink.write(fd, chunk) : enqueue(fd, [chunk]));
  }
  await sink?.end();
}
