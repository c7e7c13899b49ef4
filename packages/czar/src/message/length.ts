let segmenter: Intl.Segmenter | undefined;

/** The length as a reader counts it, in graphemes. Counting stops past `most`, to stay quick. */
export function countCharacters(text: string, most: number): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  segmenter ??= new Intl.Segmenter('en');
  // Each step of a segmenter takes time in proportion to its whole text.
  const start = text.slice(0, (most + 1) * 32);
  let count = 0;
  for (const _ of segmenter.segment(start)) if (++count > most) break;
  return start.length < text.length ? Math.max(count, most + 1) : count;
}

export function isLongerThan(text: string, limit: number): boolean {
  return text.length > limit && countCharacters(text, limit) > limit;
}
