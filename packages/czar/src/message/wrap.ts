import { isIdentityTrailer } from './footers';
import { splitLines } from './layout';
import { isLongerThan } from './length';

/** The width that git's own guides ask for. */
const WIDTH = 72;
const LIST_ITEM = /^ {0,3}([-*+]|\d+[.)]) +/;
/** At the start of a line, these would read as a comment, a footer, a list or a patch. */
const CANNOT_START = /^ (#|BREAKING|[\w-]+:$|[-*+]+$|```|\d+[.)]$)/i;
/** A line may end before a space, or before a character of Chinese or Japanese, which have none. */
const PIECES = /(?<! )(?=[ \u3041-\u3096\u30a1-\u30fa\u4e00-\u9fff])/;

/** Breaks each line that is longer than `limit`. Code, tables and words are left whole. */
export function wrapText(text: string, limit: number, lead = ''): string {
  let isFenced = false;
  const lines = splitLines(lead + text).flatMap((line) => {
    if (line.startsWith('```')) isFenced = !isFenced;
    const isVerbatim = isFenced || /^( {4}|\t|\|)/.test(line) || isIdentityTrailer(line);
    return isVerbatim || !isLongerThan(line, limit) ? line : wrapLine(line, Math.min(limit, WIDTH));
  });
  return lines.join('\n').slice(lead.length);
}

function wrapLine(line: string, width: number): string[] {
  const [marker = ''] = LIST_ITEM.exec(line) ?? /^(BREAKING CHANGE: | *(> )?)/.exec(line) ?? [];
  const indent = marker.startsWith('BREAKING') ? '' : marker.replace(/[^>]/g, ' ');
  const [first = '', ...pieces] = unbreakable(line.slice(marker.length));
  const lines = [marker + first];
  for (const piece of pieces) {
    if (isLongerThan(lines.at(-1) + piece, width)) lines.push(indent + piece.trimStart());
    else lines[lines.length - 1] += piece;
  }
  return lines;
}

/** Cuts text at each place where a line may end. A piece keeps the spaces before it. */
function unbreakable(text: string): string[] {
  const pieces: string[] = [];
  for (const piece of text.split(PIECES)) {
    if (pieces.length > 0 && CANNOT_START.test(piece)) pieces[pieces.length - 1] += piece;
    else pieces.push(piece);
  }
  return pieces;
}
