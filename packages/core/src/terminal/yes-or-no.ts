import { createInterface } from 'node:readline';
import { S_BAR, symbol } from '@clack/prompts';
import { errStyle } from './color';

/** A lone `y` or `n` counts without Enter, as in our other prompts, once typing has stopped. */
const PAUSE_MS = 1000;

/**
 * Asks a question whose yes has consequences. Only the answer `y` or `yes` is one. clack's own
 * prompt also takes `ls` and Enter, or the first letter of `yarn`, typed before the question came.
 * Returns undefined if the user cancels.
 */
export function askYesOrNo(question: string): Promise<boolean | undefined> {
  const { dim } = errStyle;
  const lines = createInterface({ input: process.stdin, output: process.stderr, terminal: true });
  process.stderr.write(`${dim(S_BAR)}\n${symbol('active')}  ${question}\n`);
  return new Promise((resolve) => {
    let answer: boolean | undefined;
    let timer: NodeJS.Timeout | undefined;
    const onKey = (_: unknown, { name }: { name?: string }): void => {
      clearTimeout(timer);
      if (name === 'escape') lines.close();
      else if (/^[yn]$/i.test(lines.line)) timer = setTimeout(() => lines.write('\n'), PAUSE_MS);
    };
    process.stdin.on('keypress', onKey);
    lines.on('close', () => {
      clearTimeout(timer);
      process.stdin.off('keypress', onKey);
      if (answer === undefined) process.stderr.write('\n');
      resolve(answer);
    });
    lines.question(`${dim(S_BAR)}  ${dim('[y/N]')} `, (text) => {
      answer = /^y(es)?$/i.test(text.trim());
      lines.close();
    });
  });
}
