import { prompts, TO_STDERR } from '@super-repo/core/prompts';
import { errStyle, plainText, printNote, textWidth, truncate } from '@super-repo/core/terminal';
import type { Finding, Validation } from '../rules/types';

/** The rows around the preview and the menu: titles, gaps, key help, and the cursor's own row. */
const FRAME = 8;
const FEWEST_CHOICES = 5;

export interface Choice<Value> {
  value: Value;
  label: string;
}

/** Shows the message, its findings and a menu, cut so that they fit on the screen together. */
export function showPreview<Value extends string>(
  text: string,
  { valid, errors, warnings, suggestion }: Validation,
  choices: readonly Choice<Value>[],
): Promise<Value | symbol> {
  const width = (process.stderr.columns || 80) - 4;
  const height = (process.stderr.rows || 24) - FRAME;
  const rowsOf = (lines: string): string[] =>
    plainText(lines)
      .replaceAll('\t', '    ')
      .split('\n')
      .flatMap((line) => fold(line, width));
  const describe = (level: string, paint: (text: string) => string) => (finding: Finding) => ({
    rows: rowsOf(`${level}: ${finding.message} [${finding.rule}]`),
    paint,
  });
  const findings = [
    ...errors.map(describe('error', errStyle.red)),
    ...warnings.map(describe('warning', errStyle.yellow)),
  ];
  const notes = [
    ...fitFindings(findings, Math.max(2, Math.floor(height / 4)), width),
    ...(suggestion ? [errStyle.green(truncate(`Try: ${plainText(suggestion)}`, width))] : []),
  ];
  const room = height - notes.length - (notes.length > 0 ? 1 : 0);
  const message = cut(rowsOf(text), Math.max(3, room - FEWEST_CHOICES));
  const bar = errStyle.dim(prompts.S_BAR);
  const rows = [...message, ...(notes.length > 0 ? ['', ...notes] : [])];
  const title = `${errStyle.green(prompts.S_STEP_SUBMIT)}  Preview`;
  printNote([bar, title, ...rows.map((row) => `${bar}  ${row}`.trimEnd())].join('\n'));
  return prompts.select<string>({
    ...TO_STDERR,
    message: valid ? 'Ready?' : 'The message needs a change.',
    options: choices.map(({ value, label }) => ({
      value,
      label: truncate(plainText(label), width - 12),
    })),
    maxItems: Math.max(FEWEST_CHOICES, room - message.length),
  }) as Promise<Value | symbol>;
}

/** If the findings do not fit whole, each gets one row, and the last ones are only counted. */
function fitFindings(
  findings: readonly { rows: string[]; paint: (text: string) => string }[],
  most: number,
  width: number,
): string[] {
  const whole = findings.flatMap(({ rows, paint }) => rows.map((row) => paint(row)));
  if (whole.length <= most) return whole;
  const short = findings.map(({ rows, paint }) => paint(truncate(rows.join(''), width)));
  if (short.length <= most) return short;
  return [...short.slice(0, most - 1), errStyle.dim(`and ${short.length - most + 1} more`)];
}

/** Leaves out the middle, so that both the header and the footers are seen. */
function cut(rows: readonly string[], most: number): readonly string[] {
  if (rows.length <= most) return rows;
  const last = Math.floor((most - 1) / 3);
  const gap = errStyle.dim(`… ${rows.length - most + 1} more lines`);
  return [...rows.slice(0, most - 1 - last), gap, ...rows.slice(rows.length - last)];
}

/** Breaks a line into rows of the screen, at a space if there is one. */
function fold(line: string, width: number): string[] {
  const rows: string[] = [];
  let rest = line;
  while (textWidth(rest.slice(0, 2 * width + 2)) > width) {
    const fitting = truncate(rest.slice(0, 2 * width + 2), width + 1).slice(0, -1);
    const end = fitting.lastIndexOf(' ') + 1 || Math.max(1, fitting.length);
    rows.push(rest.slice(0, end));
    rest = rest.slice(end);
  }
  return [...rows, rest];
}
