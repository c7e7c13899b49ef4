import { exists } from '@super-repo/core/files';
import { journalPath } from './atomic/path';
import type { Stack } from './stack';
import { exclusively, Work, type WorkOptions } from './work';

/** How every command that changes repos starts: alone on the stack, with no atomic commit half made. */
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
