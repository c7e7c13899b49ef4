import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isFile } from '@super-repo/core/files';
import type { Captured } from '@super-repo/core/process';
import { commonDirIn, type Git } from './git';
import { openScratchFile, type ScratchFile } from './scratch';
import type { Settings } from './settings';

/** What the hooks did during one git command. */
export type HookOutcome = 'none ran' | 'passed' | 'failed';

/** What git's log tells of one command. */
export interface Trace {
  hooks: HookOutcome;
  /** The errors and warnings of git itself, without those of a hook. Undefined without a log. */
  gitErrors: string[] | undefined;
  /** Whether the command's own pre-push hook passed, for each time that it ran. */
  prePush: boolean[];
}

/** The parts of a trace2 event that we read. */
interface TraceEvent {
  event?: string;
  sid?: string;
  child_id?: number;
  child_class?: string;
  hook_name?: string;
  code?: number;
  msg?: string;
}

/**
 * Whether the repo has any of these hooks, wherever it keeps them. `settings` can spare a process.
 */
export async function hasHook(
  git: Git,
  names: readonly string[],
  settings?: Settings,
): Promise<boolean> {
  const folder =
    settings && settings.get('core.hookspath') === undefined
      ? join(commonDirIn(await git.gitDir()), 'hooks')
      : resolve(git.cwd, await git.run(['rev-parse', '--git-path', 'hooks']));
  return names.some((name) => isFile(join(folder, name)));
}

/**
 * Calls `run` with variables that make git log its child processes, and reads from that log what
 * the hooks did. A hook can print anything, so git's output cannot tell us.
 */
export async function watchHooks<Value>(
  run: (env: NodeJS.ProcessEnv) => Promise<Value>,
): Promise<[Value, Trace]> {
  const log = openLog();
  // Without a log, assume the worst, so that no hook is run twice.
  if (!log) return [await run({}), { hooks: 'failed', gitErrors: undefined, prePush: [] }];
  try {
    const value = await run({ GIT_TRACE2_EVENT: log.path, GIT_TRACE2_EVENT_NESTING: '1' });
    return [value, readTrace(isFile(log.path) ? readFileSync(log.path, 'utf8') : '')];
  } finally {
    log.close();
  }
}

/** Whether a hook has failed, and there is something to show for it. */
export function hasFailedHook({ stdout, stderr }: Captured, hooks: HookOutcome): boolean {
  return hooks === 'failed' && stdout + stderr !== '';
}

function openLog(): ScratchFile | undefined {
  try {
    return openScratchFile();
  } catch {
    return undefined;
  }
}

/** Reads git's trace2 events, which are one JSON object on each line. */
function readTrace(log: string): Trace {
  const events = log.split('\n').map(parseEvent);
  const hooks = new Map<string, { isOwnPrePush: boolean; hasPassed: boolean }>();
  const running = new Set<string>();
  const gitErrors: string[] = [];
  for (const { event, sid, child_id, child_class, hook_name, code, msg } of events) {
    const child = `${sid} ${child_id}`;
    const hook = hooks.get(child);
    if (event === 'child_start' && child_class === 'hook') {
      const isOwnPrePush = hook_name === 'pre-push' && sid === events[0]?.sid;
      hooks.set(child, { isOwnPrePush, hasPassed: false });
      running.add(child);
    } else if (event === 'child_exit' && hook) {
      hook.hasPassed = code === 0;
      running.delete(child);
    } else if (event === 'error' && msg && running.size === 0) gitErrors.push(msg);
  }
  const all = [...hooks.values()];
  const prePush = all.filter(({ isOwnPrePush }) => isOwnPrePush).map(({ hasPassed }) => hasPassed);
  if (all.length === 0) return { hooks: 'none ran', gitErrors, prePush };
  const havePassed = all.every(({ hasPassed }) => hasPassed);
  return { hooks: havePassed ? 'passed' : 'failed', gitErrors, prePush };
}

/** The last line is empty, or cut short if git was killed. */
function parseEvent(line: string): TraceEvent {
  try {
    return JSON.parse(line);
  } catch {
    return {};
  }
}
