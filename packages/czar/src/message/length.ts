let segmenter: Intl.Segmenter | undefined;

/** Counts characters as a reader sees them (graphemes). For speed, it may stop once past `most`. */
export function countCharacters(text: string, most: number): number {
  if (/^[ -~\n\t]*$/.test(text)) return text.length;
  segmenter ??= new Intl.Segmenter('en');
  // Cut the text first, because each step of a segmenter is slower the longer the whole text is.
  const start = text.slice(0, (most + 1) * 32);
  let count = 0;
  for (const _ of segmenter.segment(start)) if (++count > most) break;
  return start.length < text.length ? Math.max(count, most + 1) : count;
}

export function isLongerThan(text: string, limit: number): boolean {
  return text.length > limit && countCharacters(text, limit) > limit;
}

/** Wrapping such a line would break the URL, so it may be of any length. */
export function hasUrl(line: string): boolean {
  return /\w:\/\/\S/.test(line);
}
