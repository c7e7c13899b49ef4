import { resolve } from 'node:path';
import { exists, isInside } from '@super-repo/core/files';
import type { Git } from '@super-repo/git';
import { spellPath } from '../stack/paths';
import type { Repo } from '../stack/stack';

export interface GrepOptions {
  ignoreCase?: boolean;
  wordRegexp?: boolean;
  fixedStrings?: boolean;
  extendedRegexp?: boolean;
  filesWithMatches?: boolean;
  untracked?: boolean;
}

/** As git prints it: each character is one byte. */
export interface Match {
  /** From the top of the repo. */
  path: string;
  /** These two are missing if only the files were asked for. */
  line: string | undefined;
  text: string | undefined;
}

const FLAGS: Record<keyof GrepOptions, string> = {
  ignoreCase: '--ignore-case',
  wordRegexp: '--word-regexp',
  fixedStrings: '--fixed-strings',
  extendedRegexp: '--extended-regexp',
  filesWithMatches: '--files-with-matches',
  untracked: '--untracked',
};

/** git's exit code for a search that has found nothing. */
const NO_MATCH = 1;

/** git colours only the match, so that the rest can be parsed. */
const PLAIN_PARTS = ['filename', 'lineNumber', 'separator'].flatMap((part) => [
  '-c',
  `color.grep.${part}=`,
]);

/**
 * Searches a repo's text files, and yields the matches in batches. `paths` are git's pathspecs,
 * from the top of the repo.
 */
export async function* grepIn(
  git: Git,
  { pattern, paths, color }: { pattern: string; paths: readonly string[]; color: boolean },
  options: GrepOptions,
): AsyncGenerator<Match[]> {
  const chosen = Object.entries(FLAGS).filter(([key]) => options[key as keyof GrepOptions]);
  const args = [
    ...PLAIN_PARTS,
    'grep',
    '-z',
    '-I',
    '--line-number',
    '--no-column',
    `--color=${color ? 'always' : 'never'}`,
    ...chosen.map(([, flag]) => flag),
    // git cannot do both.
    ...(options.untracked ? ['--no-recurse-submodules'] : []),
    '-e',
    pattern,
    '--',
    ...paths,
  ];
  const record = options.filesWithMatches ? /([^\0]+)\0/gy : /([^\0]+)\0(\d+)\0([^\n]*)\n/gy;
  let rest = '';
  for await (const piece of git.stream(args, options.filesWithMatches ? '\0' : '\n', NO_MATCH)) {
    // A file's name can hold a line end, so a piece may stop in the middle of one.
    const records = rest + piece;
    const matches: Match[] = [];
    let end = 0;
    for (const [whole, path = '', line, text] of records.matchAll(record)) {
      matches.push({ path, line, text });
      end += whole.length;
    }
    rest = records.slice(end);
    if (matches.length > 0) yield matches;
  }
}

/**
 * Turns the paths that a user gave into a repo's pathspecs. A file or folder that is there, and is
 * in or around a repo, means itself. Anything else is a pattern for every repo. Gives undefined if
 * none of the paths concerns the repo.
 */
export function pathspecsFor(
  repo: Repo,
  repos: readonly Repo[],
  given: readonly string[],
): string[] | undefined {
  const overlaps = (place: string, { path }: Repo): boolean =>
    isInside(path, place) || isInside(place, path);
  const paths = given.flatMap((path) => {
    const place = resolve(path);
    if (!exists(place) || !repos.some((each) => overlaps(place, each))) return [path];
    if (!overlaps(place, repo)) return [];
    return isInside(place, repo.path) ? ['.'] : [`:(literal)${spellPath(repo.path, place)}`];
  });
  return given.length > 0 && paths.length === 0 ? undefined : paths;
}
