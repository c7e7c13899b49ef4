import type { CommitParser } from 'conventional-commits-parser';
import { escapeRegExp } from 'es-toolkit/string';

interface Patterns {
  referenceParts: RegExp;
  url: Pick<RegExp, 'test'>;
}

const SKIP_ANYTHING = '(?:.*?)';
const SKIP_WHOLE_WORDS = String.raw`(?:.*?(?!(?<=[\w./-])[\w./-]|(?<=\s)\s))`;

/**
 * The library's search for issue numbers takes minutes on one long line. This gives the parser
 * patterns that find the same, in a time that grows with the line's length alone.
 */
export function speedUpReferences(
  parser: CommitParser,
  prefixes: readonly (string | RegExp)[],
): void {
  const { regexes } = parser as unknown as { regexes: Patterns };
  const { referenceParts, url } = regexes;
  const anyPrefix = prefixes
    .map((prefix) => (typeof prefix === 'string' ? escapeRegExp(prefix.trim()) : prefix.source))
    .join('|');
  // Look for a prefix first, and do not start again at every character.
  regexes.referenceParts = new RegExp(
    `(?=.*?(?:${anyPrefix}))${referenceParts.source.replace(SKIP_ANYTHING, SKIP_WHOLE_WORDS)}`,
    `${referenceParts.flags}y`,
  );
  // The parser asks again, at each number, whether the line has a URL.
  let last = { text: '', hasUrl: false };
  regexes.url = {
    test(text) {
      if (text !== last.text) last = { text, hasUrl: url.test(text) };
      return last.hasUrl;
    },
  };
}
