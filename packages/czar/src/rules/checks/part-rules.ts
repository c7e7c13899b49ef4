// The rules that commitlint has for several parts of a message.
import { hasUrl, isLongerThan } from '../../message/length';
import type { Parsed } from '../reading/commitlint';
import type { When } from '../settings';
import { caseChecks, hasCase } from './cases';
import { breaks, type Fault, linesOf, must, nameOf, type Part, type Rule } from './rule';

export function emptyRule(part: Part): Rule {
  return {
    usual: ['never'],
    check(commit, when) {
      if (!breaks(when, !commit[part])) return undefined;
      if (when === 'always') return { part, message: `leave out ${nameOf(part)}` };
      const isUnread = !commit.type && !commit.subject && /^(type|scope|subject)$/.test(part);
      const cause = isUnread
        ? ', or the header does not match the pattern that "czar config" shows'
        : '';
      return { message: `${nameOf(part)} is missing${cause}` };
    },
  };
}

/** The parser drops a first line that starts with `gpg:`. The header's length rules then fail. */
function missingHeader(commit: Parsed, part: Part): Fault | undefined {
  return part === 'header' && commit.header === null
    ? { message: 'the header is missing' }
    : undefined;
}

export function maxLengthRule(part: Part, usual?: number): Rule {
  return {
    takes: 'length',
    usual: ['always', usual],
    check(commit, _, value) {
      const limit = Number(value ?? 0);
      if (!isLongerThan(commit[part] ?? '', limit)) return missingHeader(commit, part);
      return { part, at: limit, message: `${nameOf(part)} is longer than ${limit} characters` };
    },
  };
}

export function minLengthRule(part: Part): Rule {
  return {
    takes: 'length',
    check(commit, _, value) {
      const [text, limit] = [commit[part], Number(value ?? 0)];
      if (!text || isLongerThan(text, Math.ceil(limit) - 1)) return missingHeader(commit, part);
      return { part, message: `${nameOf(part)} is shorter than ${limit} characters` };
    },
  };
}

export function lineLengthRule(part: Part): Rule {
  return {
    takes: 'length',
    usual: ['always', 100],
    check(commit, _, value) {
      const [text, limit] = [commit[part], Number(value ?? 0)];
      const line = text && linesOf(text).find((each) => isLongerThan(each, limit) && !hasUrl(each));
      if (!line) return undefined;
      const message = `the line is longer than ${limit} characters. Wrap it`;
      return { part, at: text.indexOf(line) + limit, message };
    },
  };
}

/** The rule applies only if the part starts as `start` says. */
export function caseRule(
  part: Part,
  start: (text: string) => boolean,
  usual?: Rule['usual'],
): Rule {
  return {
    takes: 'cases',
    ...(usual && { usual }),
    check(commit, when, value = []) {
      const text = commit[part];
      return text && start(text) ? caseFault(part, [text], when, value) : undefined;
    },
  };
}

/** One of the listed cases must hold for all the pieces. */
export function caseFault(
  part: Part,
  pieces: readonly string[],
  when: When,
  cases: unknown,
): Fault | undefined {
  const checks = caseChecks(cases);
  const met = checks.find(
    (check) => (check.when === 'never') !== pieces.every((piece) => hasCase(piece, check.case)),
  );
  if (!breaks(when, met !== undefined)) return undefined;
  const names = (met ? [met] : checks).map(
    (check) => `${check.when === 'never' ? 'other than ' : ''}${check.case}`,
  );
  return { part, message: `${nameOf(part)} ${must(when)} be ${names.join(' or ')}` };
}

export function fullStopRule(part: 'header' | 'subject' | 'body'): Rule {
  return {
    usual: ['never', '.'],
    check(commit, when, value = '.') {
      // For the subject, commitlint looks at the whole header.
      const source = part === 'body' ? part : 'header';
      const text = commit[source] ?? '';
      if (part === 'body' && !text) return undefined;
      if (part === 'subject' && /^[^:]+:$/.test(text)) return undefined;
      const hasStop = text.at(-1) === value && !(part === 'subject' && text.endsWith('...'));
      if (!breaks(when, hasStop)) return undefined;
      const message = `${nameOf(part)} ${must(when)} end with "${value}"`;
      return { part: source, at: text.length - 1, message };
    },
  };
}
