import { plainText, type Style, textWidth } from '@super-repo/core/terminal';
import { splitLines } from '../message/layout';
import type { Finding, Validation } from './types';

const MOST_FINDINGS = 20;
const WIDTH = 70;

/** Formats errors and warnings for the terminal, with the source line, a pointer and any fix. */
export function describeValidation(
  text: string,
  { errors, warnings, suggestion }: Validation,
  style: Style,
): string {
  const lines = splitLines(text);
  const describe = (findings: Finding[], label: string, paint: Style['red']): string[] =>
    findings.slice(0, MOST_FINDINGS).map((finding) => {
      const title = `${paint(label)} ${plainText(finding.message)} ${style.dim(`[${finding.rule}]`)}`;
      const source = plainText(lines[finding.line - 1] ?? '').replaceAll('\t', ' ');
      return source === '' ? title : `${title}\n${pointAt(finding, source, paint, style)}`;
    });
  const shown = [
    ...describe(errors, 'error:', style.red),
    ...describe(warnings, 'warning:', style.yellow),
  ];
  const hidden = errors.length + warnings.length - shown.length;
  if (hidden > 0) shown.push(`and ${hidden} more`);
  if (suggestion) shown.push(`Try: ${style.green(plainText(suggestion))}`);
  else if (errors.some(({ needs }) => needs === 'header'))
    shown.push('For example: fix(api): retry on a timeout');
  return shown.join('\n');
}

/** The source line, cut to the width around the finding, and a pointer below it. */
function pointAt(
  { line, column, length }: Finding,
  source: string,
  paint: Style['red'],
  style: Style,
): string {
  const start = source.length > WIDTH ? Math.max(0, column - 1 - WIDTH / 2) : 0;
  const end = start + WIDTH;
  const before = (start > 0 ? '…' : '') + source.slice(start, column - 1);
  const rest = source.slice(column - 1, end);
  const after = source.length > end ? '…' : '';
  const indent = ' '.repeat(textWidth(before));
  const pointer = paint('^'.repeat(Math.max(1, textWidth(rest.slice(0, length)))));
  const gutter = (label: string): string => style.dim(`${label.padStart(4)} |`);
  return `${gutter(String(line))} ${before}${rest}${after}\n${gutter('')} ${indent}${pointer}`;
}
