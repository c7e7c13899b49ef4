import { stripVTControlCharacters } from 'node:util';
import { clip, scrub, withoutKey } from '@super-repo/core/claude';
import { gitEnvironment } from '@super-repo/core/git';
import { addLocalBins, capture, shellInvocation } from '@super-repo/core/process';
import { formatDuration } from '@super-repo/core/terminal';
import type { LoopLock } from '../state/loop-lock';

const KEPT_CHARACTERS = 12_000;

/** Unsets the API key. Use it for any command that runs code the model wrote. */
export const WITHOUT_KEY: NodeJS.ProcessEnv = withoutKey();

interface ShellOptions extends Pick<LoopLock, 'signal' | 'onStart'> {
  cwd: string;
  env: NodeJS.ProcessEnv;
  input?: string;
  timeoutMs?: number;
}

/**
 * Runs a command without a terminal, then stops anything it left running. Long output is cut in the
 * middle.
 */
export async function runShell(
  command: string,
  { cwd, env, input, timeoutMs, signal, onStart }: ShellOptions,
): Promise<{ exitCode: number; output: string }> {
  const late = new AbortController();
  const timer =
    timeoutMs === undefined
      ? undefined
      : setTimeout(() => late.abort(), Math.min(timeoutMs, 2 ** 31 - 1));
  let output = '';
  const keep = (text: string): void => {
    output = clip(output + text, 8 * KEPT_CHARACTERS);
  };
  const { code, error } = await capture(shellInvocation(command), {
    cwd,
    env: addLocalBins({ ...gitEnvironment(), PWD: cwd, ...env }, [cwd]),
    input,
    signal: AbortSignal.any([signal, late.signal]),
    onStart,
    onStdout: keep,
    onStderr: keep,
    stopLeftovers: true,
  });
  clearTimeout(timer);
  signal.throwIfAborted();
  const ending = late.signal.aborted
    ? `\nTimed out after ${formatDuration(timeoutMs ?? 0)}.`
    : (error?.message ?? '');
  return {
    exitCode: late.signal.aborted ? 124 : code,
    output: clip(scrub(stripVTControlCharacters(output)), KEPT_CHARACTERS).trimEnd() + ending,
  };
}
