import { MultiLinePrompt, TextPrompt, wrapTextWithPrefix } from '@clack/core';
import { S_BAR, S_BAR_END, symbol } from '@clack/prompts';
import { UsageError } from '../errors';
import { errStyle, isTerminal } from './color';

export * as prompts from '@clack/prompts';

/** Prompts draw on stderr, so that a result on stdout can still be piped. */
export const TO_STDERR = { output: process.stderr };

export function requireTerminal(what: string, instead: string): void {
  if (!isTerminal(0) || !isTerminal(2))
    throw new UsageError(`${what} needs a terminal.`, { hint: instead });
}

interface Text {
  message: string;
  initialValue: string | undefined;
  /** Told what had been typed, if the user cancels. */
  onCancel(text: string): void;
}

interface LiveText extends Text {
  /** The line under the input, redrawn at each key. */
  status(text: string): string;
  validate(text: string): string | undefined;
}

/** Asks for a line of text, with a live note such as a count. A symbol means that the user cancelled. */
export function askWithStatus({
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
  return prompt.prompt();
}

/** Asks for several lines. Enter twice ends it, but a blank line in pasted text does not. */
export function askForLines({
  message,
  initialValue = '',
  onCancel,
}: Text): Promise<string | symbol | undefined> {
  const { dim } = errStyle;
  let isPasted = false;
  const watch = (chunk: Buffer | string): void => {
    isPasted = /[\r\n][^\r\n]/.test(String(chunk));
  };
  class Lines extends MultiLinePrompt {
    protected override _shouldSubmit(
      ...key: Parameters<MultiLinePrompt['_shouldSubmit']>
    ): boolean {
      // Any other key makes clack forget the Enter before this one.
      if (isPasted) this.emit('key', undefined, {});
      return super._shouldSubmit(...key);
    }
  }
  const prompt = new Lines({
    ...TO_STDERR,
    initialValue,
    render() {
      const isOver = this.state === 'submit' || this.state === 'cancel';
      const text = wrapTextWithPrefix(
        process.stderr,
        isOver ? this.userInput : this.userInputWithCursor,
        `${dim(S_BAR)}  `,
      );
      return `${dim(S_BAR)}\n${symbol(this.state)}  ${message}\n${text}${isOver ? '' : `\n${dim(S_BAR_END)}\n`}`;
    },
  });
  // clack types the key that cancels, too.
  prompt.on('cancel', () => onCancel(prompt.userInput.replace(/[^\P{Cc}\n\t]/gu, '')));
  process.stdin.prependListener('data', watch);
  return prompt.prompt().finally(() => process.stdin.off('data', watch));
}
