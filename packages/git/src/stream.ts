import { text } from 'node:stream/consumers';
import { type Captured, Job } from '@super-repo/core/process';

export interface StreamOptions {
  cwd: string;
  env: NodeJS.ProcessEnv;
  signal: AbortSignal | undefined;
}

/**
 * Yields git's output only as fast as the caller takes it. Each character is one byte. If the
 * caller stops, so does git.
 */
export type Output<End = Captured> = AsyncGenerator<string, End>;

export async function* streamOutput(
  args: readonly string[],
  { signal, ...options }: StreamOptions,
): Output {
  if (signal?.aborted) return { code: 143, stdout: '', stderr: '' };
  const job = new Job(['git', ...args], {
    ...options,
    stdio: ['ignore', 'pipe', 'pipe'],
    foreground: false,
  });
  const { child } = job;
  const stop = (): void => job.signal('SIGTERM', false);
  signal?.addEventListener('abort', stop);
  try {
    const stderr = child?.pid && child.stderr ? text(child.stderr) : '';
    if (child?.pid && child.stdout) yield* child.stdout.setEncoding('latin1');
    return { ...(await job.exited), stdout: '', stderr: await stderr };
  } finally {
    signal?.removeEventListener('abort', stop);
    if (job.alive) stop();
  }
}

/** Cuts the text again, so that each piece but the last ends in `delimiter`. */
export async function* endingIn(
  delimiter: string,
  chunks: AsyncIterable<string>,
): AsyncGenerator<string> {
  let pending = '';
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(delimiter) + 1;
    if (end > 0) yield pending + chunk.slice(0, end);
    pending = end > 0 ? chunk.slice(end) : pending + chunk;
  }
  if (pending !== '') yield pending;
}
