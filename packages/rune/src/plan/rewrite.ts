import type { Step, Task } from '@super-repo/core/scheduler';

/** Copies a plan, passing each task through `change`. A task's parts are rewritten before it is. */
export function rewritePlan(plan: Step, change: (task: Task) => Task): Step {
  const done = new Map<Task, Task>();
  const ofTask = (task: Task): Task => {
    const { deps, before, after, body, cleanup } = task;
    const copy =
      done.get(task) ??
      change({
        ...task,
        deps: deps.map(ofTask),
        before: before && ofTask(before),
        after: after && ofTask(after),
        body: body && ofStep(body),
        cleanup: cleanup && ofStep(cleanup),
      });
    done.set(task, copy);
    return copy;
  };
  const ofStep = (step: Step): Step => {
    if (step.kind === 'task') return ofTask(step);
    return 'steps' in step ? { ...step, steps: step.steps.map(ofStep) } : step;
  };
  return ofStep(plan);
}

/** The scripts that the command line names. */
export function namedTasks(plan: Step): Task[] {
  if (plan.kind === 'task') return [plan];
  return 'steps' in plan ? plan.steps.flatMap(namedTasks) : [];
}
