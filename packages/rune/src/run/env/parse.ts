const MOST_WARNINGS = 20;
const ASSIGNMENT = /^(?:export\s+)?([\w.-]+)(?:\s*=|:\s)\s*/;

export interface Assignment {
  name: string;
  value: string;
  line: number;
  /** True for a value in single quotes, which is never expanded. */
  isLiteral: boolean;
}

/**
 * Parses an env file. dotenv parses each value, but says nothing about lines that it skips or cuts
 * short, so this function splits the assignments itself and warns about likely mistakes. Warnings
 * never quote a value, because it may be secret.
 */
export function parseEnvFile(
  source: string,
  file: string,
): { assignments: Assignment[]; warnings: string[] } {
  const { parse } = require('dotenv') as typeof import('dotenv');
  const lines = source.split(/\r\n?|\n/);
  const assignments: Assignment[] = [];
  const warnings: string[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = (lines[index] ?? '').trimStart();
    if (line === '' || line.startsWith('#')) continue;
    const first = index + 1;
    const place = `${file}:${first}`;
    const complain = (problem: string): void => {
      if (warnings.length < MOST_WARNINGS) warnings.push(`${place}: ${problem}`);
    };
    const [head, name] = ASSIGNMENT.exec(line) ?? [];
    if (head === undefined || name === undefined) {
      const cause = line.includes('=')
        ? 'the text before "=" is not a variable name'
        : 'there is no "="';
      complain(`${cause}, so the line is ignored. Write NAME=value, or start it with #.`);
      continue;
    }
    let value = line.slice(head.length);
    if (/^['"`]/.test(value)) {
      const last = closingLine(lines, index, value);
      if (last === undefined)
        complain(`the quote in ${name} is not closed at a line's end, so it is part of the value.`);
      else {
        value = [value, ...lines.slice(index + 1, last + 1)].join('\n');
        index = last;
      }
    } else if (/\S#/.test(/^[^#]*#/.exec(value)?.[0].slice(-2) ?? '') || /^#\S/.test(value)) {
      complain(`${name} is cut at "#", which starts a comment. Quote the value to keep it whole.`);
    } else if (/^[“”‘’]/.test(value)) {
      complain(
        `${name} starts with a curly quote, which is part of the value. Use a straight quote.`,
      );
    }
    const isLiteral = value.startsWith("'");
    const parsed = parse(`V=${value}`, { fast: true }).V ?? '';
    assignments.push({ name, value: parsed, line: first, isLiteral });
  }
  return { assignments, warnings };
}

/** The line on which a quoted value ends, if nothing but a comment follows its closing quote. */
function closingLine(lines: string[], first: number, value: string): number | undefined {
  const quote = value.charAt(0);
  let escapedEnd: number | undefined;
  for (let index = first; index < lines.length; index++) {
    const text = index === first ? value.slice(1) : (lines[index] ?? '');
    for (let at = text.indexOf(quote); at >= 0; at = text.indexOf(quote, at + 1)) {
      const endsLine = /^\s*(#|$)/.test(text.slice(at + 1));
      if (text[at - 1] !== '\\') return endsLine ? index : escapedEnd;
      // 'C:\dir\' ends in what looks like an escaped quote.
      if (endsLine) escapedEnd = index;
    }
  }
  return escapedEnd;
}
