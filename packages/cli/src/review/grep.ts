import { join, resolve } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { exists, isInside } from '@super-repo/core/files';
import { type Git, lastWords } from '@super-repo/git';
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

/** It has no `line` and `text` if only the files were asked for. */
export interface Match {
  /** The file's absolute path. */
  path: string;
  line?: number;
  text?: string;
}

const FLAGS: Record<keyof GrepOptions, string> = {
  ignoreCase: '--ignore-case',
  wordRegexp: '--word-regexp',
  fixedStrings: '--fixed-strings',
  extendedRegexp: '--extended-regexp',
  filesWithMatches: '--files-with-matches',
  untracked: '--untracked',
};

/** git colours only the match, so that the rest can be parsed. */
const PLAIN_PARTS = ['filename', 'lineNumber', 'separator'].flatMap((part) => [
  '-c',
  `color.grep.${part}=`,
]);

/** Searches a repo's text files. `paths` are git's pathspecs, from the top of the repo. */
export async function grepIn(
  git: Git,
  { pattern, paths, color }: { pattern: string; paths: readonly string[]; color: boolean },
  options: GrepOptions,
): Promise<Match[]> {
  const chosen = Object.entries(FLAGS).filter(([key]) => options[key as keyof GrepOptions]);
  const result = await git.attempt([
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
  ]);
  if (result.code > 1) throw new SuperRepoError(lastWords(result), { code: 'GIT_FAILED' });
  const record = options.filesWithMatches ? /([^\0]+)\0/g : /([^\0]+)\0(\d+)\0([^\n]*)\n/g;
  return [...result.stdout.matchAll(record)].map(([, path = '', line, text]) => ({
    path: join(git.cwd, path),
    ...(text !== undefined && { line: Number(line), text }),
  }));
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
