import { TextPrompt } from '@clack/core';
import { S_BAR, S_BAR_END, symbol, updateSettings } from '@clack/prompts';
import { UsageError } from '../errors';
import { canPrompt, errStyle } from './color';

import { PASTED, type TextQuestion } from './lines-prompt';

export * as prompts from '@clack/prompts';
export { askForLines } from './lines-prompt';
export { searchAndPick } from './search-prompt';
export { askYesOrNo } from './yes-or-no';

/** Prompts draw on stderr, so that a result on stdout can still be piped. */
export const TO_STDERR = { output: process.stderr };

export function requireTerminal(what: string, instead: string): void {
  if (!canPrompt()) throw new UsageError(`${what} needs a terminal.`, { hint: instead });
}

/** Makes Ctrl-D cancel every later prompt. It would otherwise end the process with no cursor. */
export function cancelOnCtrlD(): void {
  updateSettings({ aliases: { '\x04': 'cancel' } });
}

interface LiveText extends TextQuestion {
  /** The line under the input, redrawn at each key. */
  status(text: string): string;
  validate(text: string): string | undefined;
}

/**
 * Asks for a line of text, and shows a live note such as a count. If the user pastes several lines,
 * all of them are returned. Returns a symbol if the user cancels.
 */
export async function askWithStatus({
  message,
  initialValue = '',
  onCancel,
  status,
  validate,
}: LiveText): Promise<string | symbol | undefined> {
  const { dim, yellow } = errStyle;
  const prompt = new TextPrompt({
    ...TO_STDERR,
    initialValue,
    validate: (text) => validate(text ?? ''),
    render() {
      const head = `${dim(S_BAR)}\n${symbol(this.state)}  ${message}\n${dim(S_BAR)}  `;
      if (this.state === 'submit' || this.state === 'cancel') return head + dim(this.userInput);
      const note = this.state === 'error' ? yellow(this.error) : status(this.userInput);
      return `${head}${this.userInputWithCursor}\n${dim(S_BAR_END)}  ${note}\n`;
    },
  });
  prompt.on('cancel', () => onCancel(prompt.userInput));
  let rest = '';
  const watch = (chunk: Buffer | string): void => {
    const at = String(chunk).search(/[\r\n]/);
    rest = PASTED.test(String(chunk)) ? String(chunk).slice(at).replace(/\r\n?/g, '\n') : '';
  };
  process.stdin.prependListener('data', watch);
  const line = await prompt.prompt().finally(() => process.stdin.off('data', watch));
  return typeof line === 'string' ? line + rest : line;
}
