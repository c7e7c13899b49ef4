import { setProcessTitle } from '@super-repo/core/process';
import { type OutputMode, runReported } from '@super-repo/core/report';
import { childrenOf } from '@super-repo/core/scheduler';
import { errStyle, formatDuration, print, printJson, printNote } from '@super-repo/core/terminal';
import type { Target } from '../run/commands';
import { planRun } from '../run/plan';
import { type RunOptions, runWith } from '../run/run';
import { type Flags, openStack } from './flags';
import { describeResults } from './report';

export type RunFlags = Flags &
  RunOptions & { output?: OutputMode; dryRun?: boolean; quiet?: boolean };

export async function runInReposCommand(target: Target, flags: RunFlags): Promise<number> {
  const stack = await openStack(flags);
  const { output, json, quiet } = flags;
  if (flags.dryRun) {
    const plan = (await planRun(stack, target, flags)).tasks.map(({ name, deps, body }) => ({
      name,
      after: deps.map((dep) => dep.name),
      commands: (body ? childrenOf(body) : []).flatMap((step) =>
        step.kind === 'command' ? [step.text] : [],
      ),
    }));
    if (json) printJson(plan);
    else
      for (const { name, after, commands } of plan)
        print(
          [name + (after.length > 0 ? ` (after ${after.join(', ')})` : ''), ...commands].join(
            '\n  $ ',
          ),
        );
    return 0;
  }
  setProcessTitle('super', 'run');
  const result = await runWith(
    (plan, options) =>
      runReported(plan, {
        ...options,
        tool: 'super',
        output,
        quiet,
        keepStdout: json,
        summary: false,
      }),
    stack,
    target,
    flags,
  );
  const rows = result.repos
    .map((row) => ({ ...row, detail: row.detail ?? formatDuration(row.durationMs ?? 0) }))
    .filter(({ status }) => !quiet || status === 'failed');
  if (json) printJson(result);
  else if (rows.length > 0 && result.exitCode !== 141)
    printNote(`\n${describeResults(rows, errStyle)}`);
  return result.exitCode;
}
