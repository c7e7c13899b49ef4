import { setProcessTitle } from '@super-repo/core/process';
import { type OutputMode, runReported } from '@super-repo/core/report';
import { childrenOf } from '@super-repo/core/scheduler';
import { errStyle, formatDuration, print, printJson, printNote } from '@super-repo/core/terminal';
import type { Target } from '../run/commands';
import { planRun, type RunPlan } from '../run/plan';
import { type RunOptions, runWith } from '../run/run';
import { type Flags, openStack } from './flags';
import { describeResults } from './report';

export type RunFlags = Flags &
  RunOptions & { output?: OutputMode; dryRun?: boolean; quiet?: boolean };

export async function runInReposCommand(target: Target, flags: RunFlags): Promise<number> {
  const stack = await openStack(flags);
  const { output, json, quiet } = flags;
  const options = { ...flags, onNote: printNote };
  if (flags.dryRun) return printPlan(await planRun(stack, target, options), json);
  setProcessTitle('super', 'run');
  const result = await runWith(
    (plan, own) =>
      runReported(plan, {
        ...own,
        tool: 'super',
        output,
        quiet,
        keepStdout: json,
        summary: false,
      }),
    stack,
    target,
    options,
  );
  const rows = result.repos
    .map((row) => ({ ...row, detail: row.detail ?? formatDuration(row.durationMs ?? 0) }))
    .filter(({ status, leftOut }) => !quiet || status === 'failed' || leftOut);
  if (json) printJson(result);
  else if (rows.length > 0 && result.exitCode !== 141)
    printNote(`\n${describeResults(rows, errStyle)}`);
  return result.exitCode;
}

function printPlan({ tasks, links }: RunPlan, json: boolean | undefined): number {
  const linked = new Set(links.linked.map(({ name }) => name));
  const plan = tasks.map(({ name, deps, body }) => ({
    name,
    after: deps.map((dep) => dep.name),
    ...(linked.has(name) && { refreshesLinks: true }),
    commands: (body ? childrenOf(body) : []).flatMap((step) =>
      step.kind === 'command' ? [step.text] : [],
    ),
  }));
  if (json) printJson(plan);
  else
    for (const { name, after, refreshesLinks, commands } of plan)
      print(
        [
          name + (after.length > 0 ? ` (after ${after.join(', ')})` : ''),
          ...(refreshesLinks ? ['refresh its links'] : []),
          ...commands.map((command) => `$ ${command}`),
        ].join('\n  '),
      );
  return 0;
}
