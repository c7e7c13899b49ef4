import type { EnvChanges, Readiness, Step, Task } from '@super-repo/core/scheduler';
import type { ScriptTask } from '../plan/script-task';
import { pathFolders } from '../run/env/environment';
import { configuredVariables, type Variable } from '../run/env/resolve';
import { type EnvSources, sourcesOf } from '../run/env/sources';
import { usedDeps } from '../run/up-to-date/recipe';

/** A plan as `--dry-run --json` prints it. */
export type PlanNode =
  | {
      kind: 'command';
      command: string;
      cwd: string;
      env: Record<string, Variable>;
      path?: string[];
    }
  | { kind: 'function'; name: string; cwd: string }
  | { kind: 'serial' | 'concurrent'; steps: PlanNode[] }
  | { kind: 'env'; env: EnvChanges }
  | { kind: 'stop' }
  | ScriptNode;

export interface ScriptNode {
  kind: 'script';
  name: string;
  /** Set when the script appeared earlier in the plan. Its steps are shown only the first time. */
  repeated?: true;
  deps?: PlanNode[];
  /** The scripts that only have to come first, because of the packages' order. */
  after?: string[] | undefined;
  /** The question that is asked before anything runs. */
  confirm?: string | undefined;
  cache?: true | undefined;
  /** The globs of the outputs that are deleted before it runs. */
  clean?: readonly string[] | undefined;
  pre?: PlanNode | undefined;
  run?: PlanNode | undefined;
  post?: PlanNode | undefined;
  finally?: PlanNode | undefined;
  timeoutMs?: number | undefined;
  retries?: number | undefined;
  ready?: string | undefined;
}

interface Context {
  sources: EnvSources;
  within: readonly Task[];
  env: { changes: EnvChanges };
}

/** Describes a plan as plain data. Values from env files and from the shell are left out. */
export function describePlan(plan: Step, sources: EnvSources): PlanNode {
  const seen = new Set<Task>();
  const fork = (context: Context): Context => ({ ...context, env: { ...context.env } });

  function describe(step: Step, context: Context): PlanNode {
    switch (step.kind) {
      case 'command': {
        const request = {
          within: context.within,
          changes: { ...context.env.changes, ...step.env },
        };
        const variables = [...configuredVariables(context.sources, request)].map(
          ([name, { value, definition, source, file, hides }]) => {
            const isPrivate = source === 'env file' || source === 'shell';
            // An expanded value may hold a private one, so it is shown as it is written.
            const shown = isPrivate ? undefined : (definition?.text ?? value);
            return [name, { value: shown, source, file, hides }];
          },
        );
        const path = pathFolders(context.sources, context.within);
        return {
          kind: 'command',
          command: step.text,
          cwd: step.cwd,
          env: Object.fromEntries(variables),
          ...(path.length > 0 && { path }),
        };
      }
      case 'call':
        return { kind: 'function', name: step.label, cwd: step.cwd };
      case 'serial':
        return { kind: 'serial', steps: step.steps.map((inner) => describe(inner, context)) };
      case 'concurrent':
        return {
          kind: 'concurrent',
          steps: step.steps.map((inner) => describe(inner, fork(context))),
        };
      case 'env':
        context.env.changes = { ...context.env.changes, ...step.env };
        return step;
      case 'stop':
        return step;
      case 'task':
        return describeTask(step, context);
    }
  }

  function describeTask(task: ScriptTask, context: Context): ScriptNode {
    if (seen.has(task)) return { kind: 'script', name: task.name, repeated: true };
    seen.add(task);
    const own = {
      ...context,
      sources: sourcesOf(sources, task.owner),
      within: [...context.within, task],
    };
    return {
      kind: 'script',
      name: task.name,
      deps: usedDeps(task).map((dep) => describe(dep, { ...fork(context), within: [] })),
      after: task.onlyAfter && [...task.onlyAfter],
      confirm: task.question?.text,
      cache: task.files?.cache,
      clean: task.files?.clean && task.files.outputs,
      pre: task.before && describe(task.before, context),
      run: task.body && describe(task.body, own),
      post: task.after && describe(task.after, context),
      finally: task.cleanup && describe(task.cleanup, own),
      timeoutMs: task.timeoutMs,
      retries: task.retries?.count,
      ready: task.ready && describeReadiness(task.ready),
    };
  }

  return describe(plan, { sources, within: [], env: { changes: {} } });
}

function describeReadiness(ready: Readiness): string {
  if ('port' in ready) return `port ${ready.port}`;
  return 'url' in ready ? ready.url : `log ${ready.log}`;
}
