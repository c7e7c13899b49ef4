import { closest } from '@super-repo/core/errors';
import { formatHeader } from '../message/header';
import { endsWithFullStop, startsWithCapital } from './checks';
import { DEFAULT_TYPES, levelOf } from './settings';
import type { ValidateOptions } from './types';

const SYNONYMS = new Map([
  ['feature', 'feat'],
  ['features', 'feat'],
  ['bug', 'fix'],
  ['bugfix', 'fix'],
  ['hotfix', 'fix'],
  ['fixed', 'fix'],
  ['fixes', 'fix'],
  ['documentation', 'docs'],
  ['performance', 'perf'],
  ['refactoring', 'refactor'],
  ['testing', 'test'],
]);
const NEARLY = /^([\p{L}-]+)(!?) ?(?:[([]([^()[\]]*)[)\]])? ?(!?) ?[:：;] ?(.+)$/u;

/** Guesses the header that the author meant to write. Undefined if there is no good guess. */
export function correctHeader(
  header: string,
  { types = Object.keys(DEFAULT_TYPES), scopes = [], rules }: ValidateOptions,
): string | undefined {
  const [, word, early, inner = '', late, text] =
    (header.length < 1000 && NEARLY.exec(header.trim().replace(/\s+/g, ' '))) || [];
  if (word === undefined || text === undefined) return undefined;
  const lower = word.toLowerCase();
  const type =
    [word, lower, SYNONYMS.get(lower)].find((name) => name && types.includes(name)) ??
    closest(lower, types);
  if (type === undefined) return undefined;
  let description = text;
  if (startsWithCapital(text) && levelOf('subject-case', rules) !== 'off')
    description = text.replace(/^./u, (first) => first.toLowerCase());
  if (endsWithFullStop(text) && levelOf('subject-full-stop', rules) !== 'off')
    description = description.slice(0, -1);
  const scope = scopes.includes(inner) ? inner : (closest(inner, scopes) ?? inner);
  return formatHeader({ type, scope, exclamation: Boolean(early || late), description });
}
