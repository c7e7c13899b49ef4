import { closest } from '@super-repo/core/errors';
import { formatHeader, type Header } from '../message/header';
import { typesOf } from './in-force';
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
/** A header with a slip in its form, such as `feat [api] ;add it`. */
const NEARLY_A_HEADER = /^([\p{L}-]+)(!?) ?(?:[([]([^()[\]]*)[)\]])? ?(!?) ?[:：;] ?(.+)$/u;

/**
 * Guesses the header that the author meant to write. It changes one part at a time, and keeps each
 * change that leaves fewer faults. Undefined if it cannot mend them all.
 */
export function correctHeader(
  header: string,
  options: ValidateOptions,
  countFaults: (header: string) => number,
): string | undefined {
  const written = readLoosely(header);
  if (!written) return undefined;
  const { type: word, scope = '', description } = written;
  const types = typesOf(options);
  const lower = word.toLowerCase();
  const known = (name?: string): string | undefined =>
    types.find((type) => type.toLowerCase() === name);
  let best = written;
  let faults = countFaults(formatHeader(best));
  const attempt = (part: keyof Header, ...values: (string | undefined)[]): void => {
    for (const value of values) {
      if (faults === 0 || value === undefined || value === best[part]) continue;
      const next = { ...best, [part]: value };
      const left = countFaults(formatHeader(next));
      if (left >= faults) continue;
      best = next;
      faults = left;
    }
  };
  attempt('type', known(lower) ?? known(SYNONYMS.get(lower)) ?? closest(lower, types), lower);
  attempt('scope', closest(scope, options.scopes ?? []), scope.toLowerCase());
  attempt(
    'description',
    startInLowerCase(description),
    description.replace(/^./u, (first) => first.toUpperCase()),
    description.toLowerCase(),
  );
  attempt('description', best.description.replace(/\.$/, ''), `${best.description}.`);
  return faults === 0 ? formatHeader(best) : undefined;
}

function readLoosely(header: string): Header | undefined {
  if (header.length >= 1000) return undefined;
  const match = NEARLY_A_HEADER.exec(header.trim().replace(/\s+/g, ' '));
  if (!match) return undefined;
  const [, type = '', markBeforeScope, scope = '', markAfterScope, description = ''] = match;
  return { type, scope, exclamation: Boolean(markBeforeScope || markAfterScope), description };
}

/** Lowers the first word, or all of the text if it has no small letter. */
function startInLowerCase(text: string): string {
  return text.replace(/\p{Ll}/u.test(text) ? /^\p{L}+/u : /.*/s, (start) => start.toLowerCase());
}
