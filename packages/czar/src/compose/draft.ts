import { isBreakingToken } from '../message/footers';
import { formatCommitMessage } from '../message/format';
import { parseCommitMessage } from '../message/parse';
import type { CommitMessage, Footer } from '../message/types';
import { wrapText } from '../message/wrap';
import { limitOf } from '../rules/in-force';
import type { ValidateOptions } from '../rules/types';
import { validateCommitMessage } from '../rules/validate';

export const EMPTY_DRAFT: CommitMessage = {
  type: '',
  breaking: false,
  description: '',
  footers: [],
};

/** The parts of a message that flags or answers set. */
export interface Parts {
  type?: string | undefined;
  scope?: string | undefined;
  description?: string | undefined;
  body?: string | undefined;
  /** Text becomes a `BREAKING CHANGE` footer. */
  breaking?: string | boolean | undefined;
  issues?: string | undefined;
}

/** A draft without a type holds its whole header as the description. */
export function formatDraft(draft: CommitMessage): string {
  return formatCommitMessage(draft).replace(/^: /, '');
}

/** Sets parts of a draft, in a way that suits the rules. */
export function applyParts(
  draft: CommitMessage,
  parts: Parts,
  options: ValidateOptions,
): CommitMessage {
  const marked = withParts(draft, wrapParts(parts, options));
  if (!parts.breaking) return marked;
  // Some configs allow no "!", and take the BREAKING CHANGE footer alone.
  const plain = { ...marked, exclamation: false };
  const faults = (each: CommitMessage): number => {
    const { errors, warnings } = validateCommitMessage(formatDraft(each), options);
    return errors.length + warnings.length;
  };
  return faults(plain) < faults(marked) ? plain : marked;
}

/** Wraps the body and the breaking note, unless the config turns off the limit for their lines. */
export function wrapParts(parts: Parts, options: ValidateOptions): Parts {
  const { body, breaking } = parts;
  const limit = (rule: `${'body' | 'footer'}-max-line-length`): number =>
    options.rules?.[rule] === undefined ? 100 : limitOf(rule, options);
  return {
    ...parts,
    body: body && wrapText(body, limit('body-max-line-length')),
    breaking:
      typeof breaking === 'string'
        ? wrapText(breaking.trim(), limit('footer-max-line-length'), 'BREAKING CHANGE: ')
        : breaking,
  };
}

export function withParts(
  draft: CommitMessage,
  { type, scope, description, body, breaking, issues }: Parts,
): CommitMessage {
  const next = {
    ...draft,
    type: type ?? draft.type,
    scope: scope ?? draft.scope,
    description: description ?? draft.description,
    body: body ?? draft.body,
  };
  if (breaking !== undefined) {
    const others = draft.footers.filter(({ token }) => !isBreakingToken(token));
    const note =
      typeof breaking === 'string' && breaking.trim()
        ? [{ token: 'BREAKING CHANGE', value: breaking.trim() }]
        : [];
    Object.assign(next, {
      breaking: breaking !== false,
      exclamation: true,
      footers: breaking === true ? draft.footers : [...note, ...others],
    });
  }
  if (issues !== undefined)
    next.footers = [
      ...next.footers.filter((footer) => !isIssueLink(footer)),
      ...issueFooters(issues),
    ];
  return next;
}

/** `12, #13` closes those issues, and any other reference is listed under `Refs`. */
function issueFooters(text: string): Footer[] {
  const references = text
    .split(/[\s,]+/)
    .filter((word) => word && !/^(close[sd]?|fix(e[sd])?|resolve[sd]?|and):?$/i.test(word));
  const isNumber = (word: string): boolean => /^#?\d+$/.test(word);
  const others = references.filter((word) => !isNumber(word));
  const closed = references
    .filter(isNumber)
    .map((word): Footer => ({ token: 'Closes', separator: ' ', value: word.replace(/^#?/, '#') }));
  return others.length > 0 ? [...closed, { token: 'Refs', value: others.join(', ') }] : closed;
}

export function isIssueLink({ token }: Footer): boolean {
  return token === 'Closes' || token === 'Refs';
}

/**
 * Turns any text into a draft without losing any of it. The description may be missing, because the
 * text may have been saved from a cancelled prompt.
 */
export function toDraft(text: string): CommitMessage {
  const [header = '', ...rest] = text.trimStart().split('\n');
  const attempt = (first: string): CommitMessage => parseCommitMessage([first, ...rest].join('\n'));
  try {
    return header.trimEnd().endsWith(':')
      ? { ...attempt(`${header} -`), description: '' }
      : attempt(header);
  } catch {
    return { ...attempt('none: -'), type: '', description: header.replace(/^: */, '').trim() };
  }
}
