import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { until } from './wait';

export interface Result {
  /** Null after a signal. */
  code: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  pid: number;
  done: Promise<Result>;
  /** All that it has printed. On a terminal, without colours and with plain line ends. */
  output(): string;
  /** Waits for output that comes after what was last waited for. */
  waitFor(text: string): Promise<void>;
  type(keys: string): void;
  kill(signal: NodeJS.Signals): void;
}

export interface Launch {
  cwd: string;
  env: Record<string, string>;
  /** Without it, stdin stays open for `type`. */
  input?: string | Buffer | undefined;
}

/** Runs a shell command in a session of its own, so that it has no terminal. */
export function startPiped(command: string, { cwd, env, input }: Launch): Running {
  const child = spawn('/bin/sh', ['-c', command], { cwd, env, detached: true });
  const seen = { stdout: '', stderr: '', all: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => {
      seen[name] += text;
      seen.all += text;
    });
  }
  child.stdin.on('error', () => {});
  if (input !== undefined) child.stdin.end(input);
  const done = new Promise<Result>((resolve) => {
    child.on('close', (code, signal) =>
      resolve({ code, signal, stdout: seen.stdout, stderr: seen.stderr }),
    );
  });
  return control(
    child.pid ?? 0,
    done,
    () => seen.all,
    (keys) => child.stdin.write(keys),
  );
}

/** Runs a shell command on a pseudo-terminal of 80 columns. */
export async function startOnTerminal(command: string, { cwd, env }: Launch): Promise<Running> {
  const pty = await import('@lydell/node-pty');
  const child = pty.spawn('/bin/sh', ['-c', command], {
    cwd,
    env: { ...env, TERM: 'xterm' },
    cols: 80,
    rows: 40,
  });
  let raw = '';
  child.onData((text) => {
    raw += text;
  });
  const output = (): string => stripVTControlCharacters(raw).replaceAll('\r', '');
  const done = new Promise<Result>((resolve) => {
    child.onExit(({ exitCode, signal }) =>
      resolve({
        code: signal ? 128 + signal : exitCode,
        signal: null,
        stdout: output(),
        stderr: raw,
      }),
    );
  });
  return control(child.pid, done, output, (keys) => child.write(keys));
}

function control(
  pid: number,
  done: Promise<Result>,
  output: () => string,
  type: Running['type'],
): Running {
  let read = 0;
  return {
    pid,
    done,
    output,
    type,
    kill: (signal) => process.kill(pid, signal),
    async waitFor(text) {
      await until(
        () => output().includes(text, read),
        () => `${JSON.stringify(text)} in:\n${output().slice(read)}`,
      );
      read = output().indexOf(text, read) + text.length;
    },
  };
}
