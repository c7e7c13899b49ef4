import type { Footer } from './types';

const BREAKING = /^BREAKING[ -]CHANGE$/;
const WITH_COLON = /^(BREAKING[ -]CHANGE(?=:(?: |$))|[A-Za-z][\w-]*(?=: +\S)): *(.*)$/s;
const WITH_HASH = /^([A-Za-z][\w-]*) (#.*)$/s;
const REFERENCE = /^([\w./-]*#[\w-]+|[A-Z][A-Z\d]*-\d+|https?:\/\/\S+|[\da-f]{7,64}|and)\.?$/;
const LINKING_WORD =
  /^(close[sd]?|fix(e[sd])?|resolve[sd]?|refs?|references|relate[sd]|issues?|bug|reverts)$/i;
const TRAILER = /^[A-Za-z-]+-(by|id|to|on|with)$/i;
/** Words that people start a paragraph of prose with. */
const PROSE_WORD =
  /^(notes?|nb|examples?|warning|caution|important|before|after|why|what|how|problem|solution|reason|context|background|summary|usage|todo|result|error|instead|now)$/i;

export function isBreakingToken(token: string): boolean {
  return BREAKING.test(token);
}

function readFooter(line: string | undefined): Footer | undefined {
  const [, token, value = ''] = WITH_COLON.exec(line ?? '') ?? [];
  if (token) return { token, value };
  const [, word, rest = ''] = WITH_HASH.exec(line ?? '') ?? [];
  return word && isLink(word, rest) ? { token: word, value: rest, separator: ' ' } : undefined;
}

/** "Fixes #12 (partly)" is a link with a remark. "Issue #12 was caused by ..." is a sentence. */
function isLink(word: string, rest: string): boolean {
  if (onlyReferences(rest.replace(/\([^()]*\)\.?/g, ' '))) return true;
  return LINKING_WORD.test(word) && !/^(issues?|bug)$/i.test(word) && !isSentence(rest);
}

/** Whether a line is part of a sentence, and not something that a footer could start with. */
export function isProse(line: string): boolean {
  const [, ...rest] = line.trim().split(/\s+/);
  return !readFooter(line) && !onlyReferences(rest.join(' ')) && !/^[\s|*]*BREAKING/.test(line);
}

function onlyReferences(text: string): boolean {
  return text.split(/[\s,]+/).every((word) => word === '' || REFERENCE.test(word));
}

/** Whether a line can only be a footer. Such a line counts even with no blank line above it. */
function isUnmistakable(line: string | undefined): boolean {
  const { token = '', value = '' } = readFooter(line) ?? {};
  return (
    isBreakingToken(token) ||
    (TRAILER.test(token) && /^[A-Z]|-by$/.test(token)) ||
    (LINKING_WORD.test(token) && onlyReferences(value))
  );
}

/** Where the footers start among the lines after the header: `lines.length` if there are none. */
export function findFooterStart(lines: readonly string[]): number {
  const paragraphAt = (index: number): number => {
    let start = index;
    while (start > 0 && lines[start - 1] !== '') start--;
    return start;
  };
  // A BREAKING CHANGE note may span paragraphs. Without one, look for footers in the last
  // paragraph.
  const note = findBreakingNote(lines);
  const paragraph = paragraphAt(note ?? lines.length - 1);
  const first = readFooter(lines[paragraph]);
  const next = lines[paragraph + 1];
  if (
    !first ||
    (PROSE_WORD.test(first.token) &&
      (next !== undefined ? !readFooter(next) : isSentence(first.value)))
  ) {
    let start = note ?? lines.length;
    while (start > paragraph && isUnmistakable(lines[start - 1])) start--;
    return start;
  }
  let start = paragraph;
  for (;;) {
    let end = start - 1;
    while (end >= 0 && lines[end] === '') end--;
    if (end < 0 || !isUnmistakable(lines[paragraphAt(end)])) return start;
    start = paragraphAt(end);
  }
}

function isSentence(text: string): boolean {
  return /[.!?]$/.test(text) && text.includes(' ');
}

function findBreakingNote(lines: readonly string[]): number | undefined {
  let quoted: number | undefined;
  let fenced = false;
  for (const [index, line] of lines.entries()) {
    if (line.startsWith('```')) {
      fenced = !fenced;
      quoted = undefined;
    }
    if (!line.startsWith('BREAKING') || !isBreakingToken(readFooter(line)?.token ?? '')) continue;
    if (!fenced) return index;
    quoted ??= index;
  }
  // If a code fence is never closed, a note inside it still counts.
  return quoted;
}

export function parseFooters(lines: readonly string[]): Footer[] {
  const footers: Footer[] = [];
  for (const line of lines) {
    const last = footers.at(-1);
    const footer = readFooter(line);
    const inNote = last !== undefined && isBreakingToken(last.token);
    const looksLikeTrailer =
      footer && !footer.separator && /^[A-Z]/.test(footer.token) && !PROSE_WORD.test(footer.token);
    if (footer && (!inNote || looksLikeTrailer || isUnmistakable(line))) footers.push(footer);
    else if (last) last.value += `\n${line}`;
  }
  return footers.map((footer) => ({ ...footer, value: footer.value.trimEnd() }));
}

/** Matches a line such as `Co-authored-by: ...`. Tools read these, so they must not be wrapped. */
export function isIdentityTrailer(line: string): boolean {
  return /^([A-Za-z-]+-by|Cc): /i.test(line);
}
