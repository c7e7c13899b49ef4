import type { RuleOptions } from '../defaults';
import type { Part, Reading } from '../reading/reading';
import type { When } from '../settings';
import type { Finding } from '../types';

/** What a rule finds wrong, and where. */
export interface Fault extends Pick<Finding, 'message' | 'needs'> {
  /** The part to point at. Default: the header. */
  part?: Part;
  /** The line within the part, and the character within that line. Both count from 0. */
  row?: number;
  at?: number;
  /** How many characters to point at. Default: the rest of the line. */
  length?: number;
}

/** What a rule is asked to check. */
export interface Demand {
  when: When;
  /** Undefined if it was left out. A given value has been checked against the rule's `takes`. */
  value: unknown;
  options: RuleOptions;
  /** The project's types. */
  types: readonly string[];
}

/** The kind of value that a rule takes. */
export type ValueKind = 'length' | 'cases' | 'scope cases' | 'list' | 'scope list' | 'text';

export interface Rule {
  takes?: ValueKind;
  /** What the rule means if a czar config gives only its level. */
  usual?: readonly [When, unknown?];
  check(reading: Reading, demand: Demand): Fault | Fault[] | undefined;
}

/** Whether `always` or `never` is broken, given that the thing is so or is not. */
export function breaks(when: When, isSo: boolean): boolean {
  return isSo === (when === 'never');
}

export function isListed(word: string, list: readonly string[], options: RuleOptions): boolean {
  if (list.includes(word)) return true;
  // Normalising a very long run of accents is slow, and no such word is on a list.
  if (!options.normalize || word.length >= 1000) return false;
  return list.some((each) => each.normalize() === word.normalize());
}

export function must(when: When): string {
  return when === 'never' ? 'must not' : 'must';
}

/** czar calls the subject the description, as the specification does. */
export function nameOf(part: Part): string {
  return part === 'subject' ? 'the description' : `the ${part}`;
}

export function quote(word: string): string {
  return word.length > 40 ? `"${word.slice(0, 40)}…"` : `"${word}"`;
}
