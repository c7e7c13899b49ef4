import { plainText } from '@super-repo/core/terminal';

const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };

/**
 * An underscore inside a word, and an ampersand that starts no entity, mean nothing by themselves.
 */
const MARKS = /[\\`*[\]<>~|$]|&(?=#?\w+;)|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g;

/**
 * One line of a commit as Markdown that shows the same text. Only code in backticks keeps its
 * meaning. `decorate` is given each part outside such code, once it is escaped.
 */
export function inlineText(text: string, decorate = (part: string): string => part): string {
  // Splitting on a pattern with one group puts the code at the odd places.
  return plainText(text.replace(/\s/g, ' '))
    .split(/((?<!`)`[^`]+`(?!`))/)
    .map((part, index) =>
      index % 2 === 1
        ? part
        : decorate(part.replace(MARKS, (mark) => ENTITIES[mark] ?? `\\${mark}`)),
    )
    .join('');
}

/** Escapes what would start a heading, a list or a rule at the start of a line. */
export function atLineStart(line: string): string {
  return line
    .trimStart()
    .replace(/^(#(?!\d)|[+=:-])/, '\\$1')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

/**
 * Several lines of a commit as Markdown that shows the same text. A fenced block of code stays one.
 */
export function blockText(text: string, decorate?: (part: string) => string): string {
  const lines = plainText(text).split('\n');
  const output: string[] = [];
  const lastFence = lines.lastIndexOf('```');
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    const opens = index < lastFence && /^```[\w-]*$/.test(line);
    const end = opens ? lines.indexOf('```', index + 1) : index;
    const code = lines.slice(index + 1, end);
    if (opens && !code.some((each) => each.includes('```'))) {
      output.push(line, ...code, '```');
      index = end;
    } else output.push(atLineStart(inlineText(line, decorate)));
  }
  return output.join('\n');
}

export function link(text: string, url: string): string {
  const safe = url.replace(/[ ()<>"\\`]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `[${text}](${safe})`;
}
