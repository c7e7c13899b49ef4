import { once } from 'node:events';
import { interruptible } from '@super-repo/core/process';

/**
 * Waits for output to be printed, or for Ctrl-C. Then the caller can still delete its temporary
 * files.
 */
export function untilInterrupted(printing: Promise<void>): Promise<void> {
  return interruptible(
    async (signal) => void (await Promise.race([printing, once(signal, 'abort')])),
  );
}
