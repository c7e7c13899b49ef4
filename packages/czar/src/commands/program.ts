import {
  addCompletions,
  type Command,
  collect,
  createProgram,
  Option,
  withExamples,
} from '@super-repo/core/router';
import { withReleaseOptions, withVersionOptions } from './release-options';

/** czar's commands. Each loads its code only when it runs, and hands its exit code to `finish`. */
export function createCzarProgram(finish: (exitCode: number) => void): Command {
  const program = createBaseProgram();
  const composer = (name: string, description: string, ...examples: string[]): Command =>
    withExamples(program.command(name).description(description), ...examples)
      .addOption(
        new Option('-m, --message <text>', 'the whole message; repeat it for paragraphs')
          .argParser(collect)
          .conflicts('key'),
      )
      .addOption(new Option('-k, --key <key>', 'a shortcut from the config').conflicts('retry'))
      .option('--retry', 'the last message that was refused or interrupted')
      .addOption(
        new Option('--ai', 'have Claude propose the message').conflicts([
          'message',
          'key',
          'retry',
        ]),
      )
      .option('--model <name>', 'the Claude model')
      .option('-y, --yes', "take Claude's message without a preview")
      .option('--type <type>', 'feat, fix, docs, ...')
      .option('--scope <scope>', 'the part of the project')
      .option('--description <text>', 'what the change does')
      .option('--body <text>', 'why')
      .option('--breaking [note]', 'mark it as a breaking change')
      .option('--issues <list>', 'the issues that it closes')
      .option('-s, --signoff', 'add a Signed-off-by line')
      .option('--strict', 'fail on warnings too')
      .option('--json', 'print JSON');
  const committer = (command: Command, pushes: boolean): Command =>
    command
      .option('-a, --all', 'stage every change first, new files too')
      .option('--allow-sensitive', 'let secrets and all else through the gate')
      .option('-n, --no-verify', "skip git's hooks; czar still checks the message")
      .action(async () =>
        finish(await (await import('./commit')).commitCommand(command.optsWithGlobals(), pushes)),
      );

  committer(
    composer(
      'commit',
      'Compose a message and commit what is staged.',
      'czar commit',
      "czar commit --all -m 'fix(api)!: drop v1'",
      'czar commit --amend --scope api',
    )
      .option('--amend', 'replace the last commit, starting from its message')
      .option('--no-edit', 'with --amend or --retry, take the message without a preview'),
    false,
  );
  committer(
    composer('push', 'Commit, then push the branch.', "czar push -a -m 'docs: explain paging'"),
    true,
  );
  composer(
    'build',
    'Compose a message and only print it.',
    "czar build --type fix --description 'retry once'",
  ).action(async (_, command: Command) =>
    finish(await (await import('./build')).buildCommand(command.optsWithGlobals())),
  );
  addValidate(program, finish);
  const reader = (name: string, description: string, ...examples: string[]): Command =>
    withVersionOptions(
      withExamples(program.command(name).description(description), ...examples)
        .option('--from <tag>', 'count from here (default: the last version tag)')
        .option('--to <ref>', 'up to here (default: HEAD)'),
    ).option('--json', 'print JSON');
  reader(
    'next',
    'Print the next version, if there is one.',
    'czar next',
    'czar next --pre rc',
  ).action(async (_, command: Command) =>
    finish(await (await import('./versions')).nextCommand(command.optsWithGlobals())),
  );
  reader(
    'changelog',
    'Print the release notes as Markdown.',
    'czar changelog',
    'czar changelog --to v1.2.0',
  )
    .addOption(new Option('--all', 'every release so far').conflicts('from'))
    .action(async (_, command: Command) =>
      finish(await (await import('./versions')).changelogCommand(command.optsWithGlobals())),
    );
  withReleaseOptions(
    withExamples(program.command('release'), 'czar release --dry-run', 'czar release --publish'),
  )
    .description('Set the next version, then commit, tag and push.')
    .option('--json', 'print JSON')
    .action(async (_, command: Command) =>
      finish(await (await import('./release')).releaseCommand(command.optsWithGlobals())),
    );
  const hook = withExamples(
    program.command('hook').description('Install or remove the commit-msg hook.'),
    'czar hook install',
  );
  withExamples(hook.command('install'), 'czar hook install', 'czar hook install --if-repo')
    .description('Make git check each message.')
    .option('--if-repo', 'do nothing outside a git repo')
    .option('--force', 'even in a folder that other repos share, or beside a hook manager')
    .action(async (_, command: Command) =>
      finish(await (await import('./hook')).installCommand(command.optsWithGlobals())),
    );
  withExamples(hook.command('uninstall'), 'czar hook uninstall')
    .description("Remove czar's hook.")
    .option('--force', 'even in a hooks folder that other repos share')
    .action(async (_, command: Command) =>
      finish(await (await import('./hook')).uninstallCommand(command.optsWithGlobals())),
    );
  withExamples(program.command('config'), 'czar config')
    .description('Print the rules in force, and where each came from.')
    .option('--json', 'print JSON')
    .action(async (_, command: Command) =>
      finish(await (await import('./config')).configCommand(command.optsWithGlobals())),
    );
  addCompletions(program);
  return program;
}

/** czar with its global options, and no commands yet. */
function createBaseProgram(): Command {
  return withExamples(
    createProgram(
      'czar',
      'Write, check and release Conventional Commits. Alone, czar is "czar commit".',
    ),
    'czar',
    "czar validate 'feat(api): add paging'",
    'czar hook install',
  )
    .option('-c, --config <path>', 'use this config, or the one found from this folder')
    .option('--verbose', 'show stack traces')
    .configureHelp({ showGlobalOptions: true });
}

function addValidate(program: Command, finish: (exitCode: number) => void): void {
  withExamples(
    program.command('validate'),
    "czar validate 'fix: retry once'",
    'czar validate --from origin/main --strict',
  )
    .description('Check a message, a file, stdin or a range of commits.')
    .argument('[message]')
    .allowExcessArguments()
    .option('--file <path>', 'a message file, read as git would')
    .option('--from <commit>', 'check the commits after this one')
    .option('--from-last-tag', 'check the commits after the last tag')
    .option('--to <commit>', 'up to this one (default: HEAD)')
    .option('--last', 'check the last commit')
    .option('--strict', 'fail on warnings too')
    .option('--no-fixups', 'refuse fixup!, squash! and amend! commits')
    .addOption(
      new Option('--format <format>', 'how to report')
        .choices(['text', 'json', 'github'])
        .conflicts('json'),
    )
    .option('--json', 'print JSON')
    .action(async (_message, _options, command: Command) =>
      finish(
        await (await import('./validate')).validateCommand(command.args, command.optsWithGlobals()),
      ),
    );
}
