import { availableParallelism } from 'node:os';
import { SuperRepoError } from '@super-repo/core/errors';
import { addLocalBins } from '@super-repo/core/process';
import { type RunEvent, runPlan } from '@super-repo/core/scheduler';
import { gitEnvironment } from '@super-repo/git';
import type { Stack } from '../stack/stack';
import type { RepoResult } from '../stack/work';
import type { Target } from './commands';
import { mayRunForever, type PlanOptions, planRun, runsForever } from './plan';

export interface RunOptions extends PlanOptions {
  jobs?: number | undefined;
  /** Stop everything at the first failure. */
  bail?: boolean | undefined;
  signal?: AbortSignal | undefined;
}

export interface RunResult {
  exitCode: number;
  repos: (RepoResult<'succeeded' | 'stopped' | 'skipped'> & {
    durationMs?: number;
    exitCode?: number;
    /**
     * It had something to run, but did not run it to its end, because the run failed or was
     * stopped.
     */
    leftOut?: true;
  })[];
}

/**
 * Runs a script or a command in each stack repo, in dependency order, with its links refreshed. The
 * commands share this process's stdout and stderr.
 */
export function runInStack(
  stack: Stack,
  target: Target,
  options: RunOptions = {},
): Promise<RunResult> {
  return runWith(runPlan, stack, target, options);
}

/** Plans the run and passes it to `runner`, which is `runPlan` with or without a reporter. */
export async function runWith(
  runner: typeof runPlan,
  stack: Stack,
  target: Target,
  options: RunOptions,
): Promise<RunResult> {
  const call = JSON.stringify([stack.root, target]);
  if (process.env.SUPER_CALL === call) {
    throw new SuperRepoError('This command has started itself.', {
      code: 'CIRCULAR',
      hint: 'One repo\'s script calls super again. Give that repo its own entry in "commands".',
    });
  }
  const { repos, tasks, skipped, links } = await planRun(stack, target, options);
  const ended = new Map<string, Extract<RunEvent, { type: 'task-end' }>>();
  const inherited = gitEnvironment();
  const isEndless = runsForever(target, options);
  const run = (): ReturnType<typeof runner> =>
    runner(
      { kind: 'concurrent', steps: tasks },
      {
        environment: ({ name, cwd, about }) =>
          addLocalBins(
            {
              ...inherited,
              ...links.variablesFor(name),
              ...about,
              PWD: cwd,
              SUPER_REPO: name,
              SUPER_ROOT: stack.root,
              SUPER_CALL: call,
            },
            [cwd],
          ),
        jobs: options.jobs ?? (isEndless ? undefined : Math.max(4, availableParallelism())),
        stopOnError: options.bail ? 'full' : 'no',
        alwaysConcurrent: true,
        signal: options.signal,
        onEvent: (event) => {
          if (event.type !== 'task-end') return;
          ended.set(event.name, event);
          links.noteFinished(event.name);
        },
      },
    );
  const { exitCode } = await (isEndless || mayRunForever(target)
    ? links.whileWatching(run)
    : run());
  const resultOf = (name: string): RunResult['repos'][number] => {
    const { status = 'skipped', failure, durationMs = 0 } = ended.get(name) ?? {};
    if (status === 'skipped')
      return {
        name,
        status,
        detail: skipped.get(name) ?? (failure ? `${failure.name} failed` : 'the run was stopped'),
        ...(!skipped.has(name) && { leftOut: true }),
      };
    return {
      name,
      status,
      durationMs,
      ...(status === 'stopped' && { leftOut: true }),
      ...(failure && {
        code: failure.code,
        detail: failure.reason ?? failure.message,
        exitCode: failure.exitCode,
      }),
    };
  };
  return { exitCode, repos: repos.map(({ name }) => resultOf(name)) };
}
