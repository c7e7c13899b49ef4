import { isBreakingToken } from './footers';
import { formatHeader } from './header';
import { splitLines, tidy } from './layout';
import { parseCommitMessage } from './parse';
import type { CommitMessage, Footer } from './types';

/** The canonical text of a message, without a final line end. No word is dropped or rewrapped. */
export function formatCommitMessage(message: CommitMessage | string): string {
  const {
    type,
    scope,
    breaking,
    exclamation,
    description,
    body = '',
    footers = [],
  } = typeof message === 'string' ? parseCommitMessage(message) : message;
  const leftToFooter = exclamation === false && footers.some(({ token }) => isBreakingToken(token));
  const header = formatHeader({ type, scope, exclamation: breaking && !leftToFooter, description });
  return [header, tidy(splitLines(body)), footers.map(formatFooter).join('\n')]
    .filter(Boolean)
    .join('\n\n');
}

function formatFooter({ token, separator = ': ', value }: Footer): string {
  return tidy(splitLines(token + separator + value));
}
