import { SuperRepoError } from '@super-repo/core/errors';
import type { Step, Task } from '@super-repo/core/scheduler';
import type { ScriptTable } from '../project/table';
import type { Selection } from '../project/task-array';
import { resolveMention } from './names';
import type { Planner } from './planner';

interface Choice {
  ifPresent?: boolean | undefined;
  /** Built-in command names to suggest for a misspelt name, along with the scripts' names. */
  commands?: readonly string[];
}

export function planSelection(
  table: ScriptTable,
  planner: Planner,
  selection: Selection,
  choice: Choice = {},
): Step {
  const plan = (item: Selection, matchesRun: 'serial' | 'concurrent', top: boolean): Step => {
    if ('mode' in item)
      return group(
        item.mode,
        item.items.map((inner) => plan(inner, item.mode, false)),
        top,
      );
    const { name, optional, args, scripts } = resolveMention(table, item.text);
    if (scripts.length === 0 && !optional && !choice.ifPresent) {
      const [cause, fix] = table.explainMissing(name, top ? choice.commands : []);
      throw new SuperRepoError(cause, { hint: fix });
    }
    const tasks = scripts.map(
      (script): Task => ({ once: true, ...planner.task(script, [...args, ...item.args]) }),
    );
    return tasks.length === 1 && tasks[0] ? tasks[0] : group(matchesRun, tasks, true);
  };
  return planner.checked(() => plan(selection, 'serial', true));
}

/**
 * Scripts listed at the top level of the command line are `independent`: they run in order, but one
 * that fails does not skip the next. In a nested serial array, a failure skips the rest.
 */
function group(kind: 'serial' | 'concurrent', steps: Step[], independent: boolean): Step {
  return kind === 'serial' ? { kind, steps, independent } : { kind, steps };
}
