export type Part = 'header' | 'type' | 'scope' | 'subject' | 'body' | 'footer';

/** A place in a message. Both numbers count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** A message as a parser has read it, and all that a rule sees. A part that it lacks is null. */
export interface Reading extends Record<Part, string | null> {
  raw: string;
  /** The issues that the message names. Only commitlint's parser looks for them. */
  references?: readonly unknown[];
  startOf(part: Part): Position;
  hasBlankLineBefore(part: 'body' | 'footer'): boolean;
}

/** commitlint does not end a line at a lone carriage return. */
export function linesOf(text: string): string[] {
  return text.split(/\r?\n/);
}
