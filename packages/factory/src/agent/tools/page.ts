import { SuperRepoError } from '@super-repo/core/errors';

export const PAGE_LINES = 500;
const PAGE_CHARACTERS = 30_000;

export interface Range {
  /** The first and the last line, counted from 1. */
  from?: number | undefined;
  to?: number | undefined;
  /** Where to start in the first line, counted from 1. */
  column?: number | undefined;
}

/**
 * Gives as much of a range of lines as fits in one result. It never leaves anything out of the
 * middle: where it stops early, it says where to go on.
 */
export function page(lines: readonly string[], range: Range, isNumbered: boolean): string {
  const from = Math.max(1, range.from ?? 1);
  if (from > Math.max(1, lines.length))
    throw new SuperRepoError(`"from" is past the end. The last line is ${lines.length}.`, {
      code: 'AGENT_CALL_REFUSED',
    });
  if ((range.to ?? from) < from)
    throw new SuperRepoError('"to" is before "from".', { code: 'AGENT_CALL_REFUSED' });
  const last = Math.min(range.to ?? from + PAGE_LINES - 1, lines.length);
  const shown: string[] = [];
  let number = from;
  let room = PAGE_CHARACTERS;
  for (; number <= last; number++) {
    const skipped = number === from ? Math.max(1, range.column ?? 1) - 1 : 0;
    const label = isNumbered ? `${number}\t` : '';
    // The API refuses half of a surrogate pair.
    const line = (lines[number - 1] as string).slice(skipped).replace(/^[\udc00-\udfff]/, '');
    if (number === from && line.length > room) {
      const part = line.slice(0, room).replace(/[\ud800-\udbff]$/, '');
      const column = skipped + part.length + 1;
      return `${label}${part}\n[The line is longer; go on from ${number} with column ${column}]`;
    }
    room -= label.length + line.length + 1;
    if (room < 0 && number > from) break;
    shown.push(label + line);
  }
  const left = lines.length - number + 1;
  return [...shown, ...(left > 0 ? [`[${left} more lines; go on from ${number}]`] : [])].join('\n');
}
