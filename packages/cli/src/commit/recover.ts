import { exists } from '@super-repo/core/files';
import type { Stack } from '../stack/stack';
import { exclusively, Work, type WorkOptions } from '../stack/work';
import { journalPath } from './unfinished';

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
      await (await import('./roll-back')).settleKilledCommit(stack, work);
    return change(work);
  });
}
