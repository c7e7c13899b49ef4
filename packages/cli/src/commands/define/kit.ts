import { type Command, collect, positiveInteger, withExamples } from '@super-repo/core/router';

/** What the groups of commands are defined with. */
export interface Kit {
  program: Command;
  command(usage: string, description: string, ...examples: string[]): Command;
  /** A command that has the options for choosing repos. */
  choosing(usage: string, description: string, ...examples: string[]): Command;
  /** Gives a command its action, which returns the exit code. */
  act(sub: Command, run: (flags: never, words: string[]) => Promise<number>): void;
}

export function createKit(program: Command, finish: (exitCode: number) => void): Kit {
  const command: Kit['command'] = (usage, description, ...examples) =>
    withExamples(program.command(usage).description(description), ...examples);
  return {
    program,
    command,
    choosing: (...definition) =>
      command(...definition)
        .option('--filter <names>', 'only these repos: names or * patterns, with commas', collect)
        .option('--tag <tags>', 'only repos with one of these tags', collect)
        .option('-j, --jobs <n>', 'work on at most n repos at once', positiveInteger)
        .option('--json', 'print JSON'),
    act(sub, run) {
      sub.action(async () => finish(await run(sub.optsWithGlobals<never>(), sub.args)));
    },
  };
}
