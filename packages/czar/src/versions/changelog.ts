interface Heading {
  offset: number;
  level: number;
  text: string;
}

const VERSION = /\d+\.\d+(?:\.\d+)?(?:-[\da-z]+(?:[.-][\da-z]+)*)?/i;
/** A version that is plain or in bold, with nothing after it but a date. */
const VERSION_LINE = /^(\*\*|__)?(v|Version )?\d+\.\d+\.\d+\S*(?:[\s\d/:*_–—-]|\([^()]*\))*$/;

/**
 * Puts a release's notes into a changelog, above the earlier releases. Every character that was
 * there stays: a title, an introduction and an "Unreleased" section remain at the top.
 */
export function addToChangelog(text: string, notes: string): string {
  const eol = /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
  const section = notes.replaceAll('\n', eol);
  if (text.trim() === '') return `${text}# Changelog${eol}${eol}${section}`;
  const headings = headingsOf(text);
  const isUnreleased = (heading: Heading): boolean => /\bunreleased\b/i.test(heading.text);
  const earlier =
    headings.find((heading) => versionOf(heading) && !isUnreleased(heading)) ??
    headings.find((heading, index) => index > 0 && heading.level === 2 && !isUnreleased(heading));
  const offset = earlier?.offset ?? (headings.length > 0 ? text.length : 0);
  const before = text.slice(0, offset);
  const after = text.slice(offset);
  const breaks = before.slice(-4).match(/(\r\n|\n|\r)*$/)?.[0].length ?? 0;
  const gap = before ? eol.repeat(Math.max(0, 2 - Math.ceil(breaks / eol.length))) : '';
  return before + gap + section + (after && eol + after);
}

export function hasSection(text: string, version: string): boolean {
  return headingsOf(text).some((heading) => versionOf(heading) === version);
}

/** Only the start of a heading counts, so that "Upgrading from Node 18.0" is no release. */
function versionOf({ text }: Heading): string | undefined {
  const words = text.replace(/<[^>]*>|\]\([^)]*\)/g, '').trim();
  return VERSION.exec(words.split(/\s+/, 2).join(' '))?.[0];
}

/** Finds headings of both kinds, and lines that stand for one, outside code and comments. */
function headingsOf(text: string): Heading[] {
  const headings: Heading[] = [];
  let closing: string | undefined = /^---[\r\n]/.test(text) ? '---' : undefined;
  let offset = 0;
  let previous = '';
  for (const line of text.split(/(?<=\n|\r(?!\n))/)) {
    const [, marks, title = ''] = /^(#{1,6})[ \t]+(.*)/.exec(line) ?? [];
    const isUnderline = /^(={3,}|-{3,})\s*$/.test(line) && /^[^\s#*-]/.test(previous);
    // Some tools write an anchor above each heading, which belongs to it.
    const anchor = previous.startsWith('<a ') ? previous : '';
    if (closing) {
      const isEnd = closing === '-->' ? line.includes(closing) : line.trim().startsWith(closing);
      if (isEnd && offset > 0) closing = undefined;
    } else if (marks)
      headings.push({ offset: offset - anchor.length, level: marks.length, text: title });
    else if (isUnderline)
      headings.push({
        offset: offset - previous.length,
        level: line[0] === '=' ? 1 : 2,
        text: previous,
      });
    else if (previous.trim() === '' && VERSION_LINE.test(line))
      headings.push({ offset, level: 2, text: line });
    else if (line.startsWith('<!--') && !line.includes('-->')) closing = '-->';
    else closing = /^(`{3,}(?!.*`)|~{3,})/.exec(line)?.[0];
    offset += line.length;
    previous = line;
  }
  return headings;
}
