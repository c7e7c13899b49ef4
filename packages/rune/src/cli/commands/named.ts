import { answerCompletion } from '@super-repo/core/completion';
import { closest, SuperRepoError } from '@super-repo/core/errors';
import { type Command, createProgram, runProgram, withExamples } from '@super-repo/core/router';
import {
  formatTable,
  guardErrors,
  outStyle,
  plainText,
  print,
  printJson,
  printNote,
} from '@super-repo/core/terminal';
import { nextWords } from '../../named/next-words';
import { callBack, type NamedCli } from '../../named/shell-function';
import { type FolderScript, isFolder, resolveCommand } from '../../project/folders/resolve';
import { RESERVED_WORDS } from '../../project/folders/runtimes';
import { describeScript, listScripts } from '../../project/folders/scan';
import { addFolderTools } from '../folder-tools';

/**
 * The entry point that a named CLI's shell function calls. It ignores the project in the user's
 * current folder.
 */
export function runNamed([settings = '{}', ...words]: readonly string[]): Promise<number> {
  const cli = JSON.parse(settings) as NamedCli;
  return guardErrors(
    cli.name,
    () => false,
    async () => {
      const [first = 'help', ...rest] = words;
      if (first === '__unknown') throw unknownCommand(cli, rest);
      if (first !== '__complete')
        return runProgram(
          (finish) => createNamedProgram(cli, finish),
          [first.startsWith('-') ? 'help' : first, ...rest],
        );
      return answerCompletion(
        createNamedProgram(cli, () => {}),
        rest,
        async ({ command, operands }) =>
          command === '' || command === 'help' ? nextWords(cli.dirs, operands) : [],
      );
    },
  );
}

function createNamedProgram(cli: NamedCli, finish: (exitCode: number) => void): Command {
  const { name, dirs } = cli;
  const program = createProgram(name, '').helpCommand(false);
  withExamples(program.command('help [words...]'), `${name} help`)
    .description('Show the commands.')
    .option('--json', 'print JSON')
    .action((words: string[], { json }: { json?: boolean }) =>
      showCommands(cli, words, json, program),
    );
  addFolderTools(
    program,
    {
      doctor: async () =>
        (await import('../../doctor/folders')).checkFolders({ ...cli, reserved: RESERVED_WORDS }),
      create: async (path) =>
        (await import('./create')).createCommand(path, dirs[0] ?? '.', name, RESERVED_WORDS),
      call: callBack(cli),
    },
    finish,
  );
  return program;
}

function reachable({ dirs }: NamedCli): FolderScript[] {
  return listScripts(dirs).filter(
    ({ words, file }) =>
      !RESERVED_WORDS.includes(words[0] ?? '') && resolveCommand(dirs, words)?.file === file,
  );
}

function showCommands(
  cli: NamedCli,
  prefix: readonly string[],
  json: boolean | undefined,
  program: Command,
): void {
  const scripts = reachable(cli).filter(({ words }) =>
    prefix.every((word, index) => words[index] === word),
  );
  if (scripts.length === 0 && prefix.length > 0 && !isFolder(cli.dirs, prefix))
    throw unknownCommand(cli, prefix);
  const entries = scripts.map((script) => ({
    name: script.words.join(' '),
    description: describeScript(script),
    path: script.file,
  }));
  if (json) printJson(entries);
  else {
    const builtIn =
      prefix.length > 0
        ? []
        : program.commands.map((command) => ({
            name: command.name(),
            description: command.description(),
          }));
    const rows = formatTable(
      [...entries, ...builtIn].map(({ name, description }) => [
        `  ${outStyle.cyan(plainText(name))}`,
        plainText(description ?? ''),
      ]),
    );
    const rest =
      builtIn.length > 0 ? ['', outStyle.bold('built in'), ...rows.slice(entries.length)] : [];
    print([outStyle.bold(cli.name), ...rows.slice(0, entries.length), ...rest].join('\n'));
    if (entries.length === 0)
      printNote(
        `\nNo scripts yet. Start one with: ${cli.name} create ${[...prefix, 'hello.sh'].join('/')}`,
      );
  }
}

function unknownCommand(cli: NamedCli, words: readonly string[]): SuperRepoError {
  let depth = 1;
  while (depth < words.length && isFolder(cli.dirs, words.slice(0, depth))) depth++;
  const above = words.slice(0, depth - 1);
  const near = closest(words[depth - 1] ?? '', [
    ...nextWords(cli.dirs, above).map(({ word }) => word),
    ...(depth === 1 ? RESERVED_WORDS : []),
  ]);
  return new SuperRepoError(
    `There is no command "${plainText(words.slice(0, depth).join(' '))}".`,
    {
      code: 'NOT_FOUND',
      hint: near
        ? `Did you mean "${[...above, near].join(' ')}"?`
        : `Run "${[cli.name, ...above].join(' ')}" to see the commands.`,
    },
  );
}
