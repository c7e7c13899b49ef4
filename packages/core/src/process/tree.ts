import { listProcesses, type ProcessInfo } from './table';
import { forwardsSignals } from './title';

export interface Member extends ProcessInfo {
  /** The process runs under a nested rune or super, which forwards signals to it. */
  delegated: boolean;
}

/** Follows the processes that one command started, including those whose parent has died. */
export class ProcessTree {
  private known = new Map<number, number>();

  constructor(
    private readonly root: number,
    private readonly ownGroup: boolean,
  ) {}

  /** Lists the live processes. Once `rootAlive` is false, the root's pid may have been reused. */
  members(rootAlive: boolean): Member[] {
    const table = recentProcesses(this.known.size === 0);
    const byPid = new Map(table.map((info) => [info.pid, info]));
    const children = new Map<number, ProcessInfo[]>();
    for (const info of table) {
      const siblings = children.get(info.parent);
      if (siblings) siblings.push(info);
      else children.set(info.parent, [info]);
    }
    const found = new Map<number, Member>();
    const add = (info: ProcessInfo, delegated: boolean): void => {
      if (found.has(info.pid) && !delegated) return;
      found.set(info.pid, { ...info, delegated });
      const forwards = delegated || forwardsSignals(info.title);
      for (const child of children.get(info.pid) ?? []) add(child, forwards);
    };
    for (const info of table) {
      const belongs = this.ownGroup ? info.group === this.root : isOurOrphan(info, byPid);
      const isRoot = rootAlive && info.pid === this.root;
      if (belongs || isRoot || this.known.get(info.pid) === info.started) add(info, false);
    }
    this.known = new Map([...found.values()].map(({ pid, started }) => [pid, started]));
    return [...found.values()];
  }
}

/**
 * Whether a script left this process behind in our own process group. That is true of an orphan
 * that started after us. The group's other processes belong to the shell pipeline that we are in.
 */
function isOurOrphan(info: ProcessInfo, byPid: Map<number, ProcessInfo>): boolean {
  const self = byPid.get(process.pid);
  if (!self || info === self || info.group !== self.group || info.started < self.started)
    return false;
  if (info.parent === self.parent && self.session !== self.pid) return false;
  return (info.parent === 1 && self.pid !== 1) || byPid.get(info.parent)?.session !== self.session;
}

let snapshot: { at: number; table: ProcessInfo[] } | undefined;

/** Many commands that stop at once share one reading of the process table. */
function recentProcesses(fresh: boolean): ProcessInfo[] {
  if (!snapshot || Date.now() - snapshot.at > (fresh ? 0 : 10)) {
    const table = listProcesses();
    snapshot = { at: Date.now(), table };
  }
  return snapshot.table;
}
