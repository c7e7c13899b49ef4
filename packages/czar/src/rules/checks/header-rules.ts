import { escapeRegExp } from 'es-toolkit/string';
import { BREAKING_HEADER } from '../reading/commitlint';
import { brief, notAmong } from '../wording';
import { caseFault } from './part-rules';
import { breaks, must, type Rule } from './rule';

const DELIMITERS = ['/', '\\', ','];

/** The scope rules take their list alone, or in an object with the delimiters. */
export function scopeValue(value: unknown, key: 'scopes' | 'cases'): [unknown, string[]] {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    return [value ?? [], DELIMITERS];
  const { delimiters, [key]: list } = value as { delimiters?: string[] } & Record<string, unknown>;
  return [list, delimiters?.length ? delimiters : DELIMITERS];
}

function splitScope(scope: string, delimiters: readonly string[]): string[] {
  const patterns = delimiters.map((each) => (each === ',' ? ', ?' : escapeRegExp(each)));
  return scope.split(new RegExp(patterns.join('|')));
}

export const typeEnum: Rule = {
  takes: 'list',
  check({ type }, when, value = []) {
    const types = value as string[];
    if (!type || !breaks(when, types.includes(type))) return undefined;
    const message =
      when === 'never' ? `the type must not be "${brief(type)}"` : notAmong('type', type, types);
    return { part: 'type', message };
  },
};

export const scopeEnum: Rule = {
  takes: 'scope list',
  check({ scope }, when, value) {
    const [scopes, delimiters] = scopeValue(value, 'scopes') as [string[], string[]];
    if (!scope || scopes.length === 0) return undefined;
    const pieces = scopes.includes(scope) ? [scope] : splitScope(scope, delimiters);
    const wrong = pieces.find((piece) => breaks(when, scopes.includes(piece)));
    if (wrong === undefined) return undefined;
    const message =
      when === 'never'
        ? `the scope must not be "${brief(wrong)}"`
        : notAmong('scope', wrong, scopes);
    return { part: 'scope', at: scope.indexOf(wrong), length: wrong.length, message };
  },
};

export const scopeCase: Rule = {
  takes: 'scope cases',
  usual: ['always', 'lower-case'],
  check({ scope }, when, value) {
    const [cases, delimiters] = scopeValue(value, 'cases');
    return scope ? caseFault('scope', splitScope(scope, delimiters), when, cases) : undefined;
  },
};

export const scopeDelimiterStyle: Rule = {
  takes: 'list',
  usual: ['always', DELIMITERS],
  check({ scope }, when, value = []) {
    const allowed = (value as string[]).length > 0 ? (value as string[]) : DELIMITERS;
    const used = scope?.match(/[^\w-]+/g) ?? [];
    const areAllowed = used.every((each) => allowed.includes(each.trim() === ',' ? ',' : each));
    if (!scope || !breaks(when, areAllowed)) return undefined;
    const list = allowed.map((each) => `"${each}"`).join(' or ');
    return { part: 'scope', message: `scopes ${must(when)} be separated by ${list}` };
  },
};

export const headerTrim: Rule = {
  check({ header }) {
    if (!header || header === header.trim()) return undefined;
    const at = header === header.trimStart() ? header.trimEnd().length : 0;
    return { at, length: 1, message: 'there is space around the header' };
  },
};

export const subjectExclamationMark: Rule = {
  usual: ['never'],
  check: ({ header }, when) =>
    header && breaks(when, BREAKING_HEADER.test(header))
      ? { message: `the header ${must(when)} have a "!" before its colon` }
      : undefined,
};
