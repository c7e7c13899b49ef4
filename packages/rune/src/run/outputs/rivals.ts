import { type Step, type Task, tasksIn } from '@super-repo/core/scheduler';
import { Globs } from '../up-to-date/globs';
import { recipeOf } from '../up-to-date/recipe';

export interface Rival {
  name: string;
  outputs: Globs;
}

/** Finds the scripts of a plan that write where another one does. */
export class Rivals {
  private readonly writers: (Rival & { task: Task; bases: string[] })[];

  constructor(plan: Step) {
    this.writers = tasksIn(plan).flatMap((task) => {
      if (!task.files?.outputs.length) return [];
      const outputs = Globs.of(task.files, 'outputs');
      return { task, name: task.name, outputs, bases: outputs.bases.map((base) => `${base}/`) };
    });
  }

  /** Leaves out the scripts that `task` calls, and those that call it or wait for it. */
  of(task: Task, outputs: readonly Globs[]): Rival[] {
    const own = outputs.flatMap(({ bases }) => bases.map((base) => `${base}/`));
    const overlaps = (base: string): boolean =>
      own.some((other) => base.startsWith(other) || other.startsWith(base));
    return this.writers.filter(
      (other) =>
        !isSameCall(task, other.task) &&
        other.bases.some(overlaps) &&
        !(task.body && reaches(task.body, other.name)) &&
        !isAhead(task, other.task),
    );
  }
}

/** Calls of one script can share a name and still differ in their arguments. */
function isSameCall(task: Task, other: Task): boolean {
  return (
    task === other || (task.name === other.name && recipeOf(task).steps === recipeOf(other).steps)
  );
}

/** Whether `task` ends before `other` does, so that `other` will notice a deleted file. */
function isAhead(task: Task, other: Task): boolean {
  return [...other.deps, other.before, other.body].some((step) => step && reaches(step, task.name));
}

function reaches(step: Step, name: string): boolean {
  return tasksIn(step).some((task) => task.name === name);
}
