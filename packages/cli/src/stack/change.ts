import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath, ensureStateFolder, exists } from '@super-repo/core/files';
import { tryLock } from '@super-repo/core/lock';
import { journalPath } from './atomic/path';
import { refuseOtherCheckout } from './elsewhere';
import type { Stack } from './stack';
import { type Work, type WorkOptions, withWork } from './work';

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

/** The dry run of a change. It takes no lock. */
export async function previewStack<Value>(
  stack: Stack,
  options: WorkOptions,
  preview: (work: Work) => Promise<Value>,
): Promise<Value> {
  await refuseOtherCheckout(stack);
  return withWork(stack, options, preview);
}

/**
 * Calls `change` while holding the stack's lock. Throws if another command holds the lock, or if
 * the user is in another checkout of one of the repos.
 */
export async function exclusively<Value>(
  stack: Stack,
  purpose: string,
  change: () => Promise<Value>,
): Promise<Value> {
  await refuseOtherCheckout(stack);
  const path = join(ensureStateFolder(stack.stateDir), 'stack.lock');
  const lock = tryLock(path, purpose);
  if ('owner' in lock) {
    const { owner } = lock;
    throw new SuperRepoError(
      `"${owner.purpose}" is changing this stack (pid ${owner.pid} on ${owner.host}).`,
      {
        code: 'LOCKED',
        hint: `Wait for it to end. If that machine is gone, delete ${displayPath(path)}.`,
      },
    );
  }
  return change().finally(lock.release);
}
