import { didYouMean, UsageError } from '@super-repo/core/errors';
import {
  type Command,
  collect,
  positiveInteger,
  positiveNumber,
  withExamples,
} from '@super-repo/core/router';
import type { Factory } from './factory';

interface Flags {
  json?: boolean;
  model?: string;
  force?: boolean;
  diff?: boolean;
  full?: boolean;
  transcript?: boolean;
  once?: boolean;
  dryRun?: boolean;
  body?: string;
  priority?: string;
  repos?: string[];
  after?: string[];
  maxItems?: number;
  maxAttempts?: number;
  maxTurns?: number;
  maxTokens?: number;
  maxMinutes?: number;
  checkMinutes?: number;
}

/**
 * Adds the `factory` commands to super's program. `open` builds the `Factory` from super's flags.
 */
export function addFactoryCommands(
  program: Command,
  open: (flags: never) => Promise<Factory>,
  finish: (exitCode: number) => void,
): void {
  const command = (parent: Command, usage: string, description: string, example: string): Command =>
    withExamples(parent.command(usage).description(description), `super factory ${example}`);
  const act = (
    sub: Command,
    run: (factory: Factory, flags: Flags, words: string[]) => Promise<number>,
  ): Command =>
    sub.action(async () =>
      finish(
        await run(await open(sub.optsWithGlobals<never>()), sub.optsWithGlobals<Flags>(), sub.args),
      ),
    );
  const top = command(
    program,
    'factory',
    'Work through a backlog, and ship checked branches.',
    'run --once',
  );
  const reporting = (usage: string, description: string, example: string): Command =>
    command(top, usage, description, example).option('--json', 'print JSON');
  const split = (lists: string[] | undefined): string[] | undefined =>
    lists?.flatMap((list) => list.split(',')).map((name) => name.trim());

  act(
    reporting('onboard', "Find and try each repo's set-up and checks.", 'onboard'),
    async (factory, { json }) => (await import('./commands/onboard')).onboardCommand(factory, json),
  );
  const backlog = act(
    reporting(
      'backlog',
      'List the items, in the order they would run.',
      "backlog add 'Add paging' --repos api",
    ),
    async (factory, { json }, [word]) => {
      if (word !== undefined)
        throw new UsageError(`Unknown command "${word}".`, {
          hint:
            didYouMean(word, ['add', 'accept', 'retry', 'remove']) ??
            'See "super factory backlog --help".',
        });
      return (await import('./commands/backlog')).listCommand(factory, json);
    },
  );
  act(
    command(backlog, 'add <title>', 'Add an item.', "backlog add 'Add paging' --repos api,web")
      .option('--body <text>', 'what to do, and how to tell that it is done')
      .option('--repos <names>', 'the repos that it changes (default: all)', collect)
      .option('--priority <n>', 'higher runs first (default: 0)')
      .option('--after <item>', 'an item that must be done first', collect),
    async (factory, { body, repos, priority, after, json }, [title = '']) =>
      (await import('./commands/backlog')).addCommand(factory, {
        title,
        body,
        json,
        repos: split(repos),
        after: split(after),
        priority: /^-?\d+$/.test(priority ?? '') ? Number(priority) : priority,
      }),
  );
  for (const [action, description] of [
    ['accept', 'Let a draft run.'],
    ['retry', 'Let a failed item run again.'],
    ['remove', 'Delete an item.'],
  ] as const) {
    const sub = command(
      backlog,
      `${action} <items...>`,
      description,
      `backlog ${action} add-paging`,
    );
    if (action === 'remove') sub.option('--force', 'drop its uncommitted work too');
    act(sub, async (factory, { force }, slugs) =>
      (await import('./commands/backlog')).changeCommand(factory, action, slugs, force),
    );
  }
  backlog.allowExcessArguments();
  act(
    reporting(
      'propose [goal...]',
      'Have Claude draft items.',
      "propose 'fewer flaky tests'",
    ).option('--model <name>', 'the Claude model'),
    async (factory, flags, words) =>
      (await import('./commands/backlog')).proposeCommand(factory, words.join(' '), flags),
  );
  act(
    reporting(
      'run [item]',
      'Work through the backlog, or on one item.',
      'run --max-items 3 --max-minutes 60',
    )
      .option('--once', 'stop after one item')
      .option('--dry-run', 'show what would run')
      .option('--model <name>', 'the Claude model')
      .option('--max-items <n>', 'items in this run', positiveInteger)
      .option('--max-attempts <n>', 'attempts for an item', positiveInteger)
      .option('--max-turns <n>', 'model calls in an attempt', positiveInteger)
      .option('--max-tokens <n>', 'tokens for the run, and for an item', positiveInteger)
      .option('--max-minutes <n>', 'minutes for the run, and for an item', positiveNumber)
      .option('--check-minutes <n>', 'minutes for one check', positiveNumber),
    async (
      factory,
      {
        once,
        dryRun,
        model,
        json,
        maxItems,
        maxAttempts,
        maxTurns,
        maxTokens,
        maxMinutes,
        checkMinutes,
      },
      [slug],
    ) => {
      const limits = {
        items: once ? 1 : maxItems,
        attempts: maxAttempts,
        turns: maxTurns,
        tokens: maxTokens,
        minutes: maxMinutes,
        checkMinutes,
      };
      return (await import('./commands/run')).runLoopCommand(
        factory,
        { slug, limits, dryRun, model },
        json,
      );
    },
  );
  act(
    reporting('status', 'Show what runs now, and the totals.', 'status'),
    async (factory, { json }) => (await import('./commands/status')).statusCommand(factory, json),
  );
  act(
    reporting('show <item>', "Show an item's attempts and changes.", 'show add-paging --diff')
      .option('--diff', 'include the whole diff')
      .option('--full', 'include every attempt, with all its output')
      .option('--transcript', "print the agent's conversations instead"),
    async (factory, flags, [slug = '']) =>
      (await import('./commands/show')).showCommand(factory, slug, flags),
  );
  act(command(top, 'stop', 'Stop the running loop at once.', 'stop'), async (factory) =>
    (await import('./commands/status')).stopCommand(factory),
  );
}
