// The rules about what follows the header.
import { isProse } from '../../message/footers';
import { readTrailers } from '../../message/trailers';
import { BREAKING_HEADER } from '../reading/commitlint';
import { CzarReading } from '../reading/czar';
import { linesOf, type Reading } from '../reading/reading';
import type { When } from '../settings';
import { breaks, type Fault, must, type Rule } from './rule';

const SIGN_OFF = 'Signed-off-by';
const CHERRY_PICK_NOTE = /^\s*\(cherry picked from commit [\da-f]{7,64}\)\s*$/i;

export function leadingBlankRule(part: 'body' | 'footer'): Rule {
  return {
    check(reading, { when }) {
      if (!breaks(when, reading.hasBlankLineBefore(part)) || !reading[part]) return undefined;
      if (part === 'footer' && when === 'always' && isFooterMisread(reading)) return undefined;
      return {
        part,
        message: `put ${when === 'never' ? 'no' : 'a'} blank line before the ${part}`,
      };
    },
  };
}

/**
 * commitlint's parser starts the footer at any line that names an issue, even within a sentence.
 * That is no fault if the real footer, should there be one, has its blank line.
 */
function isFooterMisread({ body, footer, raw }: Reading): boolean {
  const [firstLine = ''] = linesOf(footer ?? '');
  if (!body || !isProse(firstLine)) return false;
  const real = new CzarReading(raw);
  return !real.footer || real.hasBlankLineBefore('footer');
}

export const referencesEmpty: Rule = {
  usual: ['never'],
  check: ({ references = [] }, { when }) =>
    breaks(when, references.length === 0)
      ? { message: `the message ${when === 'never' ? 'must' : 'must not'} refer to an issue` }
      : undefined,
};

export const breakingChangeMark: Rule = {
  check({ header, footer }, { when }) {
    if (!header && !footer) return undefined;
    const hasMark = BREAKING_HEADER.test(header ?? '');
    const hasNote = /^BREAKING[ -]CHANGE:/m.test(footer ?? '');
    if (!breaks(when, hasMark === hasNote)) return undefined;
    return {
      message:
        when === 'never'
          ? 'the message must have either a "!" in the header or a BREAKING CHANGE footer, and not both'
          : 'a breaking change must have both a "!" in the header and a BREAKING CHANGE footer',
    };
  },
};

export const signedOffBy: Rule = {
  usual: ['always', `${SIGN_OFF}:`],
  check({ raw }, { when, value = '' }) {
    const start = String(value);
    const last = linesOf(raw).findLast(
      (line) => line && !line.startsWith('#') && !CHERRY_PICK_NOTE.test(line),
    );
    if (!breaks(when, last?.startsWith(start) ?? false)) return undefined;
    return trailerFault(`the last line ${must(when)} start with "${start}"`, when, start);
  },
};

export const trailerExists: Rule = {
  takes: 'text',
  check({ raw }, { when, value = '' }) {
    const start = String(value);
    // commitlint also looks at the empty line after git's output, so an empty value always matches.
    const exists = [...readTrailers(raw), ''].some((line) => line.startsWith(start));
    if (!breaks(when, exists)) return undefined;
    return trailerFault(`the message ${must(when)} have the trailer "${start}"`, when, start);
  },
};

function trailerFault(message: string, when: When, trailer: string): Fault {
  if (when === 'never' || !trailer.startsWith(SIGN_OFF)) return { message };
  return { message: `${message}. Commit with --signoff`, needs: 'sign-off' };
}
