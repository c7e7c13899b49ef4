import { textWidth } from './table';

/** A word with the spaces before it. Quoted text counts as one word, since it may be a command. */
const WORD = / *(?:(?<!\w)(["']).*?\1(?!\w)|[^ ])+/g;

/**
 * Makes a terminal of this width break long lines between words. It fills each row with spaces and
 * adds no line end, so that a command which spans two rows can still be copied and run.
 */
export function wrapWords(text: string, width: number): string {
  return text
    .split('\n')
    .map((line) => (textWidth(line) > width && !line.includes('\t') ? wrapLine(line, width) : line))
    .join('\n');
}

function wrapLine(line: string, width: number): string {
  const indent = indentOf(line, width);
  let result = '';
  let column = 0;
  const pieces = line.match(WORD) ?? [];
  for (const [index, piece] of pieces.entries()) {
    const word = piece.trimStart();
    // The last column is kept for the space before the next word.
    const room = index < pieces.length - 1 ? width - 1 : width;
    const mustMove = column + textWidth(piece) > room && indent + textWidth(word) <= width;
    const added =
      mustMove && column > 0 ? ' '.repeat(Math.max(1, width - column + indent)) + word : piece;
    result += added;
    column = ((column + textWidth(added) - 1) % width) + 1;
  }
  return result;
}

/** Later rows start under the line's last column, or at its indentation, if that leaves room. */
function indentOf(line: string, width: number): number {
  const starts = [...line.matchAll(/^ +| {2,}/g)].map((gap) =>
    textWidth(line.slice(0, gap.index + gap[0].length)),
  );
  return starts.findLast((start) => start <= width / 2) ?? 0;
}
