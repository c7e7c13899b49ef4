import { addCompletions, type Command, withExamples } from '@super-repo/core/router';

interface Tools {
  doctor(): Promise<import('../doctor/problem').Problem[]>;
  create(path: string): Promise<number>;
  /** The command that a shell uses to start the program, if that is not just the program's name. */
  call?: readonly string[];
}

/** Adds the commands that rune and named CLIs share: doctor, runtimes, create and completions. */
export function addFolderTools(
  program: Command,
  { doctor, create, call }: Tools,
  finish: (exitCode: number) => void,
): void {
  const command = (usage: string, description: string, example: string): Command =>
    withExamples(program.command(usage).description(description), `${program.name()} ${example}`);
  command('doctor', 'Look for problems, and say how to fix each.', 'doctor')
    .option('--json', 'print JSON')
    .action(async ({ json }: { json?: boolean }) =>
      finish((await import('../doctor/problem')).reportProblems(await doctor(), json)),
    );
  command('runtimes', 'Show each interpreter and its version.', 'runtimes')
    .option('--json', 'print JSON')
    .action(async ({ json }: { json?: boolean }) =>
      finish(await (await import('./commands/runtimes')).runtimesCommand(json)),
    );
  command('create <path>', 'Start a new script.', 'create dev/start.sh').action(
    async (path: string) => finish(await create(path)),
  );
  addCompletions(program, call);
}
