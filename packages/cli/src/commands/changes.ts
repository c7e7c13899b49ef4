import { displayPath } from '@super-repo/core/files';
import { printNote } from '@super-repo/core/terminal';
import type { PushOptions } from '../commit/types';
import { type Flags, openStack } from './flags';
import { attended, reportResults } from './report';

export async function pullCommand(
  flags: Flags & { rebase?: boolean; locked?: boolean },
): Promise<number> {
  const stack = await openStack(flags);
  const { pullStack } = await import('../pull/pull');
  return reportResults(
    await attended((options) => pullStack(stack, { ...flags, ...options })),
    flags.json,
  );
}

export async function pushCommand(flags: Flags & PushOptions): Promise<number> {
  const stack = await openStack(flags);
  const { pushStack } = await import('../commit/push');
  const code = reportResults(
    await attended((options) => pushStack(stack, { ...flags, ...options })),
    flags.json,
  );
  if (flags.dryRun && !flags.json) printNote('Dry run: nothing was pushed.');
  return code;
}

export async function switchCommand(
  branch: string,
  flags: Flags & { create?: boolean; whereExists?: boolean },
): Promise<number> {
  const stack = await openStack(flags);
  const { switchStack } = await import('../switch/switch');
  return reportResults(
    await attended((options) => switchStack(stack, branch, { ...flags, ...options })),
    flags.json,
  );
}

export async function lockCommand(flags: Flags): Promise<number> {
  const stack = await openStack(flags);
  const { lockStack } = await import('../pull/lock');
  const { lockFileOf } = await import('../pull/lock-file');
  const code = reportResults(
    await attended((options) => lockStack(stack, { ...flags, ...options })),
    flags.json,
  );
  if (code === 0)
    printNote(
      `Wrote ${displayPath(lockFileOf(stack).path)}. "super pull --locked" checks out these commits.`,
    );
  return code;
}
