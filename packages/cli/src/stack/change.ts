import { exists } from '@super-repo/core/files';
import { journalPath } from './atomic/path';
import type { Stack } from './stack';
import { exclusively, Work, type WorkOptions } from './work';

/**
 * Every command that changes repos goes through here. This locks the stack, cleans up after a
 * killed atomic commit if there was one, and then calls `change`.
 */
export function changeStack<Value>(
  stack: Stack,
  purpose: string,
  options: WorkOptions,
  change: (work: Work) => Promise<Value>,
): Promise<Value> {
  return exclusively(stack, purpose, async () => {
    const work = new Work(options);
    if (exists(journalPath(stack)))
      await (await import('./atomic/roll-back')).settleKilledCommit(stack, work);
    return change(work);
  });
}
