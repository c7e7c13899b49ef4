import { closest } from '@super-repo/core/errors';
import { formatHeader, type Header } from '../message/header';
import { startInLowerCase } from './capitals';
import { DEFAULT_TYPES } from './settings';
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

/**
 * Guesses the header that the author meant to write. It changes one part at a time, and keeps each
 * change that leaves fewer faults. Undefined if it cannot mend them all.
 */
export function correctHeader(
  header: string,
  { types = Object.keys(DEFAULT_TYPES), scopes = [] }: ValidateOptions,
  countFaults: (header: string) => number,
): string | undefined {
  const [, word, early, scope = '', late, description] =
    (header.length < 1000 && NEARLY.exec(header.trim().replace(/\s+/g, ' '))) || [];
  if (word === undefined || description === undefined) return undefined;
  const lower = word.toLowerCase();
  const known = (name?: string): string | undefined =>
    types.find((type) => type.toLowerCase() === name);
  let best: Header = { type: word, scope, exclamation: Boolean(early || late), description };
  let faults = countFaults(formatHeader(best));
  const attempt = (part: keyof Header, ...values: (string | undefined)[]): void => {
    for (const value of values) {
      if (faults === 0 || value === undefined || value === best[part]) continue;
      const next = { ...best, [part]: value };
      const left = countFaults(formatHeader(next));
      if (left < faults) [best, faults] = [next, left];
    }
  };
  attempt('type', known(lower) ?? known(SYNONYMS.get(lower)) ?? closest(lower, types), lower);
  attempt('scope', closest(scope, scopes), scope.toLowerCase());
  attempt(
    'description',
    startInLowerCase(description),
    description.replace(/^./u, (first) => first.toUpperCase()),
    description.toLowerCase(),
  );
  attempt('description', best.description.replace(/\.$/, ''), `${best.description}.`);
  return faults === 0 ? formatHeader(best) : undefined;
}
