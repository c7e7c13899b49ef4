import {
  type Command,
  createProgram,
  Option,
  runProgram,
  withExamples,
} from '@super-repo/core/router';
import { guardErrors } from '@super-repo/core/terminal';

type Finish = (exitCode: number) => void;

/** czar with its global options, and no commands yet. */
export function createBaseProgram(): Command {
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

export function addValidate(program: Command, finish: Finish): Command {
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
  return program;
}

/** Runs the command that `argv` names, reports its errors, and returns the exit code. */
export function runCzar(
  create: (finish: Finish) => Command,
  argv: readonly string[],
): Promise<number> {
  return guardErrors(
    'czar',
    () => argv.includes('--verbose'),
    () => runProgram(create, argv),
  );
}
