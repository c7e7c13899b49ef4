import { GRACE_MS } from './job';
import { isRunning, startTimeOf } from './table';
import { ProcessTree } from './tree';

/** A pid and a start time. Together they identify a process even after its pid is reused. */
export interface ProcessId {
  pid: number;
  started?: number | undefined;
}

export function identify(pid: number): ProcessId {
  return { pid, started: startTimeOf(pid) };
}

/** Stops a command that an earlier, killed run left behind, and everything the command started. */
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
        // The process has just ended.
      }
    }
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}
