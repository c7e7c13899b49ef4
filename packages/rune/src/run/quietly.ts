import { type RunEvent, type RunResult, runPlan, type Step } from '@super-repo/core/scheduler';
import { createEnvironment, type EnvSources } from '../env/resolve';
import { Planner } from '../plan/planner';
import { publish } from './events';
import { createGuard } from './guard';

interface Controls {
  signal?: AbortSignal | undefined;
  onEvent?: ((event: RunEvent) => void) | undefined;
}

/** Plans and runs for a program, printing nothing of our own. */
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
      checkUpToDate: createGuard(sources),
      signal,
      onEvent: (event) => {
        publish(event);
        onEvent?.(event);
      },
    },
  );
}
