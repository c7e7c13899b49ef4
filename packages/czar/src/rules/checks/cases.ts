import { camelCase, kebabCase, snakeCase, startCase, upperFirst } from 'es-toolkit/compat';
import type { When } from '../settings';

const lower = (text: string): string => text.toLowerCase();
const upper = (text: string): string => text.toUpperCase();

/** commitlint's names for letter cases. It converts with the same library. */
const CASES = new Map<unknown, (text: string) => string>([
  ['lower-case', lower],
  ['upper-case', upper],
  ['camel-case', camelCase],
  ['kebab-case', kebabCase],
  ['pascal-case', (text) => upperFirst(camelCase(text))],
  ['sentence-case', upperFirst],
  ['snake-case', snakeCase],
  ['start-case', startCase],
  ['lowercase', lower],
  ['lowerCase', lower],
  ['uppercase', upper],
  ['sentencecase', upperFirst],
]);

export const CASE_NAMES = [...CASES.keys()].slice(0, 8);

export interface CaseCheck {
  case: string;
  when?: When;
}

/** A case rule takes a name, a `{ case, when }`, or a list of those. */
export function caseChecks(value: unknown): CaseCheck[] {
  return [value]
    .flat()
    .map((each) => (typeof each === 'string' ? { case: each } : each) as CaseCheck);
}

export function isCaseCheck(check: CaseCheck | null | undefined): boolean {
  return CASES.has(check?.case);
}

/** Quoted text may be a name, so it does not count. Text that starts with a digit has any case. */
export function hasCase(text: string, name: string): boolean {
  const unquoted = text.replace(/(["'`]).*?\1/g, '').trim();
  const converted = CASES.get(name)?.(unquoted);
  return converted === unquoted || /^(\d|$)/.test(converted ?? '-');
}
