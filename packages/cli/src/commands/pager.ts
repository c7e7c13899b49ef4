import { Readable } from 'node:stream';
import { onDisk } from '@super-repo/core/files';
import { interruptible, Job, shellInvocation } from '@super-repo/core/process';
import {
  enqueue,
  flushOutput,
  isTerminal,
  printChunks,
  usesColor,
  warn,
} from '@super-repo/core/terminal';
import { Git } from '@super-repo/git';
import { untilInterrupted } from './stoppable';

type GitCommand = 'diff' | 'log' | 'grep';

/** No pipe holds more than this, so a pager that has taken so much has started. */
const PIPE_BYTES = 4 * 1024 * 1024;

/** Whether git would colour that command's output. NO_COLOR and FORCE_COLOR go first. */
export async function colorsFor(command: 'diff' | 'grep'): Promise<boolean> {
  if (process.env.NO_COLOR || process.env.FORCE_COLOR) return usesColor(1);
  const args = ['config', '--get-colorbool', `color.${command}`, String(usesColor(1))];
  return (await Git.here().attempt(args)).stdout.trim() === 'true';
}

/** Prints output as it arrives. On a terminal it goes through the pager that git would use. */
export async function page(command: GitCommand, output: AsyncIterable<Buffer>): Promise<void> {
  const pager = isTerminal(1) ? await pagerFor(command) : undefined;
  if (pager === undefined) return untilInterrupted(printChunks(output));
  const chunks = output[Symbol.asyncIterator]();
  const first = await chunks.next();
  if (first.done) return;
  await flushOutput();
  // Ctrl-C is the pager's to act on, so wait for the pager whatever comes.
  const unread = await interruptible(() => feedPager(pager, first.value, chunks));
  if (!unread) return;
  warn(`The pager "${pager}" could not be started.`);
  await enqueue(1, unread);
  await printChunks({ [Symbol.asyncIterator]: () => chunks });
}

/** Prints a text that is already whole, as `page` does. */
export function pageText(command: GitCommand, text: string): Promise<void> {
  return page(command, Readable.from(text === '' ? [] : [Buffer.from(onDisk(text))]));
}

/** Feeds the pager until it ends. If it could not be started, gives what it was fed. */
async function feedPager(
  pager: string,
  first: Buffer,
  chunks: AsyncIterator<Buffer>,
): Promise<Buffer[] | undefined> {
  const job = new Job(shellInvocation(pager), {
    cwd: process.cwd(),
    env: { LESS: 'FRX', LV: '-c', ...process.env },
    stdio: ['pipe', 'inherit', 'inherit'],
    foreground: true,
  });
  const stdin = job.child?.stdin?.on('error', () => {});
  const fed: Buffer[] = [];
  let bytes = 0;
  try {
    for (
      let next: IteratorResult<Buffer> = { value: first };
      !next.done;
      next = await chunks.next()
    ) {
      const chunk = next.value;
      if (bytes < PIPE_BYTES) fed.push(chunk);
      bytes += chunk.length;
      const fault = await new Promise((resolve) =>
        stdin ? stdin.write(chunk, resolve) : resolve(true),
      );
      if (fault) break;
    }
  } finally {
    stdin?.end();
  }
  const { code } = await job.exited;
  return code === 126 || code === 127 ? fed : undefined;
}

async function pagerFor(command: GitCommand): Promise<string | undefined> {
  const ask = async (...args: string[]): Promise<string> =>
    (await Git.here().attempt(args)).stdout.trim();
  // This setting is either a switch or a pager.
  const own = await ask('config', `pager.${command}`);
  if (/^(false|no|off|0)$/i.test(own)) return undefined;
  const isOwnPager = !/^(true|yes|on|1|)$/i.test(own) && process.env.GIT_PAGER === undefined;
  const pager = isOwnPager ? own : await ask('var', 'GIT_PAGER');
  return pager === '' || pager === 'cat' ? undefined : pager;
}
