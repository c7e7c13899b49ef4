import { type Command, Option } from '@super-repo/core/router';
import type { Target } from '../../run/commands';
import type { Kit } from './kit';

/** The commands that run something in each repo. */
export function defineRunning({ act, choosing }: Kit): void {
  const running = (sub: Command, target: (words: string[]) => Target): void => {
    sub
      .option('--changed', 'only repos with local work, and their dependents')
      .option('--since <ref>', 'only repos that differ from it, and their dependents')
      .option('--parallel', 'start all repos at once, as dev does')
      .option('--bail', 'stop everything at the first failure')
      .addOption(
        new Option('--output <mode>', 'how output is shown').choices(['prefix', 'group', 'raw']),
      )
      .option('--dry-run', 'show the commands; run nothing')
      .option('-q, --quiet', 'print only their output, and what failed or was left out');
    act(sub, async (flags, words) =>
      (await import('../run')).runInReposCommand(target(words), flags),
    );
  };

  running(
    choosing(
      'run <name> [args...]',
      'Run a command or script in each stack repo.',
      'super run typecheck -- --pretty',
    ),
    ([name = '', ...args]) => ({ name, args }),
  );
  for (const name of ['dev', 'build', 'test', 'lint']) {
    const description =
      name === 'dev' ? 'Run "dev" in all of them at once.' : `The same as "run ${name}".`;
    running(choosing(`${name} [args...]`, description, `super ${name} --filter api`), (args) => ({
      name,
      args,
    }));
  }
  running(
    choosing('script <name> [args...]', "Run only each repo's own script.", 'super script build'),
    ([name = '', ...args]) => ({ name, args, ownOnly: true }),
  );
  running(
    choosing(
      'exec <command...>',
      'Run any command in each stack repo.',
      'super exec -- git log -1 --oneline',
    ),
    (words) => ({ command: words }),
  );
}
