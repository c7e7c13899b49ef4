import { LIMITS } from '@super-repo/core/errors';
import { formatCommitMessage } from '../message/format';
import { isGenerated } from '../message/header';
import { layOut } from '../message/layout';
import type { CommitMessage } from '../message/types';
import { checkBody, checkHeader } from './checks';
import { correctHeader } from './correct';
import { levelOf } from './settings';
import type { ValidateOptions, Validation } from './types';

/** Checks a message against the rules. It never throws. */
export function validateCommitMessage(
  message: string | CommitMessage,
  options?: ValidateOptions,
): Validation {
  const settings = options ?? {};
  const text = toText(message);
  if (text.length > LIMITS.fileBytes) {
    return {
      valid: false,
      errors: [
        {
          rule: 'message-max-size',
          message: 'the message is over the limit of 5 MB',
          line: 1,
          column: 1,
          length: 1,
        },
      ],
      warnings: [],
    };
  }
  const layout = layOut(text);
  if (settings.ignoreGenerated && isGenerated(layout.header))
    return { valid: true, errors: [], warnings: [], ignored: true };
  const active = <Found extends ReturnType<typeof checkHeader>>(findings: Found) =>
    findings.filter(({ rule }) => levelOf(rule, settings.rules) !== 'off');
  const inHeader = active(checkHeader(layout.header, layout.headerAt + 1, settings));
  const findings = [...inHeader, ...active(checkBody(layout, settings.rules))];
  const errors = findings.filter(({ rule }) => levelOf(rule, settings.rules) === 'error');
  const warnings = findings.filter(({ rule }) => levelOf(rule, settings.rules) === 'warn');
  const corrected = inHeader.length > 0 ? correctHeader(layout.header, settings) : undefined;
  const helps = corrected !== undefined && active(checkHeader(corrected, 1, settings)).length === 0;
  return {
    valid: errors.length === 0 && !(settings.strict && warnings.length > 0),
    errors,
    warnings,
    ...(helps && { suggestion: corrected }),
  };
}

function toText(message: string | CommitMessage): string {
  try {
    return typeof message === 'string' ? message : formatCommitMessage(message);
  } catch {
    // A JavaScript caller can pass anything. Treat a value that we cannot format as empty.
    return '';
  }
}
