import { stripVTControlCharacters } from 'node:util';
import { clip, scrub } from '@super-repo/core/claude';
import { addLocalBins, byLines, capture, shellInvocation } from '@super-repo/core/process';
import { formatDuration } from '@super-repo/core/terminal';
import { gitEnvironment } from '@super-repo/git';
import type { LoopLock } from '../state/loop-lock';

const KEPT_CHARACTERS = 12_000;

export interface ShellOptions extends Pick<LoopLock, 'signal' | 'onStart'> {
  cwd: string;
  env: NodeJS.ProcessEnv;
  input?: string;
  timeoutMs?: number;
  /** Called with the start of each line as it arrives, even one that is left out of the result. */
  onLine?: (line: string) => void;
}

/**
 * Runs a command without a terminal, then stops anything it left running. Long output is cut in the
 * middle.
 */
export async function runShell(
  command: string,
  { cwd, env, input, timeoutMs, signal, onStart, onLine }: ShellOptions,
): Promise<{ exitCode: number; output: string }> {
  const late = new AbortController();
  const timer =
    timeoutMs === undefined
      ? undefined
      : setTimeout(() => late.abort(), Math.min(timeoutMs, 2 ** 31 - 1));
  let output = '';
  const keeper = (): ((text: string) => void) => {
    const toLines =
      onLine && byLines(KEPT_CHARACTERS, (line) => onLine(stripVTControlCharacters(line)));
    return (text) => {
      output = clip(output + text, 8 * KEPT_CHARACTERS);
      toLines?.(text);
    };
  };
  const { code, error } = await capture(shellInvocation(command), {
    cwd,
    env: addLocalBins({ ...gitEnvironment(), PWD: cwd, ...env }, [cwd]),
    input,
    signal: AbortSignal.any([signal, late.signal]),
    onStart,
    onStdout: keeper(),
    onStderr: keeper(),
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

/** Whether an exit code is the shell's way to say that it could not start a program. */
export function isNotFound(exitCode: number): boolean {
  return exitCode === 126 || exitCode === 127;
}
