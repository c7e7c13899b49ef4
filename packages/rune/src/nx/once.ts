import { readFileSync } from 'node:fs';
import { isFile, writeFileAtomic } from '@super-repo/core/files';
import { waitForLock } from '@super-repo/core/lock';
import { type RunOptions, walkPlan } from '@super-repo/core/scheduler';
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
  const shared = [
    ...namedTasks(plan).filter(({ once }) => once !== false),
    ...[...walkPlan(plan)].flatMap((step) => (step.kind === 'task' ? step.deps : [])),
  ];
  const unclaimed = new Set(shared.filter(({ ready }) => !ready).map(({ name }) => name));
  const done = `${FORMAT} ${runId}\n`;
  return async (task, signal) => {
    if (!unclaimed.delete(task.name)) return { upToDate: false, close: () => {} };
    const mark = markOf(project, task, 'nx');
    const lock = await waitForLock(`${mark}.lock`, `rune ${task.name}`, { signal });
    const upToDate = isFile(mark) && readFileSync(mark, 'utf8') === done;
    return {
      upToDate,
      close(succeeded) {
        if (succeeded && !upToDate) writeFileAtomic(mark, done, { durable: false });
        lock?.release();
      },
    };
  };
}
