import { type RunEvent, type RunResult, runPlan, type Step } from '@super-repo/core/scheduler';
import { Planner } from '../plan/planner';
import { movedTo } from '../project/xrun/moves';
import { createEnvironment, type EnvSources } from './env/resolve';
import { publish } from './events';
import { createUpToDateCheck } from './up-to-date/create-check';

interface Controls {
  signal?: AbortSignal | undefined;
  onEvent?: ((event: RunEvent) => void) | undefined;
}

/** Plans and runs scripts for a caller of the library. rune prints no messages of its own. */
export function runQuietly(
  sources: EnvSources,
  { signal, onEvent }: Controls,
  plan: (planner: Planner) => Step,
): Promise<RunResult> {
  const planner = new Planner(sources.project);
  return runPlan(
    planner.checked(() => plan(planner)),
    {
      environment: createEnvironment(sources),
      checkUpToDate: createUpToDateCheck(sources),
      movedTo,
      signal,
      onEvent: (event) => {
        publish(event);
        onEvent?.(event);
      },
    },
  );
}
