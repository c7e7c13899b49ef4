import type { Parsed } from '../reading/commitlint';
import type { When } from '../settings';

export type Part = 'header' | 'type' | 'scope' | 'subject' | 'body' | 'footer';

export interface Fault {
  message: string;
  /** The part to point at. Without one, or if the message lacks it, the fault is at the header. */
  part?: Part;
  /** The first character to point at, counted within the part, and how many. */
  at?: number;
  length?: number;
}

/** The kind of value that a rule takes. */
export type ValueKind = 'length' | 'cases' | 'scope cases' | 'list' | 'scope list' | 'text';

export interface Rule {
  takes?: ValueKind;
  /** What the rule means if a czar config gives only its level. */
  usual?: readonly [When, unknown?];
  /** A value that was left out is undefined. A given one has been checked against `takes`. */
  check(commit: Parsed, when: When, value: unknown): Fault | undefined;
}

/** Whether `always` or `never` is broken, given that the thing is so or is not. */
export function breaks(when: When, isSo: boolean): boolean {
  return isSo === (when === 'never');
}

export function must(when: When): string {
  return when === 'never' ? 'must not' : 'must';
}

/** czar calls the subject the description, as the specification does. */
export function nameOf(part: Part): string {
  return part === 'subject' ? 'the description' : `the ${part}`;
}

/** commitlint does not end a line at a lone carriage return. */
export function linesOf(text: string): string[] {
  return text.split(/\r?\n/);
}
