import { UsageError } from '@super-repo/core/errors';
import type { Command } from '@super-repo/core/router';

/** In `super exec git status -v` the flag could be either program's, and a wrong guess runs in every repo. */
export function refuseLooseFlags(program: Command, argv: readonly string[]): void {
  const exec = program.commands.find((command) => command.name() === 'exec');
  const takesValue = (word: string): boolean =>
    [...program.options, ...(exec?.options ?? [])].some(
      ({ required, short, long }) => required && (word === short || word === long),
    );
  const words: string[] = [];
  for (let index = 0; index < argv.length; index++) {
    const word = argv[index] ?? '';
    const [command, first] = words;
    if (!/^-./.test(word)) words.push(word);
    // A quoted line is complete, so what follows it is ours.
    else if (command === 'exec' && first !== undefined && !/\s/.test(first))
      throw new UsageError(`"${word}" could be meant for super or for ${first}.`, {
        hint: `Put super's options first, then "--": super exec [options] -- ${first} ...`,
      });
    else if (word === '--') return;
    else if (takesValue(word)) index++;
  }
}
