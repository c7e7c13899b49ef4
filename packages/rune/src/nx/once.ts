import { readFileSync } from 'node:fs';
import { SuperRepoError } from '@super-repo/core/errors';
import { isFile, writeFileAtomic } from '@super-repo/core/files';
import { waitForLock } from '@super-repo/core/lock';
import { type RunOptions, tasksIn } from '@super-repo/core/scheduler';
import { namedTasks } from '../plan/rewrite';
import type { Prepared } from '../run/execute';
import { markOf } from './outside-deps';

// Several targets of one Nx command may need a script that Nx does not know they need. The first to
// get there runs it, and leaves a mark with the command's id. The others wait, and find the mark.

const FORMAT = 'rune nx run 1';

/** Makes the plan's own script and its dependencies run once in the Nx command `runId`. */
export function onceInRun(
  { project, plan }: Prepared,
  runId: string,
): NonNullable<RunOptions['claim']> {
  const shared = [...namedTasks(plan), ...tasksIn(plan).flatMap(({ deps }) => deps)];
  const unclaimed = new Set(shared.filter(({ ready }) => !ready).map(({ name }) => name));
  const markFor = (succeeded: boolean): string =>
    `${FORMAT} ${runId} ${succeeded ? 'succeeded' : 'failed'}\n`;
  return async (task, signal) => {
    if (!unclaimed.delete(task.name)) return { upToDate: false, close: () => {} };
    const path = markOf(project, task, 'nx');
    const lock = await waitForLock(`${path}.lock`, `rune ${task.name}`, { signal });
    // A target that was given arguments runs with them, whatever has run before.
    const hasArguments = task.once === false && plan.kind === 'task' && plan.name === task.name;
    const mark = isFile(path) && !hasArguments ? readFileSync(path, 'utf8') : '';
    if (mark === markFor(false)) {
      lock?.release();
      throw new SuperRepoError(
        'it has failed or was stopped in another target of this Nx command',
        { code: 'DEPENDENCY_FAILED' },
      );
    }
    return {
      upToDate: mark === markFor(true),
      close(succeeded) {
        if (lock && mark !== markFor(true))
          writeFileAtomic(path, markFor(succeeded), { durable: false });
        lock?.release();
      },
    };
  };
}
