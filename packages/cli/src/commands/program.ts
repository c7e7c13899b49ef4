import { UsageError } from '@super-repo/core/errors';
import { addCompletions, type Command, createProgram, withExamples } from '@super-repo/core/router';
import { addFactoryCommands } from '@super-repo/factory/cli';
import { createKit } from './define/kit';
import { definePackages } from './define/packages';
import { defineRepos } from './define/repos';
import { defineReview } from './define/review';
import { defineRunning } from './define/running';
import { defineShipping } from './define/shipping';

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
  const kit = createKit(program, finish);
  const { act, choosing, command } = kit;
  const groups = {
    'Repos:': defineRepos,
    'Looking:': defineReview,
    'Packages:': definePackages,
    'Running:': defineRunning,
    'Shipping:': defineShipping,
  };
  for (const [title, define] of Object.entries(groups)) {
    program.commandsGroup(title);
    define(kit);
  }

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
      (await import('../factory/factory-of')).factoryOf(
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
  program.helpCommand('help [command]', "Show a command's help.");
  return program;
}
