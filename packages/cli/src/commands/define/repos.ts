import { collect, Option } from '@super-repo/core/router';
import type { Kit } from './kit';

/** The commands that say which repos there are, and where each stands. */
export function defineRepos({ act, choosing, command }: Kit): void {
  act(
    command('init', 'Write super.config.ts.', 'super init --scan .. --urls')
      .option('--scan <dir>', 'link the checkouts that are found there')
      .option('--urls', "record each one's URL, so that others can clone it")
      .option('--force', 'replace a config that exists, keeping a copy')
      .option('--json', 'print JSON'),
    async (flags) => (await import('../init')).initCommand(flags),
  );
  act(
    command(
      'add <url|path>',
      'Add a repo to the config, and clone it.',
      'super add git@example.com:team/api.git',
      'super add ../web --tag frontend',
    )
      .option('--name <name>', 'its name (default: from the URL or folder)')
      .option('--branch <name>', 'the branch, tag or commit to clone')
      .option('--into <dir>', 'clone it there, and not into outputDir')
      .option('--tag <tags>', 'give it these tags, with commas', collect)
      .option('--type <label>', 'its type, such as "reference"')
      .option('--json', 'print JSON'),
    async (flags, [source = '']) => (await import('../edit')).addCommand(source, flags),
  );
  act(
    command(
      'remove <name>',
      'Take a repo out of the config. Its checkout stays.',
      'super remove api',
    ).option('--json', 'print JSON'),
    async (flags, [name = '']) => (await import('../edit')).removeCommand(name, flags),
  );
  act(choosing('list', 'Show the repos by type.', 'super list --tag backend'), async (flags) =>
    (await import('../list')).listCommand(flags),
  );
  act(
    choosing(
      'pull',
      'Clone what is missing, and fast-forward the rest.',
      'super pull --filter api,web',
    )
      .option('--rebase', 'rebase a repo that has diverged')
      .addOption(
        new Option('--locked', 'check out the commits of super.lock.json').conflicts('rebase'),
      ),
    async (flags) => (await import('../changes')).pullCommand(flags),
  );
  act(
    choosing(
      'switch <branch>',
      'Put every stack repo on one branch, or none.',
      'super switch --create feature/login',
    )
      .option('--create', 'create it where it does not exist')
      .addOption(new Option('--where-exists', 'leave the repos that lack it').conflicts('create')),
    async (flags, [branch = '']) => (await import('../changes')).switchCommand(branch, flags),
  );
  act(
    choosing('lock', "Record each repo's commit in super.lock.json.", 'super lock'),
    async (flags) => (await import('../changes')).lockCommand(flags),
  );
}
