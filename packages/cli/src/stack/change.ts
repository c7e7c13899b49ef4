import { exists } from '@super-repo/core/files';
import { journalPath } from './atomic/path';
import type { Stack } from './stack';
import { exclusively, type Work, type WorkOptions, withWork } from './work';

/**
 * Every command that changes repos goes through here. This locks the stack, brings the journal of
 * an unfinished atomic commit up to date if there is one, and then calls `change`.
 */
export function changeStack<Value>(
  stack: Stack,
  purpose: string,
  options: WorkOptions,
  change: (work: Work) => Promise<Value>,
): Promise<Value> {
  return exclusively(stack, purpose, () =>
    withWork(stack, options, async (work) => {
      if (exists(journalPath(stack)))
        await (await import('./atomic/settle')).settleJournal(stack, work);
      return change(work);
    }),
  );
}
