import { Argument, Command, CommanderError, InvalidArgumentError } from 'commander';
import { UsageError } from '../errors';
import { flushOutput, print, promiseJson } from './output';

export { Argument, type Command, Option } from 'commander';

/** Creates a commander program that throws instead of exiting. Its subcommands do the same. */
export function createProgram(name: string, description: string): Command {
  const writeOut = (text: string): void => print(text.replace(/\n$/, ''));
  return new Command(name)
    .description(description)
    .version(VERSION, '--version', 'print the version')
    .helpOption('-h, --help', 'show this help')
    .exitOverride()
    .configureOutput({ writeOut, writeErr: writeOut, outputError: () => {} });
}

/** Ends a command's help with examples. */
export function withExamples(command: Command, ...examples: string[]): Command {
  const title = examples.length === 1 ? 'Example' : 'Examples';
  return command.addHelpText(
    'after',
    `\n${title}:\n${examples.map((line) => `  ${line}`).join('\n')}`,
  );
}

/**
 * Runs the command that `argv` names. Returns the exit code that the command passed to `finish`.
 */
export async function runProgram(
  create: (finish: (exitCode: number) => void) => Command,
  argv: readonly string[],
): Promise<number> {
  let exitCode = 0;
  await parseArguments(
    create((code) => {
      exitCode = code;
    }),
    argv,
  );
  return exitCode;
}

/** Parses `argv` and runs the action. False when help or the version was printed instead. */
export async function parseArguments(program: Command, argv: readonly string[]): Promise<boolean> {
  watchForJson(program);
  try {
    await program.parseAsync(argv, { from: 'user' });
    return true;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    await flushOutput();
    if (error.exitCode === 0 || error.code === 'commander.help') return false;
    // The parser may have stopped before it came to the flag.
    if (argv.includes('--json')) promiseJson();
    const [cause = '', ...suggestion] = error.message.replace(/^error: /, '').split('\n');
    const help = `See "${commandPath(program, argv)} --help".`;
    throw new UsageError(cause.charAt(0).toUpperCase() + cause.slice(1).replace(/\.?$/, '.'), {
      hint: [...suggestion.map((line) => line.replace(/^\((.*)\)$/, '$1')), help].join(' '),
    });
  }
}

function watchForJson(command: Command): void {
  command.on('option:json', promiseJson);
  command.on('option:format', (format) => format === 'json' && promiseJson());
  for (const subcommand of command.commands) watchForJson(subcommand);
}

function commandPath(command: Command, argv: readonly string[]): string {
  for (const [index, word] of argv.entries()) {
    const sub = command.commands.find((candidate) => candidate.name() === word);
    if (sub) return `${command.name()} ${commandPath(sub, argv.slice(index + 1))}`;
  }
  return command.name();
}

/** Option parser for a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Option parser for a count or a limit. */
export function positiveInteger(value: string): number {
  if (/^[1-9]\d{0,14}$/.test(value)) return Number(value);
  throw new InvalidArgumentError('Expected a whole number of 1 or more.');
}

/**
 * Adds the `completions SHELL` command to a program. If the program is not on PATH under its own
 * name, `call` gives the words that run it.
 */
export function addCompletions(program: Command, call?: readonly string[]): Command {
  const name = program.name();
  return withExamples(
    program.command('completions'),
    `eval "$(${name} completions zsh)"`,
    `${name} completions fish | source`,
  )
    .description('Print the code for Tab completion.')
    .addArgument(new Argument('<shell>').choices(['bash', 'zsh', 'fish']))
    .action(async (shell: 'bash' | 'zsh' | 'fish') =>
      print((await import('./completion')).completionScript(shell, name, call)),
    );
}

/** Option parser for an amount that may have a fraction. */
export function positiveNumber(value: string): number {
  if (/^\d{0,9}\.?\d{1,9}$/.test(value) && Number(value) > 0) return Number(value);
  throw new InvalidArgumentError('Expected a number above 0.');
}

/** Option parser for an amount that may be 0. */
export function wholeNumber(value: string): number {
  if (/^\d{1,9}$/.test(value)) return Number(value);
  throw new InvalidArgumentError('Expected a whole number.');
}
