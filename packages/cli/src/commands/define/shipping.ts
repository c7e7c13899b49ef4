import { collect, withExamples } from '@super-repo/core/router';
import { withReleaseOptions } from '@super-repo/czar/cli';
import type { Kit } from './kit';

const ALLOW_SENSITIVE = 'let secrets and all else through the gate';

/** The commands that send work to the remotes. */
export function defineShipping({ act, choosing, program }: Kit): void {
  act(
    choosing(
      'commit',
      'Commit everything in each stack repo, and push.',
      "super commit -m 'fix(api): retry once'",
    )
      .requiredOption(
        '-m, --message <text>',
        'a Conventional Commit; repeat it for paragraphs',
        collect,
      )
      .option('--staged', 'commit only what is staged')
      .option('--atomic', 'commit in all repos or in none')
      .option('--no-atomic', 'override the config')
      .option('--push', 'push after committing (the default)')
      .option('--no-push', 'only commit')
      .option('--allow-empty', 'include repos with no changes')
      .option('--allow-sensitive', ALLOW_SENSITIVE)
      .option('--strict', "fail on the message's warnings too")
      .option('--dry-run', 'show the files and pushes; change nothing'),
    async (flags) => (await import('../commit')).commitCommand(flags),
  );
  act(
    choosing('push', 'Push each stack repo that is ahead.', 'super push --dry-run')
      .option('--force-with-lease', 'after a rebase or amend, replace the old commits')
      .option('--allow-sensitive', ALLOW_SENSITIVE)
      .option('--dry-run', 'show the pushes; make none'),
    async (flags) => (await import('../changes')).pushCommand(flags),
  );
  const pr = choosing(
    'pr',
    'Open or update linked pull requests for the branches.',
    "super pr --draft --title 'feat: page all lists'",
    'super pr status',
  )
    .option('--draft', 'open new ones as drafts')
    .option('--title <text>', "the title (default: the first commit's subject)")
    .option('--body <text>', 'the description (default: from the commits)')
    .option('--allow-sensitive', ALLOW_SENSITIVE)
    .option('--dry-run', 'show the pushes and pull requests; make none');
  const prStatus = withExamples(pr.command('status'), 'super pr status --json')
    .description("Show each pull request's review and checks.")
    .configureHelp({
      showGlobalOptions: true,
      visibleGlobalOptions: () =>
        [...pr.options, ...program.options].filter(
          (option) => !/^(draft|title|body|allow-sensitive|dry-run)$/.test(option.name()),
        ),
    });
  act(prStatus, async (flags) => (await import('../pr')).prStatusCommand(flags));
  act(pr.allowExcessArguments(), async (flags, words) =>
    (await import('../pr')).prCommand(flags, words),
  );
  act(
    withReleaseOptions(
      choosing(
        'release',
        'Release the repos from their commits, in dependency order.',
        'super release --publish --dry-run',
        'super release --publish --pre rc',
      ),
    ),
    async (flags) => (await import('../release')).releaseCommand(flags),
  );
}
