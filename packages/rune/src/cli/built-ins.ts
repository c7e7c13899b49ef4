import type { Shell } from '@super-repo/core/completion';
import {
  Argument,
  type Command,
  collect,
  createProgram,
  Option,
  runProgram,
  withExamples,
} from '@super-repo/core/router';
import type { Problem } from '../doctor/problem';
import { loadConfig } from '../project/load-config';
import { RESERVED_COMMANDS } from '../project/proxy';
import type { ShellOptions } from './commands/init-shell';
import { addFolderTools } from './folder-tools';
import { createRuneProgram, filterOption, type Options, recursiveOption } from './options';
import { yieldsToScript } from './route';

/** Defines rune's own commands. `given` holds the options that came before the command's name. */
export function createBuiltIns(given: Options, finish: (exitCode: number) => void): Command {
  const program = createProgram('rune', '');
  const command = (name: string, description: string, ...examples: string[]): Command =>
    withExamples(program.command(name), ...examples)
      .description(description)
      .option('-c, --config <path>', 'use this config')
      .addOption(new Option('-e, --env <name>').argParser(collect).hideHelp())
      .addOption(recursiveOption('do it for each package of the workspace'))
      .addOption(filterOption())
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
      finish(await (await import('./commands/list')).listCommand(merged(own)));
    },
  );
  command(
    'init',
    'Write rune.config.ts, importing package.json#scripts.',
    'rune init',
    'eval "$(rune init zsh --name ops --dir ~/scripts)"',
  )
    .addArgument(
      new Argument('[shell]', 'print a function for a named CLI instead').choices([
        'bash',
        'zsh',
        'fish',
      ]),
    )
    .option('--force', 'replace a config that exists, keeping a copy')
    .option('--dry-run', 'print the config instead')
    .option('--name <name>', "with a shell: the function's name")
    .option('--dir <dir>', 'with a shell: a script folder (repeatable)', collect)
    .option('--allow-binaries', 'with a shell: run native executables too')
    .action(async (shell: Shell | undefined, own: Options & ShellOptions) => {
      if (shell || own.name || own.dir)
        finish((await import('./commands/init-shell')).initShellCommand(shell, own));
      else finish(await (await import('./commands/init')).initCommand(merged(own)));
    });
  command(
    'sync',
    'Make each package.json script call rune.',
    'rune sync',
    'rune sync --check',
    'rune sync --undo',
  )
    .option('--undo', 'write plain commands back into package.json')
    .option('--check', 'write nothing, and exit 1 if package.json is out of date')
    .option('--dry-run', 'write nothing')
    .action(async (own: Options) =>
      finish(await (await import('./commands/sync')).syncCommand(merged(own))),
    );
  withExamples(program.command('cache'), 'rune cache', 'rune cache clear')
    .description('Show the size of the cache, or empty it.')
    .addArgument(new Argument('[action]', 'empty the cache').choices(['clear']))
    .option('--json', 'print JSON')
    .action(async (action: 'clear' | undefined, own: Options) =>
      finish(await (await import('./commands/cache')).cacheCommand(action, merged(own))),
    );
  program.helpCommand(false);
  command('help', "Show rune's help, or describe a script or a command.", 'rune help build')
    .argument('[name...]')
    .action(async (words: string[], own: Options) => {
      const name = words.join(':');
      const options = merged(own);
      const builtIn = program.commands.find((each) => each.name() === name);
      if (name === '') createRuneProgram().outputHelp();
      else if (
        builtIn &&
        (RESERVED_COMMANDS.includes(name) || !(await yieldsToScript(words, options)))
      )
        builtIn.outputHelp();
      else finish(await (await import('./commands/help')).helpCommand(name, options));
    });
  const doctor = async (): Promise<Problem[]> => {
    const own: Options = program.commands.find((each) => each.name() === 'doctor')?.opts() ?? {};
    const options = merged(own);
    const { checkPackages, checkProject } = await import('../doctor/project');
    if (!options.recursive) return checkProject(options.config);
    const { packages, members } = await (await import('./members')).selectMembers(options);
    return checkPackages(packages, members);
  };
  const create = async (path: string): Promise<number> => {
    const [dir] = (await loadConfig({ configPath: given.config }))?.config.scriptDirs ?? [];
    return (await import('./commands/create')).createCommand(
      path,
      dir ?? process.cwd(),
      dir && 'rune',
      RESERVED_COMMANDS,
    );
  };
  addFolderTools(program, { doctor, create }, finish);
  for (const sub of program.commands.filter((each) => /^(doctor|create)$/.test(each.name()))) {
    sub
      .option('-c, --config <path>', 'use this config')
      .on('option:config', (path: string) => Object.assign(given, { config: path }));
    if (sub.name() === 'doctor')
      sub
        .addOption(recursiveOption('check each package of the workspace'))
        .addOption(filterOption());
  }
  return program;
}

export function runBuiltIn(words: readonly string[], options: Options): Promise<number> {
  return runProgram((finish) => createBuiltIns(options, finish), words);
}
