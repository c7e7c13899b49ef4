import { Job, type Spawn } from './job';
import type { Interrupt } from './signals';

export interface CaptureOptions {
  cwd: string;
  env?: NodeJS.ProcessEnv | undefined;
  input?: string | undefined;
  /** Stops the program and all that it started. An `Interrupt` as the reason is passed on. */
  signal?: AbortSignal | undefined;
  /** Let it reach the terminal, for a password or a signature. Otherwise it cannot prompt. */
  terminal?: boolean | undefined;
  /** Take the output as it comes. What one of these takes is not kept. */
  onStdout?: ((text: string) => void) | undefined;
  onStderr?: ((text: string) => void) | undefined;
  /** Also stop what it leaves running when it ends. */
  stopLeftovers?: boolean;
  onStart?: ((pid: number) => void) | undefined;
}

export interface Captured {
  /** Never 0 for a program that was stopped. */
  code: number;
  stdout: string;
  stderr: string;
  /** Why it could not be started. */
  error?: Error | undefined;
}

/** Runs a program to its end and gives what it printed. It does not throw. */
export async function capture(
  argv: readonly string[],
  options: CaptureOptions,
  spawn?: Spawn,
): Promise<Captured> {
  const { cwd, env = process.env, input, signal, terminal = false } = options;
  const output = { stdout: '', stderr: '' };
  if (signal?.aborted) return { code: 143, ...output };
  const withoutInput = terminal ? 'inherit' : 'ignore';
  const stdin = input === undefined ? withoutInput : 'pipe';
  const job = new Job(argv, {
    cwd,
    env,
    foreground: terminal,
    stdio: [stdin, 'pipe', 'pipe'],
    spawn,
  });
  const { child } = job;
  if (child?.pid) options.onStart?.(child.pid);
  child?.stdin?.on('error', () => {}).end(input);
  let chunks = 0;
  const read = (
    name: 'stdout' | 'stderr',
    take = (text: string): unknown => (output[name] += text),
  ): void => {
    child?.[name]?.setEncoding('utf8').on('data', (text: string) => {
      chunks++;
      take(text);
    });
  };
  read('stdout', options.onStdout);
  read('stderr', options.onStderr);
  let closed = !child?.pid;
  let wake = (): void => {};
  child?.on('close', () => {
    closed = true;
    wake();
  });
  let stopping: Promise<void> | undefined;
  const stop = (): void => {
    const reason: unknown = signal?.reason;
    stopping = job.stop(
      typeof reason === 'object' && reason && 'fromTerminal' in reason
        ? (reason as Interrupt)
        : undefined,
    );
  };
  signal?.addEventListener('abort', stop);
  const { code, error } = await job.exited;
  signal?.removeEventListener('abort', stop);
  await (stopping ?? (options.stopLeftovers && job.mayHaveLeftovers() && job.stop()));
  // A daemon that it started (an ssh master, a credential cache) can hold the pipes open for ever.
  for (let seen = -1, rounds = 0; !closed && seen !== chunks && rounds < 100; rounds++) {
    seen = chunks;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(() => setImmediate(resolve), 50);
      wake = () => resolve(clearTimeout(timer));
    });
  }
  child?.stdout?.destroy();
  child?.stderr?.destroy();
  return { code: stopping && code === 0 ? 143 : code, error, ...output };
}
