import { UsageError } from '@super-repo/core/errors';
import type { Command } from '@super-repo/core/router';

/**
 * Refuses a line such as `super exec git status -v`. The flag could be meant for super or for git,
 * and a wrong guess would run the wrong command in every repo.
 */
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
    // A quoted command such as 'git status' is complete, so the flags after it are super's.
    else if (command === 'exec' && first !== undefined && !/\s/.test(first))
      throw new UsageError(`"${word}" could be meant for super or for ${first}.`, {
        hint: `Put super's options first, then "--": super exec [options] -- ${first} ...`,
      });
    else if (word === '--') return;
    else if (takesValue(word)) index++;
  }
}
