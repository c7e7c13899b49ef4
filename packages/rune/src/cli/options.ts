import {
  collect,
  createProgram,
  Option,
  parseArguments,
  positiveInteger,
  withExamples,
} from '@super-repo/core/router';
import type { ExecuteOptions } from '../run/execute';

export interface Options extends ExecuteOptions {
  config?: string;
  env?: string[];
  cwd?: string;
  recursive?: boolean;
  filter?: string[];
  banner?: boolean;
  dryRun?: boolean;
  ifPresent?: boolean;
  run?: boolean;
  /**
   * For a program that hands on its user's words. The words after `--` then count as the script's declared arguments, as
   * they do through a proxy.
   */
  forwarded?: boolean;
  list?: boolean;
  interactive?: boolean;
  parallel?: boolean;
  serial?: boolean;
  ai?: boolean;
  aiSuggest?: boolean;
  aiRequest?: string;
  model?: string | undefined;
  yes?: boolean;
  why?: boolean;
  watch?: boolean;
  deps?: boolean;
  npm?: boolean;
  allowBinaries?: boolean;
  graph?: boolean;
  graphFormat?: 'tree' | 'mermaid';
}

const COMMANDS = `
Commands:
  list                 show every script (also: rune alone)
  init                 write rune.config.ts from package.json#scripts
  init SHELL           print a shell function that makes a folder a CLI
  sync                 make package.json#scripts call rune; --undo goes back
  doctor               look for problems in the config and script folders
  cache [clear]        show the size of the cache, or empty it
  create PATH          start a script in a script folder
  runtimes             show the interpreters for script folders
  completions SHELL    print the code for Tab completion
  help [NAME]          show this help, or describe a script or command

Options go before the script's name; only -c and -e also work after it.
Any other word after the name, and everything after --, goes to the script.`;

export function recursiveOption(description: string): Option {
  return new Option('-r, --recursive', description).conflicts(['ai', 'aiSuggest']);
}

export function filterOption(): Option {
  return new Option('-F, --filter <pkg>', 'only in these packages, as in pnpm (repeatable)')
    .argParser(collect)
    .implies({ recursive: true });
}

/** The options that go before a script's name. */
export function createRuneProgram(): ReturnType<typeof createProgram> {
  const program = createProgram('rune', 'Run the scripts of a rune config, or of package.json.')
    .usage('[options] [script] [arguments]')
    .argument('[words...]')
    .passThroughOptions()

    .optionsGroup('Choosing a script:')
    .option('-l, --list', 'list the scripts')
    .option('-i, --interactive', 'pick a script from a searchable list')
    .option('--if-present', 'succeed if the script does not exist')
    .option('--run', 'run a script that is named like a command')
    .addOption(new Option('--forwarded').hideHelp())
    .option('-n, --npm', "include package.json's scripts (the default)")
    .option('--no-npm', "hide package.json's scripts")

    .optionsGroup('Running it:')
    .option('-c, --config <path>', 'use this config; scripts run in the current folder')
    .option('-e, --env <name>', 'load .env.NAME, or a path (repeatable)', collect)
    .option('-w, --cwd <dir>', 'start in this folder')
    .option('-y, --yes', "say yes to a script's confirm, and to what --ai writes")
    .addOption(new Option('--watch', 'run again when files change').conflicts(['json', 'why']))
    .option('--force', 'run scripts that are up to date or cached too')
    .option('--no-deps', 'leave dependencies to another tool, such as Nx')
    .option('--allow-binaries', 'run native executables of a script folder')

    .optionsGroup('Several scripts or packages:')
    .addOption(
      new Option('-p, --parallel', 'run the named scripts, or packages, together').conflicts(
        'serial',
      ),
    )
    .addOption(
      new Option('--concurrent').implies({ parallel: true }).conflicts('serial').hideHelp(),
    )
    .option('-s, --serial', 'run the named scripts in order')
    .addOption(recursiveOption('run in each package of the workspace, in order'))
    .addOption(filterOption())
    .option('-j, --jobs <n>', 'run at most n commands at once', positiveInteger)
    .addOption(
      new Option('--soe <mode>', 'stop on error: at once, after what runs, or never').choices([
        'full',
        'soft',
        'no',
      ]),
    )

    .optionsGroup('Looking without running:')
    .option('--dry-run', 'show the steps, folders and variables')
    .option('--why', 'say why a script would run')
    .option('--graph', 'draw a script as a tree; --graph=mermaid for docs')
    .addOption(new Option('--graph-format <format>').choices(['tree', 'mermaid']).hideHelp())

    .optionsGroup('Output:')
    .addOption(
      new Option('--output <mode>', 'how concurrent output is shown').choices([
        'prefix',
        'group',
        'raw',
      ]),
    )
    .option('--json', 'print the list, the plan or the results as JSON')
    .option('-q, --quiet', 'print only what scripts print, and errors')
    .option('--no-banner', 'leave out the first line of list, init and sync')
    .option('--verbose', 'show the config in use, and stack traces')

    .optionsGroup('With Claude:')
    .option('--ai', 'have Claude find or write a command for the words that follow')
    .option('--ai-suggest', 'the same, but only print it')
    .addOption(new Option('--ai-request <text>').hideHelp())
    .option('--model <name>', 'the Claude model')
    .addHelpText('after', COMMANDS);
  return withExamples(
    program,
    'rune test -- --watch',
    'rune dev -e prod',
    "rune -p 'lint:*' test",
    'rune --dry-run build',
    'rune -r build',
    "rune --filter '...[origin/main]' test",
  );
}

/** Parses rune's options. Returns undefined if it printed the help or the version instead. */
export async function parseOptions(
  argv: readonly string[],
): Promise<{ options: Options; words: string[] } | undefined> {
  const program = createRuneProgram().action(() => {});
  // If `--graph` took an optional value, it would swallow the script's name. So `--graph=FORMAT` is
  // split into two options before parsing, as are `--ai=TEXT` and `--ai-suggest=TEXT`.
  const at = argv.findIndex((word) => /^--(graph|ai|ai-suggest)=/.test(word));
  const isOurs =
    at >= 0 && createRuneProgram().parseOptions(argv.slice(0, at)).operands.length === 0;
  const [flag = '', value = ''] = argv[at]?.split(/=(.*)/s) ?? [];
  const spelt = isOurs
    ? argv.toSpliced(at, 1, flag, flag === '--graph' ? '--graph-format' : '--ai-request', value)
    : argv;
  return (await parseArguments(program, spelt))
    ? { options: program.opts(), words: program.args }
    : undefined;
}
