import { SuperRepoError } from '@super-repo/core/errors';
import type { Step, Task } from '@super-repo/core/scheduler';
import type { Named, Selection } from '../project/task-array';
import type { Planner } from './planner';

export type Mode = 'serial' | 'concurrent';

export interface Choice {
  ifPresent?: boolean | undefined;
  /** Built-in command names to suggest for a misspelt name, along with the scripts' names. */
  commands?: readonly string[];
}

/** Plans what the command line names, in one project. Call it inside the planner's check. */
export function planSelection(planner: Planner, selection: Selection, choice: Choice = {}): Step {
  return mapSelection(selection, (item, matchesRun, top) => {
    const { optional, args, found, explain } = planner.reach(item.text);
    if (explain && !optional && !choice.ifPresent) {
      const [cause, fix] = explain(top ? choice.commands : []);
      throw new SuperRepoError(cause, { code: 'NOT_FOUND', hint: fix });
    }
    const isAlone = top && found.length === 1;
    const tasks = found.map(
      ({ script, home }): Task => ({
        once: true,
        ...planner.task(script, [...args, ...item.args], true, home, !isAlone),
      }),
    );
    return tasks.length === 1 && tasks[0] ? tasks[0] : group(matchesRun, tasks, true);
  });
}

/**
 * Keeps the selection's groups. `plan` is told how the scripts that one name matches should run.
 */
export function mapSelection(
  selection: Selection,
  plan: (item: Named, matchesRun: Mode, top: boolean) => Step,
): Step {
  const visit = (item: Selection, matchesRun: Mode, top: boolean): Step =>
    'mode' in item
      ? group(
          item.mode,
          item.items.map((inner) => visit(inner, item.mode, false)),
          top,
        )
      : plan(item, matchesRun, top);
  return visit(selection, 'serial', true);
}

/**
 * Scripts listed at the top level of the command line are `independent`: they run in order, but one
 * that fails does not skip the next. In a nested serial array, a failure skips the rest.
 */
function group(kind: Mode, steps: Step[], independent: boolean): Step {
  return kind === 'serial' ? { kind, steps, independent } : { kind, steps };
}
