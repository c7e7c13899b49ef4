import { truncate } from '@super-repo/core/terminal';

const SHOWN_CHARACTERS = 240;
/** How test runners and compilers start the report of a failure. */
const FAILURE = /^\s*(FAIL|not ok\b|[✗✘✖×]|\w*Error\b|error\b|\d+ failing)|: error\b/;

/** Keeps the first and the last lines of a text, and the start of each. */
export function shorten(text: string, head: number, tail: number): string {
  const lines = text.split('\n');
  const left = lines.length - head - tail;
  if (left > 1) lines.splice(head, left, `[${left} more lines]`);
  return lines.map((line) => truncate(line, SHOWN_CHARACTERS)).join('\n');
}

/**
 * Keeps the command and `room` lines of its output. The end is often only a stack trace and totals,
 * so the lines start at the first failure if the end does not reach back to it.
 */
export function shortenOutput(text: string, room: number): string {
  const lines = text.split('\n').filter((line) => !/^\s*$|^\s+at .*:\d+\)?$/.test(line));
  const start = lines.findIndex((line, index) => index > 0 && FAILURE.test(line));
  if (start < 0 || start >= lines.length - room) return shorten(lines.join('\n'), 1, room);
  return [
    shorten(lines.slice(0, start).join('\n'), 1, 0),
    shorten(lines.slice(start).join('\n'), room - 1, 1),
  ].join('\n');
}
