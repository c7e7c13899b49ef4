import { guardErrors } from '@super-repo/core/terminal';

/** Runs the `super` command that `argv` names, and returns the exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  if (argv[0] === 'rune') return (await import('@super-repo/rune/cli')).main(argv.slice(1));
  if (argv[0] === 'czar') return (await import('@super-repo/czar/cli')).main(argv.slice(1));
  if (argv[0] === '__complete')
    return (await import('./commands/complete')).completeCommand(argv.slice(1), main);
  const [{ runProgram }, { createSuperProgram }, { refuseLooseFlags }] = await Promise.all([
    import('@super-repo/core/router'),
    import('./commands/program'),
    import('./commands/loose-flags'),
  ]);
  return guardErrors(
    'super',
    () => argv.includes('-v') || argv.includes('--verbose'),
    () =>
      runProgram((finish) => {
        const program = createSuperProgram(finish);
        refuseLooseFlags(program, argv);
        return program;
      }, argv),
  );
}
