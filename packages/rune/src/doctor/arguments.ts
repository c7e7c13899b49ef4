import { childrenOf, type Task } from '@super-repo/core/scheduler';
import { labelOf } from '../config/arguments';
import type { ScriptTask } from '../plan/script-task';
import type { Problem } from './problem';

/** Finds the dependencies and hooks that lack a required argument. No caller can give them one. */
export function checkArguments(tasks: readonly Task[]): Problem[] {
  return tasks.flatMap((task) =>
    childrenOf(task)
      .filter((child): child is ScriptTask => child.kind === 'task' && child !== task.body)
      .flatMap(({ name, arguments: bound }): Problem[] =>
        bound?.missing.length
          ? [
              {
                level: 'warning',
                place: task.name,
                problem: `it runs ${name} without ${bound.missing.map(labelOf).join(' and ')}, so it works only on a terminal`,
                fix: 'Write the value after that name, or give the argument a default.',
              },
            ]
          : [],
      ),
  );
}
