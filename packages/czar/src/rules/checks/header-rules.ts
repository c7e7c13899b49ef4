import { didYouMean } from '@super-repo/core/errors';
import { escapeRegExp } from 'es-toolkit/string';
import { BREAKING_HEADER } from '../reading/commitlint';
import type { When } from '../settings';
import { caseFault } from './part-rules';
import { breaks, isListed, must, quote, type Rule } from './rule';

const DELIMITERS = ['/', '\\', ','];

/** The scope rules take their list alone, or in an object with the delimiters. */
export function readScopeValue(
  value: unknown,
  key: 'scopes' | 'cases',
): { list: unknown; delimiters: string[] } {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    return { list: value ?? [], delimiters: DELIMITERS };
  const { delimiters, [key]: list } = value as { delimiters?: string[] } & Record<string, unknown>;
  return { list, delimiters: delimiters?.length ? delimiters : DELIMITERS };
}

/** Cuts a list of scopes at its delimiters, except for those inside a name in `keptWhole`. */
function splitScope(
  scope: string,
  delimiters: readonly string[],
  keptWhole: readonly string[] = [],
): string[] {
  const delimiter = delimiters.map((each) => (each === ',' ? ', ?' : escapeRegExp(each))).join('|');
  if (keptWhole.length === 0) return scope.split(new RegExp(delimiter));
  const longestFirst = [...keptWhole].sort((a, b) => b.length - a.length).map(escapeRegExp);
  const nextPiece = new RegExp(`(${longestFirst.join('|')}|.*?)(${delimiter}|$)`, 'gs');
  const pieces: string[] = [];
  for (const [, piece = '', end] of scope.matchAll(nextPiece)) {
    pieces.push(piece);
    if (!end) break;
  }
  return pieces;
}

export const typeEnum: Rule = {
  takes: 'list',
  check({ type }, { when, value = [], options }) {
    if (!type) return undefined;
    const types = value as string[];
    const isKnown =
      isListed(type, types, options) ||
      (options.passCapitals === true && isListed(type.toLowerCase(), types, options));
    if (!breaks(when, isKnown)) return undefined;
    return { part: 'type', message: wrongWord('type', type, when, types) };
  },
};

export const scopeEnum: Rule = {
  takes: 'scope list',
  check({ scope }, { when, value, options }) {
    const { list, delimiters } = readScopeValue(value, 'scopes');
    const listed = list as string[];
    if (!scope || listed.length === 0) return undefined;
    const text = options.normalize ? scope.normalize() : scope;
    const scopes = options.normalize ? listed.map((each) => each.normalize()) : listed;
    const keptWhole = options.keepScopesWhole ? scopes : [];
    const pieces = scopes.includes(text) ? [text] : splitScope(text, delimiters, keptWhole);
    const wrong = pieces.find((piece) => breaks(when, scopes.includes(piece)));
    if (wrong === undefined) return undefined;
    const at = Math.max(0, scope.indexOf(wrong));
    const message = wrongWord('scope', wrong, when, listed);
    return { part: 'scope', at, length: wrong.length, message };
  },
};

function wrongWord(part: 'type' | 'scope', word: string, when: When, list: unknown[]): string {
  if (when === 'never') return `the ${part} must not be ${quote(word)}`;
  const names = list.filter((name) => typeof name === 'string');
  const guess = part === 'scope' ? didYouMean(word, names) : undefined;
  return `${quote(word)} is not a ${part}. ${guess ?? `Use one of: ${names.join(', ')}`}`;
}

export const scopeCase: Rule = {
  takes: 'scope cases',
  usual: ['always', 'lower-case'],
  check({ scope }, demand) {
    const { list, delimiters } = readScopeValue(demand.value, 'cases');
    return scope ? caseFault('scope', splitScope(scope, delimiters), list, demand) : undefined;
  },
};

export const scopeDelimiterStyle: Rule = {
  takes: 'list',
  usual: ['always', DELIMITERS],
  check({ scope }, { when, value = [] }) {
    const allowed = (value as string[]).length > 0 ? (value as string[]) : DELIMITERS;
    const used = scope?.match(/[^\w-]+/g) ?? [];
    const areAllowed = used.every((each) => allowed.includes(each.trim() === ',' ? ',' : each));
    if (!scope || !breaks(when, areAllowed)) return undefined;
    const list = allowed.map((each) => `"${each}"`).join(' or ');
    return { part: 'scope', message: `scopes ${must(when)} be separated by ${list}` };
  },
};

export const headerTrim: Rule = {
  check({ header, raw }) {
    if (!header || header === header.trim() || raw.trim() === '') return undefined;
    const message = 'there is space around the header';
    const leading = header.length - header.trimStart().length;
    return leading > 0 ? { length: leading, message } : { at: header.trimEnd().length, message };
  },
};

export const subjectExclamationMark: Rule = {
  usual: ['never'],
  check: ({ header }, { when }) =>
    header && breaks(when, BREAKING_HEADER.test(header))
      ? { message: `the header ${must(when)} have a "!" before its colon` }
      : undefined,
};
