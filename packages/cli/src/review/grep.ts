import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { type Git, lastWords } from '@super-repo/core/git';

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
    '-e',
    pattern,
    '--',
    ...paths,
  ]);
  if (result.code > 1) throw new SuperRepoError(lastWords(result));
  const record = options.filesWithMatches ? /([^\0]+)\0/g : /([^\0]+)\0(\d+)\0([^\n]*)\n/g;
  return [...result.stdout.matchAll(record)].map(([, path = '', line, text]) => ({
    path: join(git.cwd, path),
    ...(text !== undefined && { line: Number(line), text }),
  }));
}
