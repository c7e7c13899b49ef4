import {
  type Command,
  collect,
  createProgram,
  Option,
  runProgram,
  withExamples,
} from '@super-repo/core/router';
import type { Options } from './options';

/** rune's own commands. `given` holds the options that came before the command's name. */
export function createBuiltIns(given: Options, finish: (exitCode: number) => void): Command {
  const program = createProgram('rune', '');
  const command = (name: string, description: string, ...examples: string[]): Command =>
    withExamples(program.command(name), ...examples)
      .description(description)
      .option('-c, --config <path>', 'use this config')
      .addOption(new Option('-e, --env <name>').argParser(collect).hideHelp())
      .option('--json', 'print JSON')
      .option('-q, --quiet', 'print less')
      .option('--no-banner', 'leave out the first line')
      .option('--verbose', 'show stack traces');
  const merged = <Own extends Options>(own: Own): Own => ({
    ...given,
    ...own,
    banner: own.banner && given.banner !== false,
  });

  command('list', 'Show every script with its description.', 'rune list --json').action(
    async (own: Options) => {
      finish(await (await import('./list')).listCommand(merged(own)));
    },
  );
  command('init', 'Write rune.config.ts, importing package.json#scripts.', 'rune init')
    .option('--force', 'replace a config that exists, keeping a copy')
    .option('--dry-run', 'print the config instead')
    .action(async (own: Options) =>
      finish(await (await import('./init')).initCommand(merged(own))),
    );
  command('sync', 'Make each package.json script call rune.', 'rune sync', 'rune sync --check')
    .option('--check', 'write nothing, and exit 1 if package.json is out of date')
    .option('--dry-run', 'write nothing')
    .action(async (own: Options) =>
      finish(await (await import('./sync')).syncCommand(merged(own))),
    );
  return program;
}

export function runBuiltIn(words: readonly string[], options: Options): Promise<number> {
  return runProgram((finish) => createBuiltIns(options, finish), words);
}
