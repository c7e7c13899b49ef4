import { runProgram } from '@super-repo/core/router';
import { guardErrors } from '@super-repo/core/terminal';
import { createCzarProgram } from './commands/program';

export type { ReleaseFlags } from './commands/release-flow';
// `super release` has czar's flags, and makes its releases with czar's code, which loads on first
// use.
export { withReleaseOptions } from './commands/release-options';
// Exported so that `super commit` reports on a message and formats it in the same way as czar.
export { checkMessage, finalMessage } from './compose/check';
export { loadPassedOver } from './config/repo';
// The factory wraps a commit's body as czar does.
export { wrapText } from './message/wrap';
export { releaseRecordOf, workingCopiesMarkOf } from './release/records';
export type { Host, Member, Need, ReleaseRow } from './release/types';
// A commit's text goes into a pull request as it goes into the changelog.
export { blockText } from './versions/markdown';
export const loadReleases = () => import('./commands/release-flow');
export const loadJournal = () => import('./release/journal');

/** Runs the `czar` command line, and returns the exit code. */
export function main(argv: readonly string[]): Promise<number> {
  if (argv[0] === '__complete')
    return import('./commands/complete').then(({ completeCommand }) =>
      completeCommand(argv.slice(1)),
    );
  return guardErrors(
    'czar',
    () => argv.includes('--verbose'),
    () => runProgram(createCzarProgram, withDefaultCommand(argv)),
  );
}

/** `czar` and `czar -m ...` mean `czar commit`, while a mistyped command stays an error. */
function withDefaultCommand(argv: readonly string[]): readonly string[] {
  let index = 0;
  while (/^(-c|--config(=.*)?|--verbose)$/s.test(argv[index] ?? ''))
    index += /^(-c|--config)$/.test(argv[index] ?? '') ? 2 : 1;
  return /^([^-]|-h$|--help$|--version$)/.test(argv[index] ?? '') ? argv : ['commit', ...argv];
}
