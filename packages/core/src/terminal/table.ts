// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes start with ESC
const COLOR_CODE = /\x1b\[[\d;]*m/g;

const WIDEST_NAME = 32;

/** Aligns rows in columns, two spaces apart. Cells may be coloured. */
export function formatTable(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => {
      if (column < row.length - 1) widths[column] = Math.max(widths[column] ?? 0, textWidth(cell));
    });
  }
  return rows.map((row) =>
    row
      .map((cell, column) => padText(cell, widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

/** The width of a column of names. A very long name sticks out, and does not widen the column. */
export function nameColumn(rows: readonly { name: string }[]): number {
  return rows
    .map(({ name }) => textWidth(name))
    .reduce((most, each) => (each > WIDEST_NAME ? most : Math.max(most, each)), 0);
}

export function padText(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - textWidth(text)));
}

/** How many terminal columns the text takes. */
export function textWidth(text: string): number {
  const bare = text.replace(COLOR_CODE, '');
  if (/^[ -~…─✓✗]*$/.test(bare)) return bare.length;
  // string-width is loaded only here: its Unicode tables take longer to load than most commands
  // take to run.
  const { default: stringWidth } = require('string-width') as typeof import('string-width');
  return stringWidth(bare);
}

/** Cuts uncoloured text to `width` columns, ending in an ellipsis. */
export function truncate(text: string, width: number): string {
  if (width === Infinity || textWidth(text) <= width) return text;
  const kept = [...text.slice(0, Math.max(0, width) * 2)].slice(0, Math.max(0, width - 1));
  while (kept.length > 0 && textWidth(kept.join('')) >= width) kept.pop();
  return `${kept.join('')}…`;
}
