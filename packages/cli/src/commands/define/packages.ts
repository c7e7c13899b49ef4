import { type Command, Option } from '@super-repo/core/router';
import type { Purpose } from '../../install/plan';
import type { Kit } from './kit';

/** The commands that install and link. */
export function definePackages({ act, choosing }: Kit): void {
  const installing = (purpose: Purpose, description: string, ...examples: string[]): Command => {
    const sub = choosing(purpose, description, ...examples).option(
      '--dry-run',
      'show the installs and builds; change nothing',
    );
    act(sub, async (flags) => (await import('../install')).installCommand(purpose, flags));
    return sub;
  };
  installing('install', 'Install each repo from its lockfile, with its links.', 'super install');
  installing(
    'link',
    'Make each repo use the working copies of its siblings.',
    'super link',
    'super link --filter web --watch',
  ).addOption(new Option('--watch', 'go on, and refresh them on each change').conflicts('dryRun'));
  installing('unlink', 'Return each linked repo to its lockfile.', 'super unlink --filter web');
  act(
    choosing('graph', 'Show which repo depends on which.', 'super graph --mermaid').addOption(
      new Option('--mermaid', 'print a Mermaid diagram').conflicts('json'),
    ),
    async (flags) => (await import('../graph')).graphCommand(flags),
  );
}
