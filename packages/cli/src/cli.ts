import { guardErrors } from '@super-repo/core/terminal';

/** The router of `super`. Gives the exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  if (argv[0] === 'rune') return (await import('@super-repo/rune/cli')).main(argv.slice(1));
  if (argv[0] === 'czar') return (await import('@super-repo/czar/cli')).main(argv.slice(1));
  return guardErrors(
    'super',
    () => false,
    async () => {
      const { createProgram, parseArguments, withExamples } = await import(
        '@super-repo/core/router'
      );
      const program = withExamples(
        createProgram('super', 'Work across a stack of git repos.'),
        'super rune build',
      );
      program.command('rune').description('the same as rune');
      await parseArguments(program, argv);
      return 0;
    },
  );
}
