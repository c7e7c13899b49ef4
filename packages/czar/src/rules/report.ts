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
  const describe =
    (level: string, paint: Style['red']) =>
    ({ rule, message, line, column, length }: Finding): string => {
      const source = plainText(lines[line - 1] ?? '').replaceAll('\t', ' ');
      const from = source.length > WIDTH ? Math.max(0, column - 1 - WIDTH / 2) : 0;
      const before = (from > 0 ? '…' : '') + source.slice(from, column - 1);
      const shown = source.slice(column - 1, from + WIDTH);
      const pointer =
        ' '.repeat(textWidth(before)) +
        paint('^'.repeat(Math.max(1, textWidth(shown.slice(0, length)))));
      const gutter = (label: string): string => style.dim(`${label.padStart(4)} |`);
      const title = `${paint(`${level}:`)} ${plainText(message)} ${style.dim(`[${rule}]`)}`;
      return source === ''
        ? title
        : `${title}\n${gutter(String(line))} ${before}${shown}${source.length > from + WIDTH ? '…' : ''}\n${gutter('')} ${pointer}`;
    };
  const shown = [
    ...errors.slice(0, MOST_FINDINGS).map(describe('error', style.red)),
    ...warnings.slice(0, MOST_FINDINGS).map(describe('warning', style.yellow)),
  ];
  const hidden = errors.length + warnings.length - shown.length;
  if (hidden > 0) shown.push(`and ${hidden} more`);
  if (suggestion) shown.push(`Try: ${style.green(plainText(suggestion))}`);
  else if (
    errors.some(({ message }) => /^the (message is empty|header must have the form)/.test(message))
  )
    shown.push('For example: fix(api): retry on a timeout');
  return shown.join('\n');
}
