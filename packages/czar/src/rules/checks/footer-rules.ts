// The rules about what follows the header.
import { isProse } from '../../message/footers';
import { footerStart, layOut } from '../../message/layout';
import { readTrailers } from '../../message/trailers';
import { BREAKING_HEADER } from '../reading/commitlint';
import type { When } from '../settings';
import { breaks, type Fault, linesOf, must, type Part, type Rule } from './rule';

const SIGN_OFF = 'Signed-off-by:';

function blankLineFault(part: Part, when: When, isBlank: boolean): Fault | undefined {
  const message = `put ${when === 'never' ? 'no' : 'a'} blank line before the ${part}`;
  return breaks(when, isBlank) ? { part, message } : undefined;
}

export const bodyLeadingBlank: Rule = {
  check: ({ body, raw }, when) =>
    body ? blankLineFault('body', when, linesOf(raw)[1] === '') : undefined,
};

export const footerLeadingBlank: Rule = {
  check({ body, footer, raw }, when) {
    if (!footer) return undefined;
    const lines = linesOf(raw);
    const [first = ''] = linesOf(footer);
    const isBlank = lines.at(lines.indexOf(first) - 1) === '';
    // commitlint starts the footer at any line that names an issue, even within a sentence.
    const isMistaken = !isBlank && when === 'always' && body && isProse(first);
    return blankLineFault('footer', when, isMistaken ? isFooterSetOff(raw) : isBlank);
  },
};

function isFooterSetOff(text: string): boolean {
  const layout = layOut(text);
  const footerAt = footerStart(layout);
  return footerAt >= layout.lines.length || layout.lines[footerAt - 1] === '';
}

export const referencesEmpty: Rule = {
  usual: ['never'],
  check: ({ references }, when) =>
    breaks(when, references.length === 0)
      ? { message: `the message ${when === 'never' ? 'must' : 'must not'} refer to an issue` }
      : undefined,
};

export const breakingChangeMark: Rule = {
  check({ header, footer }, when) {
    const agree = BREAKING_HEADER.test(header ?? '') === /^BREAKING[ -]CHANGE:/m.test(footer ?? '');
    if (!(header || footer) || !breaks(when, agree)) return undefined;
    const [mark, note] = ['a "!" in the header', 'a BREAKING CHANGE footer'];
    return {
      message:
        when === 'never'
          ? `the message must have either ${mark} or ${note}, and not both`
          : `a breaking change must have both ${mark} and ${note}`,
    };
  },
};

export const signedOffBy: Rule = {
  usual: ['always', SIGN_OFF],
  check({ raw }, when, value = '') {
    const last = linesOf(raw).findLast(
      (line) => line && !/^(#|\s*\(cherry picked from commit [\da-f]{7,64}\)\s*$)/i.test(line),
    );
    if (!breaks(when, last?.startsWith(String(value)) ?? false)) return undefined;
    return { message: `the last line ${must(when)} start with ${trailerAdvice(when, value)}` };
  },
};

export const trailerExists: Rule = {
  takes: 'text',
  check({ raw }, when, value = '') {
    // commitlint also looks at the empty line after git's output, so an empty value always matches.
    const exists = [...readTrailers(raw), ''].some((line) => line.startsWith(String(value)));
    if (!breaks(when, exists)) return undefined;
    return { message: `the message ${must(when)} have the trailer ${trailerAdvice(when, value)}` };
  },
};

function trailerAdvice(when: When, value: unknown): string {
  const isSignOff = when === 'always' && String(value).startsWith(SIGN_OFF.slice(0, -1));
  return `"${value}"${isSignOff ? '. Commit with --signoff' : ''}`;
}
