import type { Command } from 'commander';
import { quoteArgument } from '../../process/shell';
import { print } from '../output';
import { type Candidate, findCandidates, type Lookup, type Tail } from './candidates';
import bash from './complete.bash';
import fish from './complete.fish';
import zsh from './complete.zsh';

export type { Candidate, Lookup, Tail } from './candidates';

export const SHELLS = ['bash', 'zsh', 'fish'] as const;
export type Shell = (typeof SHELLS)[number];

/** The code that makes `shell` complete `name` by calling the program `call`. */
export function completionScript(
  shell: Shell,
  name: string,
  call: readonly string[] = [name],
): string {
  return fillTemplate({ bash, zsh, fish }[shell], {
    NAME: name,
    CALL: call.map((word) => quoteArgument(word, shell)).join(' '),
  });
}

/** Replaces each `@KEY@` in one pass, so an `@KEY@` inside a value is left as it is. */
export function fillTemplate(template: string, values: Readonly<Record<string, string>>): string {
  return template.replace(/@([A-Z]+)@/g, (whole, key: string) => values[key] ?? whole).trimEnd();
}

/**
 * Prints the candidates when a completion script calls `__complete SHELL ...`. A failed search
 * prints nothing, because an error would appear in the line that the user is typing.
 */
export async function answerCompletion(
  program: Command,
  [shell, ...rest]: readonly string[],
  lookUp: Lookup,
  tail?: Tail,
): Promise<number> {
  const words = shell === 'bash' ? splitLine(rest[0] ?? '').slice(1) : rest;
  const found = await findCandidates(program, words, lookUp, tail).catch((): Candidate[] => []);
  for (const { word, description } of found.filter(
    (candidate) => !/\p{Cc}/u.test(candidate.word),
  )) {
    const about = (description ?? '').replace(/[\s\p{Cc}]+/gu, ' ').trim();
    if (shell === 'bash')
      print(spellForBash(word, words.at(-1) ?? '', rest[0] ?? '', rest[1] ?? ''));
    else if (shell === 'zsh') print(word.replace(/[\\:]/g, '\\$&') + (about && `:${about}`));
    else print(word + (about && `\t${about}`));
  }
  return 0;
}

/**
 * Splits a command line into words, of which the last may be empty. We cannot use bash's own list
 * of words, because bash also splits at ":" and "=".
 */
function splitLine(line: string): string[] {
  const words = [''];
  for (const [token, space, escaped, single, double] of line.matchAll(
    /(\s+)|\\(.?)|'([^']*)'?|"([^"]*)"?|./gs,
  )) {
    if (space) words.push('');
    else words[words.length - 1] += escaped ?? single ?? double ?? token;
  }
  return words;
}

/**
 * Gives the text that bash should insert. bash replaces only `piece`, the end of the typed word,
 * and adds no quoting, so we drop the start of the word and escape the rest.
 */
function spellForBash(word: string, typed: string, line: string, piece: string): string {
  const quote = line.at(-piece.length - 1);
  const isQuoted = quote === "'" || quote === '"';
  const rest = word.slice(
    typed.length - (isQuoted ? piece : (splitLine(piece).at(-1) ?? '')).length,
  );
  if (quote === "'") return rest.replaceAll("'", `'\\''`);
  return rest.replace(isQuoted ? /["$`\\]/g : /[^\p{L}\p{N}_@%+=:,./-]/gu, '\\$&');
}
