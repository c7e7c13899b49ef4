import { onDisk } from '@super-repo/core/files';
import { interruptible, Job, shellInvocation } from '@super-repo/core/process';
import { enqueue, flushOutput, isTerminal, usesColor, warn } from '@super-repo/core/terminal';
import { Git } from '@super-repo/git';

type GitCommand = 'diff' | 'log' | 'grep';

/** Whether git would colour that command's output. NO_COLOR and FORCE_COLOR go first. */
export async function colorsFor(command: 'diff' | 'grep'): Promise<boolean> {
  if (process.env.NO_COLOR || process.env.FORCE_COLOR) return usesColor(1);
  const args = ['config', '--get-colorbool', `color.${command}`, String(usesColor(1))];
  return (await Git.here().attempt(args)).stdout.trim() === 'true';
}

/** Prints text. On a terminal it goes through the pager that git would use for that command. */
export async function page(command: GitCommand, text: string): Promise<void> {
  const bytes = Buffer.from(onDisk(text));
  const pager = text !== '' && isTerminal(1) ? await pagerFor(command) : undefined;
  if (pager === undefined) return enqueue(1, [bytes]);
  await flushOutput();
  // Ctrl-C is the pager's to act on, so wait for the pager whatever comes.
  const { code } = await interruptible(() => {
    const job = new Job(shellInvocation(pager), {
      cwd: process.cwd(),
      env: { LESS: 'FRX', LV: '-c', ...process.env },
      stdio: ['pipe', 'inherit', 'inherit'],
      foreground: true,
    });
    job.child?.stdin?.on('error', () => {}).end(bytes);
    return job.exited;
  });
  if (code !== 126 && code !== 127) return;
  warn(`The pager "${pager}" could not be started.`);
  await enqueue(1, [bytes]);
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
