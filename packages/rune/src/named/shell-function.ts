import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fillTemplate, type Shell } from '@super-repo/core/completion';
import { UsageError } from '@super-repo/core/errors';
import { quoteArgument } from '@super-repo/core/process';
import bash from './dispatch.bash';
import fish from './dispatch.fish';

export interface NamedCli {
  name: string;
  dirs: readonly string[];
  allowBinaries: boolean;
}

/** A shell function with one of these names would break the shell, or the function's own code. */
const TAKEN = new Set(
  `and argparse begin break builtin case command commandline compdef complete contains continue coproc count do done elif else emulate end esac eval exec
  fi for foreach function if in local nocorrect not or printf read repeat return select set shift source status string switch test then time until while`.split(
    /\s+/,
  ),
);

/** The code that defines a named CLI in `shell`. */
export function shellFunction(shell: Shell, cli: NamedCli): string {
  const { name, dirs, allowBinaries } = cli;
  if (!/^[\p{L}_][\p{L}\p{N}_.+-]*$/u.test(name) || TAKEN.has(name)) {
    throw new UsageError(`"${name}" cannot be the name of a shell function.`, {
      hint: 'Use letters, digits, "-" and "_", and no word of the shell\'s own.',
    });
  }
  const quote = (...words: readonly string[]): string =>
    words.map((word) => quoteArgument(word, shell)).join(' ');
  return fillTemplate(shell === 'fish' ? fish : bash, {
    NAME: name,
    RUNE: quote(...callBack(cli)),
    DIRS: quote(...dirs),
    JOINED: quote(dirs.join(':')),
    BINARIES: allowBinaries ? '1' : '0',
  });
}

/**
 * The command that the shell function uses to call rune. It has full paths, so it keeps working
 * when PATH changes.
 */
export function callBack({ name, dirs, allowBinaries }: NamedCli): string[] {
  const rune = join(dirname(realpathSync(process.argv[1] ?? '.')), 'rune.js');
  return [process.execPath, rune, '__named', JSON.stringify({ name, dirs, allowBinaries })];
}
