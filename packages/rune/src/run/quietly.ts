import { type RunEvent, type RunResult, runPlan, type Step } from '@super-repo/core/scheduler';
import { Planner } from '../plan/planner';
import { Questions } from '../plan/questions';
import { Neighbours } from '../project/workspace/neighbours';
import { movedTo } from '../project/xrun/moves';
import { checkEnvironment } from './env/check';
import { environmentOptions } from './env/environment';
import { memberSources } from './env/members';
import type { EnvSources } from './env/sources';
import { publish } from './events';
import { createUpToDateCheck } from './up-to-date/create-check';

interface Controls {
  /** The names of the env files, which other packages look for too. */
  envFiles?: readonly string[] | undefined;
  /** Answers each `confirm`. */
  yes?: boolean | undefined;
  signal?: AbortSignal | undefined;
  onEvent?: ((event: RunEvent) => void) | undefined;
}

/** Plans and runs scripts for a caller of the library. rune prints no messages of its own. */
export async function runQuietly(
  own: EnvSources,
  { signal, onEvent, envFiles = [], yes }: Controls,
  build: (planner: Planner) => Step,
): Promise<RunResult> {
  const neighbours = new Neighbours(own.project);
  const sources = { ...own, others: memberSources(neighbours, envFiles, own.project.cwd) };
  const planner = new Planner(own.project, undefined, neighbours, new Questions(yes));
  const plan = await planner.complete(() => build(planner));
  checkEnvironment(sources, plan);
  await planner.questions.confirm(plan);
  return runPlan(plan, {
    ...environmentOptions(sources),
    checkUpToDate: createUpToDateCheck(sources, plan),
    movedTo,
    signal,
    onEvent: (event) => {
      publish(event);
      onEvent?.(event);
    },
  });
}
