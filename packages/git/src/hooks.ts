import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { isFile } from '@super-repo/core/files';
import type { Captured } from '@super-repo/core/process';
import type { Git } from './git';

/** What the hooks did during one git command. */
export type HookOutcome = 'none ran' | 'passed' | 'failed';

/** What git's log tells of one command. */
export interface Trace {
  hooks: HookOutcome;
  /** The errors and warnings of git itself, without those of a hook. Undefined without a log. */
  gitErrors: string[] | undefined;
}

/** The parts of a trace2 event that we read. */
interface TraceEvent {
  event?: string;
  sid?: string;
  child_id?: number;
  child_class?: string;
  code?: number;
  msg?: string;
}

/** Whether the repo has any of these hooks, wherever it keeps them. */
export async function hasHook(git: Git, ...names: string[]): Promise<boolean> {
  const folder = resolve(git.cwd, await git.run(['rev-parse', '--git-path', 'hooks']));
  return names.some((name) => isFile(join(folder, name)));
}

/**
 * Calls `run` with variables that make git log its child processes, and reads from that log what
 * the hooks did. A hook can print anything, so git's output cannot tell us.
 */
export async function watchHooks<Value>(
  run: (env: NodeJS.ProcessEnv) => Promise<Value>,
): Promise<[Value, Trace]> {
  const folder = privateFolder();
  // Without a log, assume the worst, so that no hook is run twice.
  if (!folder) return [await run({}), { hooks: 'failed', gitErrors: undefined }];
  const log = resolve(folder, 'events');
  try {
    const value = await run({ GIT_TRACE2_EVENT: log, GIT_TRACE2_EVENT_NESTING: '1' });
    return [value, readTrace(isFile(log) ? readFileSync(log, 'utf8') : '')];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Whether a hook has failed, and there is something to show for it. */
export function hasFailedHook({ stdout, stderr }: Captured, hooks: HookOutcome): boolean {
  return hooks === 'failed' && stdout + stderr !== '';
}

function privateFolder(): string | undefined {
  try {
    return mkdtempSync(join(tmpdir(), 'super-git-'));
  } catch {
    return undefined;
  }
}

/** Reads git's trace2 events, which are one JSON object on each line. */
function readTrace(log: string): Trace {
  const running = new Set<string>();
  const exitCodes: (number | undefined)[] = [];
  const gitErrors: string[] = [];
  for (const { event, sid, child_id, child_class, code, msg } of log.split('\n').map(parseEvent)) {
    const child = `${sid} ${child_id}`;
    if (event === 'child_start' && child_class === 'hook') running.add(child);
    else if (event === 'child_exit' && running.delete(child)) exitCodes.push(code);
    else if (event === 'error' && msg && running.size === 0) gitErrors.push(msg);
  }
  if (running.size > 0 || exitCodes.some((code) => code !== 0))
    return { hooks: 'failed', gitErrors };
  return { hooks: exitCodes.length > 0 ? 'passed' : 'none ran', gitErrors };
}

/** The last line is empty, or cut short if git was killed. */
function parseEvent(line: string): TraceEvent {
  try {
    return JSON.parse(line);
  } catch {
    return {};
  }
}
