import { GRACE_MS } from './job';
import { isRunning, startTimeOf } from './table';
import { ProcessTree } from './tree';

/** Enough to know a process again later, when its pid may be another's. */
export interface ProcessId {
  pid: number;
  started?: number | undefined;
}

export function identify(pid: number): ProcessId {
  return { pid, started: startTimeOf(pid) };
}

/** Ends a command that we started before we were killed, with all that it started. */
export async function stopOrphan({ pid, started }: ProcessId): Promise<void> {
  if (started === undefined || !isRunning(pid, started)) return;
  const tree = new ProcessTree(pid, true);
  const killAt = Date.now() + GRACE_MS;
  for (let round = 0; Date.now() < killAt + 2000; round++) {
    const members = tree.members(isRunning(pid, started));
    if (members.length === 0) return;
    for (const member of round === 0 || Date.now() > killAt ? members : []) {
      try {
        process.kill(member.pid, round === 0 ? 'SIGTERM' : 'SIGKILL');
      } catch {
        // It has just ended.
      }
    }
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}
