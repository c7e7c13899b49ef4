import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { isFile } from '@super-repo/core/files';
import type { Captured } from '@super-repo/core/process';
import type { Git } from './git';

/** What the hooks did during one git command. */
export type HookOutcome = 'none ran' | 'passed' | 'failed';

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
): Promise<[Value, HookOutcome]> {
  const folder = privateFolder();
  // Without a log, assume the worst, so that no hook is run twice.
  if (!folder) return [await run({}), 'failed'];
  const log = resolve(folder, 'events');
  try {
    const value = await run({ GIT_TRACE2_EVENT: log, GIT_TRACE2_EVENT_NESTING: '1' });
    return [value, hookOutcomeOf(isFile(log) ? readFileSync(log, 'utf8') : '')];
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
export function hookOutcomeOf(log: string): HookOutcome {
  const passed = new Map<string, boolean>();
  for (const line of log.split('\n')) {
    const [, event, process, child] =
      /^\{"event":"child_(start|exit)","sid":"([^"]*)".*?"child_id":(\d+)/.exec(line) ?? [];
    const id = `${process} ${child}`;
    if (event === 'start' && line.includes('"child_class":"hook"')) passed.set(id, false);
    else if (event === 'exit' && passed.has(id)) passed.set(id, line.includes('"code":0,'));
  }
  if (passed.size === 0) return 'none ran';
  return [...passed.values()].every(Boolean) ? 'passed' : 'failed';
}
