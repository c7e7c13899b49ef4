import { Option, positiveInteger } from '@super-repo/core/router';
import type { Kit } from './kit';

/** The commands that only look. */
export function defineReview({ act, choosing }: Kit): void {
  act(
    choosing('status', "Show each repo's branch and changes.", 'super status --fetch').option(
      '--fetch',
      'ask the remotes first',
    ),
    async (flags) => (await import('../status')).statusCommand(flags),
  );
  act(
    choosing(
      'diff',
      'Show the changes of all repos as one diff.',
      'super diff --stat --since origin/main',
    )
      .option('--staged', 'only what is staged')
      .addOption(new Option('--cached').implies({ staged: true }).hideHelp())
      .allowExcessArguments()
      .option('--stat', 'only the files, with their numbers of lines')
      .option('--since <ref>', 'also what was committed since the branch left it'),
    async (flags, words) => (await import('../diff')).diffCommand(flags, words),
  );
  act(
    choosing('log', 'Show the commits of all repos as one timeline.', 'super log -n 5')
      .option(
        '-n, --max-count <n>',
        'show n entries (default: 20, or all with --since)',
        positiveInteger,
      )
      .option('--since <ref>', 'only commits that it lacks'),
    async (flags) => (await import('../log')).logCommand(flags),
  );
  act(
    choosing(
      'grep <pattern> [paths...]',
      'Search the files of all repos with git grep.',
      "super grep -i 'retry' '*.ts'",
    )
      .option('-i, --ignore-case', 'ignore case')
      .option('-w, --word-regexp', 'match whole words')
      .option('-F, --fixed-strings', 'take the pattern as plain text')
      .option('-E, --extended-regexp', 'use extended regular expressions')
      .option('-l, --files-with-matches', 'print only the files')
      .option('--untracked', 'search new files too')
      // Line numbers are always printed, but fingers that know grep ask for them.
      .addOption(new Option('-n, --line-number').hideHelp()),
    async (flags, [pattern = '', ...paths]) =>
      (await import('../grep')).grepCommand(pattern, paths, flags),
  );
}
