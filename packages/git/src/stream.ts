import { text } from 'node:stream/consumers';
import { type Captured, Job } from '@super-repo/core/process';

interface Options {
  cwd: string;
  env: NodeJS.ProcessEnv;
  signal: AbortSignal | undefined;
}

/**
 * Runs git, and yields its output only as fast as the caller takes it. Each character is one byte,
 * and each piece but the last ends in `delimiter`. If the caller stops, so does git.
 */
export async function* streamOutput(
  args: readonly string[],
  delimiter: string,
  { signal, ...options }: Options,
): AsyncGenerator<string, Captured> {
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
    let pending = '';
    for await (const piece of (child?.pid && child.stdout?.setEncoding('latin1')) || []) {
      const chunk = String(piece);
      const end = chunk.lastIndexOf(delimiter) + 1;
      if (end > 0) yield pending + chunk.slice(0, end);
      pending = end > 0 ? chunk.slice(end) : pending + chunk;
    }
    if (pending !== '') yield pending;
    return { ...(await job.exited), stdout: '', stderr: await stderr };
  } finally {
    signal?.removeEventListener('abort', stop);
    if (job.alive) stop();
  }
}
