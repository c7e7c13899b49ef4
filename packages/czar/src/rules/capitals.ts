/** Words that start many descriptions, and that are no acronyms. */
const VERB =
  /^(ADD|ALLOW|AVOID|BUMP|CHANGE|CLEAN|CORRECT|DISABLE|ENABLE|FIX|HANDLE|IMPLEMENT|IMPROVE|MAKE|MOVE|PREVENT|REFACTOR|REMOVE|RENAME|REVERT|SUPPORT|UPDATE|UPGRADE|USE)(E?S|E?D)?(?=\s|$)/;

/** Passes acronyms such as `API` or `S3` and names such as `GitHub`, which need their capital. */
export function startsWithCapital(description: string): boolean {
  if (/^[a-z]/.test(description) || !/^[\p{Lu}\p{Lt}]/u.test(description)) return false;
  return /^.(?!\d|[/&.]\p{Lu}|\p{Ll}*\p{Lu})/u.test(description) || isShouted(description);
}

/** Text with no small letter is shouted, unless it is one or two short words, such as `AWS S3`. */
function isShouted(text: string): boolean {
  if (VERB.test(text)) return true;
  const words = text.match(/(?<!\S)\p{Lu}+(?![^\s.,!?])/gu) ?? [];
  return (
    !/\p{Ll}/u.test(text) &&
    (words.length > 2 || (words.length === 2 && words.some((word) => word.length > 4)))
  );
}

/** Lowers the first word, or all of the text if it has no small letter. */
export function startInLowerCase(text: string): string {
  return text.replace(/\p{Ll}/u.test(text) ? /^\p{L}+/u : /.*/s, (start) => start.toLowerCase());
}
