import * as z from 'zod/mini';
import { GRACE_MS, KILL_WAIT_MS, sendSignal } from './job';
import { identify, isRunning, type ProcessId } from './table';
import { ProcessTree } from './tree';

// A program that we start can outlive us if we are killed. So a journal notes it with `noteChild`,
// and the command that finds the journal calls `stopOrphan` before it touches any file.

export type { ProcessId };

/** How every journal stores a process. */
export const processIdSchema = z.object({ pid: z.int(), started: z.optional(z.number()) });

const POLL_MS = 20;

/** Has `save` write a program that has just started into a journal. It never throws. */
export function noteChild(pid: number, save: (child: ProcessId) => void): void {
  try {
    save(identify(pid));
  } catch {
    // The program is running. An error here would have the caller undo its work beside it.
  }
}

/**
 * Stops the program that a journal has noted, with all that it started, and waits for them to end.
 * Nothing is signalled unless the start time proves that the pid is still that program's.
 */
export async function stopOrphan(child: ProcessId | undefined): Promise<void> {
  if (child?.started === undefined || !isRunning(child)) return;
  const tree = new ProcessTree(child.pid, true);
  const survivors = (): number[] => tree.members(isRunning(child)).map(({ pid }) => pid);
  const killAt = Date.now() + GRACE_MS;
  for (const pid of survivors()) sendSignal(pid, 'SIGTERM');
  while (survivors().length > 0 && Date.now() < killAt + KILL_WAIT_MS) {
    if (Date.now() > killAt) for (const pid of survivors()) sendSignal(pid, 'SIGKILL');
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
}
