import { SuperRepoError } from '@super-repo/core/errors';
import { isBreakingToken, parseFooters } from './footers';
import { parseHeader } from './header';
import { footerStart, layOut, tidy } from './layout';
import type { CommitMessage } from './types';

/** The header is not of the form `type(scope)!: description`. */
export class CommitMessageError extends SuperRepoError {
  override name = 'CommitMessageError';
}

/** Whether `parseCommitMessage` accepts the text. A config may allow headers that it does not. */
export function canParse(text: string): boolean {
  return Boolean(parseHeader(layOut(text).header)?.description);
}

/** Reads a Conventional Commit. It checks the form only; `validateCommitMessage` has the rules. */
export function parseCommitMessage(text: string): CommitMessage {
  const layout = layOut(text);
  const { lines, header, headerAt } = layout;
  const parsed = parseHeader(header);
  if (!parsed?.description) {
    throw new CommitMessageError(
      `Expected a header like "type(scope): description", found ${JSON.stringify(header.slice(0, 120))}.`,
      { code: 'INVALID_MESSAGE' },
    );
  }
  const { type, scope, exclamation, description } = parsed;
  const footerAt = footerStart(layout);
  const body = tidy(lines.slice(headerAt + 1, footerAt));
  const footers = parseFooters(lines.slice(footerAt));
  const breaking = exclamation || footers.some(({ token }) => isBreakingToken(token));
  return {
    type,
    ...(scope !== undefined && { scope }),
    breaking,
    ...(breaking && !exclamation && { exclamation }),
    description,
    ...(body ? { body } : {}),
    footers,
  };
}
