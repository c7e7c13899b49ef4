import { camelCase, kebabCase, snakeCase, startCase, upperFirst } from 'es-toolkit/compat';
import type { RuleOptions } from '../defaults';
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
export const CAPITAL_CASES = ['sentence-case', 'start-case', 'pascal-case', 'upper-case'];

/** Words that start many descriptions, and that are no acronyms. */
const VERB =
  /^(ADD|ALLOW|AVOID|BUMP|CHANGE|CLEAN|CORRECT|DISABLE|ENABLE|FIX|HANDLE|IMPLEMENT|IMPROVE|MAKE|MOVE|PREVENT|REFACTOR|REMOVE|RENAME|REVERT|SUPPORT|UPDATE|UPGRADE|USE)(E?S|E?D)?(?=\s|$)/;

export interface CaseCheck {
  case: string;
  when?: When;
}

/** A case rule takes a name, a `{ case, when }`, or a list of those. */
export function caseChecks(value: unknown): CaseCheck[] {
  const list: unknown[] = Array.isArray(value) ? value : [value];
  return list.map((each) => (typeof each === 'string' ? { case: each } : each) as CaseCheck);
}

export function isCaseCheck(check: CaseCheck | null | undefined): boolean {
  return CASES.has(check?.case);
}

/** Quoted text may be a name, so it does not count. Text that starts with a digit has any case. */
export function hasCase(text: string, name: string, options: RuleOptions): boolean {
  if (options.passNames && CAPITAL_CASES.includes(name)) return startsWithCapital(text);
  const unquoted = text.replace(/(["'`]).*?\1/g, '').trim();
  const converted = CASES.get(name)?.(unquoted);
  if (converted === unquoted || converted === '') return true;
  return !options.judgeAfterDigit && /^\d/.test(converted ?? '');
}

/** Passes acronyms such as `API` or `S3` and names such as `GitHub`, which need their capital. */
export function startsWithCapital(description: string): boolean {
  if (/^[a-z]/.test(description) || !/^[\p{Lu}\p{Lt}]/u.test(description)) return false;
  return /^.(?!\d|[/&.]\p{Lu}|\p{Ll}*\p{Lu})/u.test(description) || isShouted(description);
}

/** Text with no small letter is shouted, unless it is one or two short words, such as `AWS S3`. */
function isShouted(text: string): boolean {
  if (VERB.test(text)) return true;
  const words = text.match(/(?<!\S)\p{Lu}+(?![^\s.,!?])/gu) ?? [];
  return (
    !/\p{Ll}/u.test(text) &&
    (words.length > 2 || (words.length === 2 && words.some((word) => word.length > 4)))
  );
}
