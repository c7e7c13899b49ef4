import { findFooterStart } from './footers';

/** A message cut into its parts. Positions are indexes into `lines`. */
export interface Layout {
  /** Every line, without trailing space, and without the blank lines at the end. */
  lines: string[];
  /** The header as it was written. */
  header: string;
  headerAt: number;
}

export function layOut(text: string): Layout {
  const written = splitLines(text.replace(/^\ufeff/, ''));
  const lines = written.map((line) => line.trimEnd());
  while (lines.at(-1) === '') lines.pop();
  const headerAt = Math.max(0, lines.findIndex(Boolean));
  return { lines, header: written[headerAt] ?? '', headerAt };
}

/** The line where the footers start, or the number of lines if there are none. */
export function footerStart({ lines, headerAt }: Layout): number {
  return headerAt + 1 + findFooterStart(lines.slice(headerAt + 1));
}

export function splitLines(text: string): string[] {
  return text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
}

/** Joins lines without trailing space or blank lines at either end. Indentation stays. */
export function tidy(lines: readonly string[]): string {
  const trimmed = lines.map((line) => line.trimEnd());
  return trimmed
    .slice(Math.max(0, trimmed.findIndex(Boolean)))
    .join('\n')
    .trimEnd();
}
