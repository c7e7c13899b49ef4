import { MultiLinePrompt, wrapTextWithPrefix } from '@clack/core';
import { S_BAR, S_BAR_END, symbol } from '@clack/prompts';
import { errStyle } from './color';
import { truncate } from './table';

export interface TextQuestion {
  message: string;
  initialValue: string | undefined;
  /** Called with the text typed so far when the user cancels. */
  onCancel(text: string): void;
}

/** Detects a paste. Typed keys arrive one at a time, so they never have text after a line end. */
export const PASTED = /[\r\n][^\r\n]/;

/** Asks for several lines. Pressing Enter twice submits them; a pasted blank line does not. */
export function askForLines({
  message,
  initialValue = '',
  onCancel,
}: TextQuestion): Promise<string | symbol | undefined> {
  const output = process.stderr;
  let input = '';
  let frame = '';
  class Lines extends MultiLinePrompt {
    protected override _shouldSubmit(
      ...key: Parameters<MultiLinePrompt['_shouldSubmit']>
    ): boolean {
      // During a paste, send a dummy key so that clack forgets the previous Enter.
      if (PASTED.test(input)) this.emit('key', undefined, {});
      return super._shouldSubmit(...key);
    }
  }
  const prompt = new Lines({
    output,
    initialValue,
    render() {
      // clack redraws after each character, which takes seconds for a paste. Reuse the last frame.
      if (input.length > 1 && this.state === 'active') return frame;
      const { dim } = errStyle;
      const isOver = this.state === 'submit' || this.state === 'cancel';
      const wrap = (text: string): string[] =>
        wrapTextWithPrefix(output, text.replaceAll('\t', '    '), `${dim(S_BAR)}  `).split('\n');
      const rows = wrap(isOver ? this.userInput : this.userInputWithCursor);
      const height = Math.max(3, (output.rows || 24) - 6);
      const top = Math.max(0, wrap(this.userInput.slice(0, this.cursor)).length - height + 1);
      const title = `${symbol(this.state)}  ${truncate(message, (output.columns || 80) - 3)}`;
      frame = [
        dim(S_BAR),
        title,
        ...rows.slice(top, top + height),
        ...(isOver ? [] : [dim(S_BAR_END), '']),
      ].join('\n');
      return frame;
    },
  });
  // clack adds the cancel key to the input, so control characters are removed here.
  prompt.on('cancel', () => onCancel(prompt.userInput.replace(/[^\P{Cc}\n\t]/gu, '')));
  const before = (chunk: Buffer | string): void => {
    input = String(chunk);
  };
  const after = (): void => {
    input = '';
    output.emit('resize');
  };
  const answer = prompt.prompt();
  process.stdin.prependListener('data', before).on('data', after);
  return answer.finally(() => process.stdin.off('data', before).off('data', after));
}
