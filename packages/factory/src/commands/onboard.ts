import { interruptible } from '@super-repo/core/process';
import { outStyle, Progress, plainText, printJson, printText } from '@super-repo/core/terminal';
import type { Factory } from '../factory';
import { onboard } from '../onboard/onboard';

export async function onboardCommand(factory: Factory, json: boolean | undefined): Promise<number> {
  const progress = new Progress();
  const result = await interruptible((signal) =>
    onboard(factory, signal, (repo, doing) => progress.update('trying', `${repo}: ${doing}`)),
  ).finally(() => progress.stop());
  const { green, red, yellow, dim } = outStyle;
  if (json) printJson(result);
  for (const { name, setup, checks = [], problems } of json ? [] : result.repos) {
    const lines = [
      ...setup.map((command) => `${dim('set-up')} ${command}`),
      ...checks.map((command) => `${dim('check ')} ${command}`),
      ...problems.flatMap((problem) => plainText(problem).split('\n')),
    ];
    printText([`${problems.length > 0 ? red('✗') : green('✓')} ${name}`, ...lines].join('\n    '));
  }
  for (const thing of json ? [] : result.missing)
    printText(`${yellow('Missing:')} ${plainText(thing)}`);
  return result.repos.some(({ problems }) => problems.length > 0) ? 1 : 0;
}
