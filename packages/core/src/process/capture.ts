import { Job, type Spawn } from './job';
import type { Interrupt } from './signals';

export interface CaptureOptions {
  cwd: string;
  env?: NodeJS.ProcessEnv | undefined;
  input?: string | Buffer | undefined;
  /** Use `latin1` to get each byte of stdout as one character. Default: `utf8`. */
  stdoutEncoding?: 'utf8' | 'latin1';
  /**
   * Aborting stops the program and everything it started. If the abort reason is an `Interrupt`,
   * its signal is used.
   */
  signal?: AbortSignal | undefined;
  /** Lets the program use the terminal, to ask for a password or to sign. Off by default. */
  terminal?: boolean | undefined;
  /** Sends all its output straight to our stderr, so that it can ask questions there. */
  showsOutput?: boolean | undefined;
  /** These receive output as it arrives. A stream with a callback is left out of the result. */
  onStdout?: ((text: string) => void) | undefined;
  onStderr?: ((text: string) => void) | undefined;
  /** When the program ends, stop any processes that it left running. */
  stopLeftovers?: boolean;
  onStart?: ((pid: number) => void) | undefined;
}

export interface Captured {
  /** Never 0 for a program that was stopped. */
  code: number;
  stdout: string;
  stderr: string;
  /** Why the program could not be started. */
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
    stdio: options.showsOutput ? [stdin, 2, 2] : [stdin, 'pipe', 'pipe'],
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
    const encoding = (name === 'stdout' && options.stdoutEncoding) || 'utf8';
    child?.[name]?.setEncoding(encoding).on('data', (text: string) => {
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
  // Stop reading once the pipes go quiet. A daemon that the program started (an ssh master, a
  // credential cache) can hold them open for ever.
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
