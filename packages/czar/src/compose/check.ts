import { SuperRepoError } from '@super-repo/core/errors';
import { errStyle, printNote } from '@super-repo/core/terminal';
import { formatCommitMessage } from '../message/format';
import { describeValidation } from '../rules/report';
import type { ValidateOptions } from '../rules/types';
import { validateCommitMessage } from '../rules/validate';

/** Prints a message's errors and warnings. Returns it formatted, or throws if it is not valid. */
export function checkMessage(
  text: string,
  config: ValidateOptions,
  strict: boolean | undefined,
): string {
  const validation = validateCommitMessage(text, { ...config, strict });
  const findings = describeValidation(text, validation, errStyle);
  if (findings) printNote(findings);
  if (validation.valid) return formatCommitMessage(text);
  throw new SuperRepoError(
    `The message ${validation.errors.length > 0 ? 'is not valid' : 'has warnings, and --strict is on'}. Nothing was changed.`,
  );
}
