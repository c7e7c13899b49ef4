import { UsageError } from '@super-repo/core/errors';
import { canPrompt, errStyle, flushOutput, plainText, printNote } from '@super-repo/core/terminal';
import { release } from '../release/release';
import type { Host, Released, ReleaseRow } from '../release/types';

export interface ReleaseFlags {
  as?: string;
  pre?: string;
  /** False after `--no-push`. */
  push?: boolean;
  allowSensitive?: boolean;
  publish?: boolean;
  wait?: number;
  yes?: boolean;
  dryRun?: boolean;
  abandon?: boolean;
  json?: boolean;
}

/** How a command shows its plan. Nothing else is drawn on the terminal while `quietly` runs. */
export interface Screen {
  /** Warnings need not name their repo. */
  isOneRepo?: boolean;
  showPlan(rows: readonly ReleaseRow[]): void;
  quietly<Value>(run: () => Promise<Value>): Promise<Value>;
}

/** npm keeps `--dry-run` for itself in `npm run release --dry-run`, and only sets this variable. */
export function isDryRun({ dryRun }: ReleaseFlags): boolean {
  return dryRun ?? process.env.npm_config_dry_run === 'true';
}

/** Makes a release for a user: shows the plan, asks, and tells of the warnings. */
export async function attendRelease(
  host: Host,
  flags: ReleaseFlags,
  screen: Screen,
): Promise<Released> {
  const dryRun = isDryRun(flags);
  if (!dryRun && !flags.yes && !canPrompt())
    throw new UsageError('A release needs your consent, and there is no terminal to ask on.', {
      hint: 'Pass --yes to give it, or --dry-run to see the plan.',
    });
  const told = new Set<string>();
  const tell = (rows: readonly ReleaseRow[]): void => {
    for (const { name, warnings } of rows)
      for (const line of warnings.map((text) =>
        plainText(screen.isOneRepo ? text : `${name}: ${text}`),
      ))
        if (!told.has(line) && told.add(line)) host.note(`${errStyle.yellow('warning:')} ${line}`);
  };
  const released = await release(host, {
    as: flags.as,
    pre: flags.pre,
    push: flags.push ?? true,
    publish: flags.publish ?? false,
    dryRun,
    abandon: flags.abandon,
    waitSeconds: flags.wait,
    onPlan: (rows, isResumed) =>
      screen.quietly(async () => {
        if (isResumed)
          printNote(
            `An earlier release is unfinished.${flags.abandon ? '' : ' This is what is left of it.'}`,
          );
        if (!flags.json) screen.showPlan(rows);
        tell(rows);
        await flushOutput();
      }),
    confirm: async (question) => flags.yes || screen.quietly(() => ask(plainText(question))),
  });
  tell(released.rows);
  if (released.outcome === 'declined') for (const row of released.rows) row.code = 'DECLINED';
  return released;
}

/** Prints the last word on a release, and gives the exit code. */
export function concludeRelease({ outcome, unfinished }: Released, command: string): number {
  const words: Partial<Record<Released['outcome'], string>> = {
    nothing: 'There is nothing to release.',
    planned: 'Dry run: nothing was changed.',
    refused: unfinished ? undefined : 'Nothing was changed.',
    declined: 'Nothing was released.',
    failed: unfinished ? undefined : 'Nothing was released.',
  };
  if (words[outcome]) printNote(words[outcome]);
  if (unfinished && outcome !== 'planned')
    printNote(
      `The release is unfinished. Finish it with "${unfinished}", or give it up with "${command} --abandon".`,
    );
  return /^(refused|declined|failed)$/.test(outcome) ? 1 : 0;
}

async function ask(message: string): Promise<boolean> {
  const { prompts, TO_STDERR } = await import('@super-repo/core/prompts');
  return (await prompts.confirm({ message, initialValue: false, ...TO_STDERR })) === true;
}
