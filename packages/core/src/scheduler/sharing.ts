import { dependencyScope, refuseCycle, startTask } from './executions';
import type { Task } from './plan';
import { CANCELLED, type Result, type Scope, type Services, type TaskRun } from './scope';

// Decides when a task that is used twice runs only once.

/** Runs a task that a step or the command line names. */
export async function runMention(task: Task, scope: Scope): Promise<Result> {
  if (task.ready && (scope.concurrent || scope.run.services))
    return (await servicesOf(scope)).keepUp(task, scope);
  const earlier = scope.run.tasks.get(task.name);
  if (earlier?.unclaimed && (task.once || (task.once === undefined && !earlier.result))) {
    earlier.unclaimed = false;
    if (earlier.result?.status === 'ok') scope.run.emit({ type: 'task-reused', name: task.name });
    return join(earlier, task, scope);
  }
  return startTask(task, scope, false).done;
}

/** Runs a task as a dependency. If this run has already started the task, waits for its result. */
export async function runDependency(task: Task, scope: Scope): Promise<Result> {
  if (scope.zone.closed) return CANCELLED;
  if (task.ready) return (await servicesOf(scope)).need(task, scope);
  const earlier = scope.run.tasks.get(task.name);
  const usable = earlier && earlier.result?.status !== 'cancelled';
  return join(usable ? earlier : startTask(task, dependencyScope(scope), true), task, scope);
}

async function join(other: TaskRun, task: Task, scope: Scope): Promise<Result> {
  const cycle = refuseCycle(other, scope);
  if (cycle) return cycle;
  // If only the waiting task is halted, as by its timeout, the dependency keeps running for others.
  const result =
    (await scope.zone.unlessHalted(other.done)) ?? (scope.base.halt ? await other.done : CANCELLED);
  if (result.status === 'failed') scope.zone.report(result.failure);
  // Another task's timeout or failed attempt cancelled the dependency. Run it again for this task.
  return result.status === 'cancelled' && !scope.base.closed ? runDependency(task, scope) : result;
}

async function servicesOf({ run }: Scope): Promise<Services> {
  const { ServicePool } = await import('./services');
  run.services ??= new ServicePool(run);
  return run.services;
}
