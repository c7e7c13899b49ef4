import { UsageError } from '@super-repo/core/errors';
import {
  addCompletions,
  type Command,
  collect,
  createProgram,
  Option,
  positiveInteger,
  withExamples,
} from '@super-repo/core/router';
import { addFactoryCommands } from '@super-repo/factory/cli';
import type { Purpose } from '../install/plan';
import type { Target } from '../run/commands';

/**
 * Defines super's commands. Each one loads its code only when it runs, and passes its exit code to
 * `finish`.
 */
export function createSuperProgram(finish: (exitCode: number) => void): Command {
  const program = withExamples(
    createProgram('super', 'Work across a stack of git repos.'),
    'super pull',
    'super build --changed',
    "super commit --atomic -m 'feat(auth): rotate tokens'",
  )
    .option('-c, --config <path>', 'use this config')
    .option('-d, --dir <path>', 'use this outputDir')
    .option('-v, --verbose', 'show the config in use, and stack traces')
    .configureHelp({ showGlobalOptions: true, subcommandTerm: (sub) => sub.name() });
  const command = (usage: string, description: string, ...examples: string[]): Command =>
    withExamples(program.command(usage).description(description), ...examples);
  const choosing = (usage: string, description: string, ...examples: string[]): Command =>
    command(usage, description, ...examples)
      .option('--filter <names>', 'only these repos: names or * patterns, with commas', collect)
      .option('--tag <tags>', 'only repos with one of these tags', collect)
      .option('-j, --jobs <n>', 'work on at most n repos at once', positiveInteger)
      .option('--json', 'print JSON');
  const act = (sub: Command, run: (flags: never, words: string[]) => Promise<number>): void => {
    sub.action(async () => finish(await run(sub.optsWithGlobals<never>(), sub.args)));
  };
  const running = (sub: Command, target: (words: string[]) => Target): void => {
    sub
      .option('--changed', 'only repos with local work, and their dependents')
      .option('--since <ref>', 'only repos that differ from it, and their dependents')
      .option('--parallel', 'start all repos at once, as dev does')
      .option('--bail', 'stop everything at the first failure')
      .addOption(
        new Option('--output <mode>', 'how output is shown').choices(['prefix', 'group', 'raw']),
      )
      .option('--dry-run', 'show the commands; run nothing')
      .option('-q, --quiet', 'print only what the commands print, and failures');
    act(sub, async (flags, words) =>
      (await import('./run')).runInReposCommand(target(words), flags),
    );
  };

  program.commandsGroup('Repos:');
  act(
    command('init', 'Write super.config.ts.', 'super init --scan ..')
      .option('--scan <dir>', 'link the checkouts that are found there')
      .option('--force', 'replace a config that exists, keeping a copy')
      .option('--json', 'print JSON'),
    async (flags) => (await import('./init')).initCommand(flags),
  );
  act(choosing('list', 'Show the repos by type.', 'super list --tag backend'), async (flags) =>
    (await import('./list')).listCommand(flags),
  );
  act(
    choosing('status', "Show each repo's branch and changes.", 'super status --fetch').option(
      '--fetch',
      'ask the remotes first',
    ),
    async (flags) => (await import('./status')).statusCommand(flags),
  );
  act(
    choosing(
      'pull',
      'Clone what is missing, and fast-forward the rest.',
      'super pull --filter api,web',
    )
      .option('--rebase', 'rebase a repo that has diverged')
      .addOption(
        new Option('--locked', 'check out the commits of super.lock.json').conflicts('rebase'),
      ),
    async (flags) => (await import('./changes')).pullCommand(flags),
  );
  act(
    choosing(
      'switch <branch>',
      'Put every stack repo on one branch, or none.',
      'super switch --create feature/login',
    ).option('--create', 'create it where it does not exist'),
    async (flags, [branch = '']) => (await import('./changes')).switchCommand(branch, flags),
  );
  act(
    choosing('lock', "Record each repo's commit in super.lock.json.", 'super lock'),
    async (flags) => (await import('./changes')).lockCommand(flags),
  );
  act(
    choosing(
      'commit',
      'Commit everything in each stack repo, and push.',
      "super commit -m 'fix(api): retry once'",
    )
      .requiredOption(
        '-m, --message <text>',
        'a Conventional Commit; repeat it for paragraphs',
        collect,
      )
      .option('--atomic', 'commit in all repos or in none')
      .option('--no-atomic', 'override the config')
      .option('--push', 'push after committing (the default)')
      .option('--no-push', 'only commit')
      .option('--allow-empty', 'include repos with no changes')
      .option('--allow-sensitive', 'commit keys, env files and large files too')
      .option('--strict', "fail on the message's warnings too")
      .option('--dry-run', 'show the files and pushes; change nothing'),
    async (flags) => (await import('./commit')).commitCommand(flags),
  );
  act(
    choosing('push', 'Push each stack repo that is ahead.', 'super push --dry-run').option(
      '--dry-run',
      'show the pushes; make none',
    ),
    async (flags) => (await import('./changes')).pushCommand(flags),
  );
  const pr = choosing(
    'pr',
    'Open or update linked pull requests for the branches.',
    "super pr --draft --title 'feat: page all lists'",
    'super pr status',
  )
    .option('--draft', 'open new ones as drafts')
    .option('--title <text>', "the title (default: the first commit's subject)")
    .option('--body <text>', 'the description (default: from the commits)')
    .option('--dry-run', 'show the pushes and pull requests; make none');
  const prStatus = withExamples(pr.command('status'), 'super pr status --json')
    .description("Show each pull request's review and checks.")
    .configureHelp({
      showGlobalOptions: true,
      visibleGlobalOptions: () =>
        [...pr.options, ...program.options].filter(
          (option) => !/^(draft|title|body|dry-run)$/.test(option.name()),
        ),
    });
  act(prStatus, async (flags) => (await import('./pr')).prStatusCommand(flags));
  act(pr.allowExcessArguments(), async (flags, words) =>
    (await import('./pr')).prCommand(flags, words),
  );

  program.commandsGroup('Packages:');
  const installing = (purpose: Purpose, description: string, ...examples: string[]): Command => {
    const sub = choosing(purpose, description, ...examples).option(
      '--dry-run',
      'show the installs and builds; change nothing',
    );
    act(sub, async (flags) => (await import('./install')).installCommand(purpose, flags));
    return sub;
  };
  installing('install', 'Install each repo from its lockfile, with its links.', 'super install');
  installing(
    'link',
    'Make each repo use the working copies of its siblings.',
    'super link',
    'super link --filter web --watch',
  ).addOption(new Option('--watch', 'go on, and refresh them on each change').conflicts('dryRun'));
  installing('unlink', 'Return each linked repo to its lockfile.', 'super unlink --filter web');
  act(
    choosing('graph', 'Show which repo depends on which.', 'super graph --mermaid').addOption(
      new Option('--mermaid', 'print a Mermaid diagram').conflicts('json'),
    ),
    async (flags) => (await import('./graph')).graphCommand(flags),
  );

  program.commandsGroup('Running:');
  running(
    choosing(
      'run <name> [args...]',
      'Run a command or script in each stack repo.',
      'super run typecheck -- --pretty',
    ),
    ([name = '', ...args]) => ({ name, args }),
  );
  for (const name of ['dev', 'build', 'test', 'lint']) {
    const description =
      name === 'dev' ? 'Run "dev" in all of them at once.' : `The same as "run ${name}".`;
    running(choosing(`${name} [args...]`, description, `super ${name} --filter api`), (args) => ({
      name,
      args,
    }));
  }
  running(
    choosing('script <name> [args...]', "Run only each repo's own script.", 'super script build'),
    ([name = '', ...args]) => ({ name, args, ownOnly: true }),
  );
  running(
    choosing(
      'exec <command...>',
      'Run any command in each stack repo.',
      'super exec -- git log -1 --oneline',
    ),
    (words) => ({ command: words }),
  );

  program.commandsGroup('With Claude:');
  act(
    choosing('summary', 'Write a catalog and linked notes on the repos.', 'super summary --dry-run')
      .option('--model <name>', 'the Claude model')
      .option('--force', 'redo summaries that are up to date')
      .option('--dry-run', 'show what would be sent'),
    async (flags) => (await import('./summary')).summaryCommand(flags),
  );

  addFactoryCommands(
    program,
    async (flags) =>
      (await import('../factory/factory-of')).readFactory(
        await (await import('./flags')).openStack(flags),
      ),
    finish,
  );

  program.commandsGroup('More:');
  for (const tool of ['rune', 'czar']) {
    // `main` handles rune and czar when they are the first word. They get here only if misplaced.
    act(
      command(
        `${tool} [args...]`,
        `The same as ${tool}.`,
        `super ${tool} --help`,
      ).allowUnknownOption(),
      () => {
        throw new UsageError(`"${tool}" must come straight after "super".`, {
          hint: `Put the options after it: they are ${tool}'s.`,
        });
      },
    );
  }
  addCompletions(program);
  return program;
}
