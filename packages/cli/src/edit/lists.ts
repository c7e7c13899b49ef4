// Adds and removes the items of an array or object in source text. All other text stays as it is.

import type { ArrayExpression, Node, ObjectExpression } from '@babel/types';

type List = ArrayExpression | ObjectExpression;

/** White space and comments, and then a comma. */
const COMMA = /(?:\s|\/\/.*(?!.)|\/\*(?:[^*]|\*(?!\/))*\*\/)*,/y;

export function itemsOf(list: List): Node[] {
  const items = list.type === 'ArrayExpression' ? list.elements : list.properties;
  return items.filter((item) => item !== null);
}

export function spanOf({ start, end }: Node): [start: number, end: number] {
  return [start ?? 0, end ?? 0];
}

/** The offset just after the comma that follows an item, if one does. */
export function commaAfter(text: string, item: Node): number | undefined {
  COMMA.lastIndex = spanOf(item)[1];
  return COMMA.test(text) ? COMMA.lastIndex : undefined;
}

/** The indentation of the line that holds an offset. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';
}

/** One step of the file's indentation. */
export function indentStep(text: string): string {
  return /^([ \t]+)[^\s*]/m.exec(text)?.[1] ?? '  ';
}

/** Adds an item, given as its lines, at the end. `comma` says whether a first item gets one. */
export function appendItem(
  text: string,
  list: List,
  lines: readonly string[],
  comma: boolean,
): string {
  const eol = /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
  const [open, end] = spanOf(list);
  const close = end - 1;
  const last = itemsOf(list).at(-1);
  const block = (indent: string): string => lines.join(eol + indent);
  const closesAlone = startsLine(text, close);
  if (last && !closesAlone) {
    const [start, at] = spanOf(last);
    const indent = indentAt(text, start);
    return splice(text, at, at, `,${startsLine(text, start) ? eol + indent : ' '}${block(indent)}`);
  }
  const outer = indentAt(text, closesAlone ? close : open);
  const indent =
    last && startsLine(text, spanOf(last)[0])
      ? indentAt(text, spanOf(last)[0])
      : outer + indentStep(text);
  const endsInComma = last ? commaAfter(text, last) !== undefined : comma;
  const line = `${indent}${block(indent)}${endsInComma ? ',' : ''}${eol}`;
  if (!closesAlone) return splice(text, close, close, eol + line + outer);
  const added = splice(text, lineStart(text, close), lineStart(text, close), line);
  return last && !endsInComma ? splice(added, spanOf(last)[1], spanOf(last)[1], ',') : added;
}

/** Removes an item. If it has its lines to itself, a comment at its end goes with it. */
export function removeItem(text: string, list: List, item: Node): string {
  const items = itemsOf(list);
  const comma = commaAfter(text, item);
  let start = spanOf(item)[0];
  let end = comma ?? spanOf(item)[1];
  const rest = /^[ \t]*(?:\/\/.*)?(?:\r\n|\n|\r)/.exec(text.slice(end))?.[0];
  if (rest !== undefined && startsLine(text, start)) {
    start = lineStart(text, start);
    end = end + rest.length;
  } else if (item === items[0]) end += comma ? (/^\s*/.exec(text.slice(end))?.[0].length ?? 0) : 0;
  else start -= /[ \t]*$/.exec(text.slice(lineStart(text, start), start))?.[0].length ?? 0;
  const open = spanOf(list)[0] + 1;
  const close = spanOf(list)[1] - 1;
  if ((text.slice(open, start) + text.slice(end, close)).trim() === '')
    return splice(text, open, close, '');
  const without = splice(text, start, end, '');
  // The item before it becomes the last, and so loses its comma if the list had none there.
  const before = items[items.indexOf(item) - 1];
  const spare = comma === undefined && before ? commaAfter(text, before) : undefined;
  return spare === undefined ? without : splice(without, spare - 1, spare, '');
}

function lineStart(text: string, offset: number): number {
  return Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
}

function startsLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), offset).trim() === '';
}

function splice(text: string, start: number, end: number, inserted: string): string {
  return text.slice(0, start) + inserted + text.slice(end);
}
