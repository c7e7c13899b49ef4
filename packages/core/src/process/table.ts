import { readdirSync, readFileSync } from 'node:fs';
import { systemCodeOf } from '../errors';

export interface ProcessInfo {
  pid: number;
  parent: number;
  group: number;
  title: string;
  /** The start time. It orders processes by age, and shows whether a pid has been reused. */
  started: number;
  foregroundGroup: number;
  /** `session` and `ignored` are set on Linux only. `ignored` has a bit for each ignored signal. */
  session?: number;
  ignored?: number;
}

/** A pid and a start time. Together they identify a process even after its pid is reused. */
export interface ProcessId {
  pid: number;
  /** Missing if the process had already ended, or if the system does not tell. */
  started?: number | undefined;
}

/** Lists live processes. Zombies are left out, because in a container they may never be reaped. */
export function listProcesses(): ProcessInfo[] {
  if (process.platform !== 'linux') return askPs(['-A']);
  return readdirSync('/proc').flatMap(
    (name) => (/^\d+$/.test(name) && readProc(Number(name))) || [],
  );
}

function processInfo(pid: number): ProcessInfo | undefined {
  return process.platform === 'linux' ? readProc(pid) : askPs(['-p', String(pid)])[0];
}

export function identify(pid: number): ProcessId {
  return { pid, started: processInfo(pid)?.started };
}

/** Whether that very process still runs. Without a start time, any process with its pid counts. */
export function isRunning({ pid, started }: ProcessId): boolean {
  if (started !== undefined) return processInfo(pid)?.started === started;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCodeOf(error) === 'EPERM';
  }
}

export function ownTerminalState(): { foreground: boolean; sessionLeader: boolean } {
  const self = processInfo(process.pid);
  return {
    foreground: self?.foregroundGroup === self?.group,
    sessionLeader: self?.session === process.pid,
  };
}

/** The command line of the closest process above ours that has this title. On Linux only. */
export function argumentsOfAncestor(title: string): string[] | undefined {
  let info = readProc(process.ppid);
  while (info && info.title !== title) info = readProc(info.parent);
  try {
    return info && readFileSync(`/proc/${info.pid}/cmdline`, 'utf8').split('\0').slice(0, -1);
  } catch {
    return undefined;
  }
}

function readProc(pid: number): ProcessInfo | undefined {
  let stat: string;
  try {
    stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
  } catch {
    return undefined;
  }
  // The title is in parentheses and may hold any character. The field numbers are proc(5)'s.
  const end = stat.lastIndexOf(')');
  const fields = stat.slice(end + 2).split(' ');
  const field = (number: number): number => Number(fields[number - 3]);
  if (fields[0] === 'Z' || fields[0] === 'X') return undefined;
  return {
    pid,
    title: stat.slice(stat.indexOf('(') + 1, end),
    parent: field(4),
    group: field(5),
    session: field(6),
    foregroundGroup: field(8),
    started: field(22),
    ignored: field(33),
  };
}

function askPs(selection: string[]): ProcessInfo[] {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const columns = ['pid', 'ppid', 'pgid', 'tpgid', 'stat', 'lstart', 'comm'].flatMap((name) => [
    '-o',
    `${name}=`,
  ]);
  const env = { ...process.env, LC_ALL: 'C', TZ: 'UTC' };
  const answer = spawnSync('ps', [...selection, ...columns], { encoding: 'utf8', env });
  return (answer.stdout ?? '').split('\n').flatMap((line) => {
    const [pid, parent, group, foregroundGroup, state, ...rest] = line.trim().split(/\s+/);
    if (!state || state.startsWith('Z') || Number(pid) === answer.pid) return [];
    return {
      pid: Number(pid),
      parent: Number(parent),
      group: Number(group),
      foregroundGroup: Number(foregroundGroup),
      started: Date.parse(`${rest.slice(0, 5).join(' ')} UTC`),
      title: rest.slice(5).join(' '),
    };
  });
}
