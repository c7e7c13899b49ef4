// The rules that exist for several parts of a message.
import { isIdentityTrailer } from '../../message/footers';
import { hasUrl, isLongerThan } from '../../message/length';
import { linesOf, type Part, type Reading } from '../reading/reading';
import { caseChecks, hasCase, startsWithCapital } from './cases';
import { breaks, type Demand, type Fault, isListed, must, nameOf, quote, type Rule } from './rule';

export const EMPTY_MESSAGE: Fault = { message: 'the message is empty', needs: 'header' };

export function emptyRule(part: Part): Rule {
  return {
    usual: ['never'],
    check(reading, { when, options }) {
      if (!breaks(when, !reading[part])) return undefined;
      if (when === 'always') return { part, message: `leave out ${nameOf(part)}` };
      const header = reading.header?.trimEnd() ?? '';
      const message = `${nameOf(part)} is missing`;
      const isHeaderUnread = !reading.type && !reading.subject;
      if (isHeaderUnread && part !== 'body' && part !== 'footer') {
        if (options.reportFormOnce) return part === 'type' ? wrongForm(header) : undefined;
        return {
          message: `${message}, or the header does not match the pattern that "czar config" shows`,
        };
      }
      if (part === 'subject' && header.endsWith(':'))
        return { at: header.length, length: 1, message: 'a description must follow the colon' };
      return { message };
    },
  };
}

function wrongForm(header: string): Fault {
  if (header === '') return { ...EMPTY_MESSAGE, length: 1 };
  const { length } = header.trimStart();
  const message = 'the header must have the form "type(scope): description"';
  return { at: header.length - length, length, message, needs: 'header' };
}

/** commitlint's parser drops a first line that starts with `gpg:`. A length rule then fails. */
function missingHeader({ header }: Reading, part: Part): Fault | undefined {
  return part === 'header' && header === null ? { message: 'the header is missing' } : undefined;
}

export function maxLengthRule(part: Part, usual?: number): Rule {
  const advice = part === 'header' ? '. Move detail to the body' : '';
  return {
    takes: 'length',
    usual: ['always', usual],
    check(reading, { value }) {
      const text = reading[part] ?? '';
      const limit = Number(value ?? 0);
      if (!isLongerThan(text, limit)) return missingHeader(reading, part);
      const message = `${nameOf(part)} is longer than ${limit} characters${advice}`;
      return { part, ...placeOf(limit, text), message };
    },
  };
}

export function minLengthRule(part: Part): Rule {
  return {
    takes: 'length',
    check(reading, { value }) {
      const text = reading[part];
      const limit = Number(value ?? 0);
      if (!text || isLongerThan(text, Math.ceil(limit) - 1)) return missingHeader(reading, part);
      return { part, message: `${nameOf(part)} is shorter than ${limit} characters` };
    },
  };
}

export function lineLengthRule(part: Part): Rule {
  return {
    takes: 'length',
    usual: ['always', 100],
    check(reading, { value, options }) {
      const limit = Number(value ?? 0);
      if (!mayHaveLongLine(reading.raw, limit)) return undefined;
      const text = reading[part];
      if (!text) return undefined;
      const faults: Fault[] = [];
      for (const [row, line] of linesOf(text).entries()) {
        if (!isLongerThan(line, limit) || hasUrl(line)) continue;
        if (options.passIdentityTrailers && isIdentityTrailer(line)) continue;
        const message = `the line is longer than ${limit} characters. Wrap it`;
        faults.push({ part, row, at: limit, length: line.length - limit, message });
        if (!options.reportEachLine) break;
      }
      return faults;
    },
  };
}

/** A quick look at the whole message, which spares most messages from being taken apart. */
function mayHaveLongLine(raw: string, limit: number): boolean {
  for (let start = 0; raw.length - start > limit; ) {
    const end = raw.indexOf('\n', start);
    if (end < 0 || end - start > limit) return true;
    start = end + 1;
  }
  return false;
}

/** The rule passes any text for which `applies` is false. */
export function caseRule(
  part: Part,
  applies: (text: string) => boolean,
  usual?: Rule['usual'],
): Rule {
  return {
    takes: 'cases',
    ...(usual && { usual }),
    check(reading, demand) {
      const text = reading[part];
      if (!text || !applies(text)) return undefined;
      const { value = [], options, types } = demand;
      if (options.passListedTypes && isListed(text, types, options)) return undefined;
      // Most descriptions pass here, which saves trying each of the cases.
      if (options.passNames && !startsWithCapital(text)) return undefined;
      return caseFault(part, [text], value, demand);
    },
  };
}

/** One of the listed cases must hold for all the pieces. */
export function caseFault(
  part: Part,
  pieces: readonly string[],
  cases: unknown,
  { when, options }: Demand,
): Fault | undefined {
  const checks = caseChecks(cases);
  const met = checks.find((check) => {
    const isSo = pieces.every((piece) => hasCase(piece, check.case, options));
    return !breaks(check.when ?? 'always', isSo);
  });
  if (!breaks(when, met !== undefined)) return undefined;
  if (part === 'subject' && met?.case === 'sentence-case' && met.when !== 'never')
    return { part, length: 1, message: 'start the description in lower case' };
  const names = (met ? [met] : checks).map((check) => {
    const name = check.case.replace('-', ' ');
    return check.when === 'never' ? `other than ${name}` : `in ${name}`;
  });
  const subject = part === 'type' ? `the type ${quote(pieces.join())}` : nameOf(part);
  return { part, message: `${subject} ${must(when)} be ${names.join(' or ')}` };
}

export function fullStopRule(part: 'header' | 'subject' | 'body'): Rule {
  const isSubject = part === 'subject';
  return {
    usual: ['never', '.'],
    check(reading, { when, value = '.', options }) {
      const source = isSubject && !options.descriptionOnly ? 'header' : part;
      const text = reading[source] ?? '';
      if (part === 'body' && !text) return undefined;
      const hasStop = text.at(-1) === value && !(isSubject && text.endsWith('...'));
      if (!breaks(when, hasStop)) return undefined;
      // A header such as `fix:` has no description to judge.
      if (isSubject && /^[^:]+:$/.test(text)) return undefined;
      const message =
        isSubject && hasStop && value === '.'
          ? 'leave out the full stop'
          : `${nameOf(part)} ${must(when)} end with "${value}"`;
      return { part: source, ...placeOf(text.length - 1, text), message };
    },
  };
}

/** The line and the character that an index into `text` stands for. */
function placeOf(index: number, text: string): Pick<Fault, 'row' | 'at'> {
  const before = linesOf(text.slice(0, index));
  return { row: before.length - 1, at: before.at(-1)?.length ?? 0 };
}
