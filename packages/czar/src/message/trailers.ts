import { splitLines } from './layout';

const TRAILER = /^([A-Za-z\d-]+)[ \t]*:(.*)$/s;
const WRITTEN_BY_GIT = /^(Signed-off-by: |\(cherry picked from commit )/;

/** The trailers as `git interpret-trailers --parse` prints them, with git's default settings. */
export function readTrailers(text: string): string[] {
  // git takes what follows a line of three dashes for a patch.
  const block = trailerBlock(splitLines(text.replace(/^---\s.*/ms, '')));
  return block.flatMap((entry) => {
    const [, token, value = ''] = TRAILER.exec(entry) ?? [];
    return token ? `${token}: ${value.trim()}` : [];
  });
}

/** Adds a trailer where `git commit --signoff` would, unless the message ends with it. */
export function withTrailer(text: string, trailer: string): string {
  const block = trailerBlock(splitLines(text));
  if (block.at(-1) === trailer) return text;
  return `${text}${block.length > 0 ? '\n' : '\n\n'}${trailer}`;
}

/** The entries of the last paragraph, each on one line. None unless git takes them for trailers. */
function trailerBlock(all: readonly string[]): string[] {
  const lines = all.filter((line) => !line.startsWith('#'));
  while (lines.at(-1)?.trim() === '') lines.pop();
  const blank = lines.findLastIndex((line) => line.trim() === '');
  if (blank < 0) return [];
  const entries: string[] = [];
  for (const line of lines.slice(blank + 1)) {
    if (/^\s/.test(line) && TRAILER.test(entries.at(-1) ?? ''))
      entries.push(`${entries.pop()} ${line.trim()}`);
    else entries.push(line);
  }
  const trailers = entries.filter((entry) => TRAILER.test(entry) || WRITTEN_BY_GIT.test(entry));
  // Other lines may make up three quarters of a paragraph that has a trailer of git's own.
  const share = trailers.some((entry) => WRITTEN_BY_GIT.test(entry)) ? 4 : 1;
  return trailers.length * share >= entries.length ? entries : [];
}
