import { childrenOf, type Step, type Task } from '@super-repo/core/scheduler';
import { slipIn } from './expand';
import { configuredVariables } from './resolve';
import { type EnvSources, sourcesOf } from './sources';

/**
 * Reads the env files of every package in a plan and expands each script's variables, so that a
 * fault is found before anything runs. Returns the warnings.
 */
export function checkEnvironment(sources: EnvSources, plan: Step): Set<string> {
  const warnings = new Set<string>();
  const checked = new Set<EnvSources>();
  const seen = new Set<Step>();
  const check = (task: Task, within: readonly Task[]): void => {
    const own = sourcesOf(sources, task.owner);
    const isNew = !checked.has(own);
    checked.add(own);
    for (const file of isNew ? own.envFiles : [])
      for (const warning of file.warnings) warnings.add(warning);
    if (!(isNew || task.env) || !expandsAny(own)) return;
    for (const { definition } of configuredVariables(own, { within, changes: {} }).values()) {
      const slip = definition && slipIn(definition);
      if (slip) warnings.add(slip);
    }
  };
  const waiting: [Step, readonly Task[]][] = [[plan, []]];
  for (const [step, callers] of waiting) {
    if (seen.has(step)) continue;
    seen.add(step);
    const within = step.kind === 'task' ? [...callers, step] : callers;
    if (step.kind === 'task') check(step, within);
    // A task's variables reach its steps, but not its dependencies and hooks.
    for (const child of childrenOf(step)) {
      const isOwn = step.kind !== 'task' || child === step.body || child === step.cleanup;
      waiting.push([child, isOwn ? within : []]);
    }
  }
  return warnings;
}

/** The root's `-e` file may be expanded for a package whose own config expands nothing. */
function expandsAny({ project, envFiles }: EnvSources): boolean {
  return (
    project.config.expandEnv ||
    envFiles.some(({ definitions }) => definitions.some(({ expands }) => expands))
  );
}
