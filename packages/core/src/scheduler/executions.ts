import type { Task } from './plan';
import { fail, type Result, type Scope, type TaskRun } from './scope';
import { runTask, type TaskHooks } from './task';

/** Starts an execution of a task, and lists it in the run so that others can wait for it. */
export function startTask(
  task: Task,
  scope: Scope,
  unclaimed: boolean,
  hooks?: TaskHooks,
): TaskRun {
  const { run } = scope;
  // Start on a fresh call stack, so that a long chain of dependencies cannot overflow it.
  const done = Promise.resolve()
    .then(() => runTask(task, { ...scope, task: self }, hooks))
    .then((result) => {
      self.result = result;
      run.unfinished.delete(done);
      return result;
    });
  const self: TaskRun = { name: task.name, owner: task.owner, awaited: new Set(), done, unclaimed };
  run.tasks.set(task.name, self);
  run.unfinished.add(done);
  scope.task?.awaited.add(self);
  return self;
}

/**
 * Tasks share a dependency, so it does not inherit the zone or the `env` setting of the task that
 * happens to need it first.
 */
export function dependencyScope(scope: Scope): Scope {
  return {
    ...scope,
    zone: scope.base,
    within: [],
    env: { ...scope.env },
    capped: true,
    tap: undefined,
    onOutput: undefined,
  };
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
      code: 'CIRCULAR',
      exitCode: 1,
      message: `needs ${other.name}, which is waiting for it: a cycle`,
    });
  }
  scope.task.awaited.add(other);
  return undefined;
}
