import type { Task } from './plan';
import { CANCELLED, fail, type Result, type Scope, type TaskRun } from './scope';
import type { Services } from './services';
import { runTask, type TaskHooks } from './task';

// Decides when two uses of a task are one execution.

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

/** Runs a task that another needs, unless this run has already done so. */
export async function runDependency(task: Task, scope: Scope): Promise<Result> {
  if (scope.zone.closed) return CANCELLED;
  if (task.ready) return (await servicesOf(scope)).need(task, scope);
  const earlier = scope.run.tasks.get(task.name);
  const usable = earlier && earlier.result?.status !== 'cancelled';
  return join(usable ? earlier : startTask(task, dependencyScope(scope), true), task, scope);
}

export function dependencyScope(scope: Scope): Scope {
  return {
    ...scope,
    zone: scope.base,
    defaults: {},
    env: { ...scope.env },
    capped: true,
    tap: undefined,
  };
}

export function startTask(
  task: Task,
  scope: Scope,
  unclaimed: boolean,
  hooks?: TaskHooks,
): TaskRun {
  const { run } = scope;
  // Starting on a fresh stack lets a chain of dependencies be as long as it likes.
  const done = Promise.resolve()
    .then(() => runTask(task, { ...scope, task: self }, runDependency, hooks))
    .then((result) => {
      self.result = result;
      run.unfinished.delete(done);
      return result;
    });
  const self: TaskRun = { name: task.name, awaited: new Set(), done, unclaimed };
  run.tasks.set(task.name, self);
  run.unfinished.add(done);
  scope.task?.awaited.add(self);
  return self;
}

async function join(other: TaskRun, task: Task, scope: Scope): Promise<Result> {
  const cycle = refuseCycle(other, scope);
  if (cycle) return cycle;
  // When only this task times out, the dependency goes on for the others that need it.
  const result =
    (await scope.zone.unlessHalted(other.done)) ?? (scope.base.halt ? await other.done : CANCELLED);
  if (result.status === 'failed') scope.zone.report(result.failure);
  // It was another's timeout or attempt that stopped it, and we still need it.
  return result.status === 'cancelled' && !scope.base.closed ? runDependency(task, scope) : result;
}

/** Notes that the scope's task waits for `other`, and fails if that wait could never end. */
export function refuseCycle(other: TaskRun, scope: Scope): Result | undefined {
  if (!scope.task) return undefined;
  const reached = new Set(scope.run.grown && !other.result ? [other] : []);
  for (const { awaited } of reached)
    for (const next of awaited) if (!next.result) reached.add(next);
  if (reached.has(scope.task)) {
    return fail(scope, {
      kind: 'throw',
      exitCode: 1,
      message: `needs ${other.name}, which is waiting for it: a cycle`,
    });
  }
  scope.task.awaited.add(other);
  return undefined;
}

async function servicesOf({ run }: Scope): Promise<Services> {
  const { Services } = await import('./services');
  run.services ??= new Services(run);
  return run.services;
}
