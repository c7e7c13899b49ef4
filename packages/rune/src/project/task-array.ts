import { LIMITS, UsageError } from '@super-repo/core/errors';
import type { Word } from './words';

/** What the command line asks to run. */
export type Selection = Named | { mode: 'serial' | 'concurrent'; items: Selection[] };

export interface Named {
  text: string;
  args: Word[];
}

type Mode = 'serial' | 'concurrent';
type Group = Extract<Selection, { mode: Mode }>;

/** When one of these words comes first in an array, it makes the array serial or concurrent. */
export const MODE_MARKERS: ReadonlyMap<unknown, Mode> = new Map([
  ...['.', '-s', '--serial', '--ser'].map((word) => [word, 'serial'] as const),
  ...['-p', '--parallel', '--concurrent', '--conc'].map((word) => [word, 'concurrent'] as const),
]);

/**
 * Reads a command line of several scripts: names, each one's options, and `[a, b]` arrays.
 * `isValue` says whether a word belongs to the script before it, although it is no option.
 */
export function parseSelection(
  words: readonly string[],
  mode: Mode,
  isValue: (script: Named, word: string) => boolean = () => false,
): Selection {
  const top: Group = { mode, items: [] };
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? '';
    const last = top.items.at(-1);
    if (last && 'text' in last && isValue(last, word)) last.args.push(word);
    else if (word.startsWith('[')) {
      // An array that is not quoted arrives as several words.
      const start = index;
      for (let depth = bracketDepth(word); depth > 0 && index < words.length - 1; )
        depth += bracketDepth(words[++index] ?? '');
      const whole = start === 0 && index === words.length - 1;
      const array = parseTaskArray(
        words.slice(start, index + 1).join(' '),
        whole ? mode : 'concurrent',
      );
      if (whole) return array;
      top.items.push(array);
    } else if (word.startsWith('-')) lastNamed(last ?? top)?.args.push(word);
    else top.items.push({ text: word, args: [] });
  }
  return top;
}

function bracketDepth(word: string): number {
  return word.split('[').length - word.split(']').length;
}

/** Reads `[a, b --flag, [., c, d]]`. */
export function parseTaskArray(text: string, mode: Mode): Group {
  const refuse = (cause: string, at: number): UsageError =>
    new UsageError(
      `Cannot read the list of scripts: ${cause} at character ${at + 1} of ${text.slice(0, 200)}`,
      {
        hint: "Write it like this: rune '[lint, test, [-s, build, deploy]]'",
      },
    );
  const open: Group[] = [];
  let root: Group | undefined;
  let expectsItem = true;
  for (const { 0: token, index } of text.matchAll(/[[\],]|(?:[^[\],'"]+|'[^']*'|"[^"]*"|['"])+/g)) {
    const item = token.trim();
    const inside = open.at(-1);
    if (item === '') continue;
    if (!inside && (root || item !== '[')) throw refuse('text outside the brackets', index);
    if (item === ',' || item === ']') {
      if (item === ']') open.pop();
      expectsItem = item === ',';
      continue;
    }
    if (!expectsItem) throw refuse('a comma is missing', index);
    expectsItem = item === '[';
    if (item === '[') {
      const group: Group = { mode: inside ? 'concurrent' : mode, items: [] };
      inside?.items.push(group);
      root ??= group;
      if (open.push(group) > LIMITS.taskDepth)
        throw refuse(`more than ${LIMITS.taskDepth} levels`, index);
    } else if (inside) {
      const name = item.replace(/^'([^']*)'$|^"([^"]*)"$/, '$1$2');
      const marked = inside.items.length === 0 ? MODE_MARKERS.get(name) : undefined;
      if (marked) inside.mode = marked;
      else inside.items.push({ text: name, args: [] });
    }
  }
  if (!root || open.length > 0) throw refuse('a "]" is missing', text.length);
  return root;
}

/** The last script that a selection names, which takes the arguments after `--`. */
export function lastNamed(selection: Selection): Named | undefined {
  return 'mode' in selection ? selection.items.map(lastNamed).findLast(Boolean) : selection;
}
