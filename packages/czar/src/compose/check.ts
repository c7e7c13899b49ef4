import { SuperRepoError } from '@super-repo/core/errors';
import { errStyle, printNote } from '@super-repo/core/terminal';
import { formatCommitMessage } from '../message/format';
import { splitLines, tidy } from '../message/layout';
import { canParse } from '../message/parse';
import { withTrailer } from '../message/trailers';
import { describeValidation } from '../rules/report';
import type { ValidateOptions } from '../rules/types';
import { validateCommitMessageAsync } from '../rules/validate';

export interface CheckOptions extends ValidateOptions {
  /** The `Signed-off-by` line to end the message with. */
  signOff?: string | undefined;
}

/** Prints a message's errors and warnings. Returns it formatted, or throws if it is not valid. */
export async function checkMessage(
  text: string,
  options: CheckOptions,
  hint?: string,
): Promise<string> {
  const whole = signed(text, options);
  const validation = await validateCommitMessageAsync(whole, options);
  const findings = describeValidation(whole, validation, errStyle);
  if (findings) printNote(findings);
  if (validation.valid) return finalMessage(text, options);
  throw new SuperRepoError(
    `The message ${validation.errors.length > 0 ? 'is not valid' : 'has warnings, and strict is on'}. Nothing was changed.`,
    { code: 'INVALID_MESSAGE', hint },
  );
}

/**
 * Formats a valid message. It stays as it was written if the config allows a header of another
 * form, or would refuse the formatted text.
 */
export async function finalMessage(text: string, options: CheckOptions): Promise<string> {
  const asWritten = signed(tidy(splitLines(text)), options);
  if (!canParse(text)) return asWritten;
  const formatted = signed(formatCommitMessage(text), options);
  const isSafe =
    formatted === asWritten || (await validateCommitMessageAsync(formatted, options)).valid;
  return isSafe ? formatted : asWritten;
}

export function signed(text: string, { signOff }: CheckOptions): string {
  return signOff && text.trim() ? withTrailer(text.trimEnd(), signOff) : text;
}
