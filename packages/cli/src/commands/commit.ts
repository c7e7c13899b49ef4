import { printNote } from '@super-repo/core/terminal';
import { loadConfig } from '@super-repo/czar';
import { checkMessage } from '@super-repo/czar/cli';
import { commitStack } from '../commit/commit';
import type { CommitOptions } from '../commit/types';
import { type Flags, openStack } from './flags';
import { attended, reportResults } from './report';

export async function commitCommand(
  flags: Flags & Omit<CommitOptions, 'message'> & { message: string[] },
): Promise<number> {
  const stack = await openStack(flags);
  const { config } = await loadConfig({ cwd: stack.root });
  const strict = flags.strict ?? config.strict;
  const message = await checkMessage(flags.message.join('\n\n'), { ...config, strict });
  const results = await attended((options) =>
    commitStack(stack, { ...flags, ...options, message }),
  );
  if (!flags.dryRun || flags.json) return reportResults(results, flags.json);
  const code = reportResults(
    results.map((result) => ({
      ...result,
      detail: [result.detail, ...(result.files ?? [])].join('\n'),
    })),
    false,
  );
  printNote(`Dry run: nothing was committed. The message would be:\n\n${message}`);
  return code;
}
