import { childrenOf, type Step, type Task, type TaskFiles } from '@super-repo/core/scheduler';

/** All that decides what a script's body does, as far as the plan shows it. */
export interface Recipe {
  /** Its own globs, and those of the scripts that it calls by name. */
  files: TaskFiles[];
  /** Its commands, arguments, folders and steps, as one text. */
  steps: string;
  /** Variables that the shell may set in the script's place. */
  variables: string[];
  /** A command of it starts a script runner, so it may run any other script. */
  callsScripts: boolean;
  /** Why it can never be skipped. */
  always: string | undefined;
}

const RUNNER = /\b(rune|npm|pnpm|yarn|bun|xrun|run-[sp]|concurrently|nx)\b|--run\b/;

export function recipeOf(task: Task): Recipe {
  const recipe: Recipe = {
    files: [],
    steps: '',
    variables: [],
    callsScripts: false,
    always: undefined,
  };
  const seen = new Map<Task, number>();
  const describe = (step: Step): unknown => {
    if (step.kind === 'call') recipe.always ??= 'it has a function step';
    if (step.kind === 'command' && RUNNER.test(step.text)) recipe.callsScripts = true;
    if (step.kind === 'command' && step.env?.RUNIC_SCRIPT_PATH)
      recipe.files.push({
        name: step.label,
        inputs: [step.env.RUNIC_SCRIPT_PATH],
        outputs: [],
        variables: [],
        cwd: step.cwd,
      });
    if (step.kind === 'serial' || step.kind === 'concurrent')
      return [step.kind, step.steps.map(describe)];
    if (step.kind !== 'task') return step;
    if (seen.has(step)) return seen.get(step);
    seen.set(step, seen.size);
    if (step.files) recipe.files.push(step.files);
    recipe.variables.push(...(step.files?.variables ?? []), ...Object.keys(step.env ?? {}));
    if (step.ready)
      recipe.always ??= step === task ? 'it is a service' : `it starts the service ${step.name}`;
    for (const dep of step.deps) recipe.always ??= whyUnknown(dep);
    // Its own dependencies and hooks run before and after the decision, so they are no part of it.
    return [
      step.name,
      step.env,
      step.files,
      (step === task ? [task.body] : childrenOf(step)).map((child) => child && describe(child)),
    ];
  };
  recipe.steps = JSON.stringify(describe(task));
  if (!task.files?.inputs) recipe.always = 'it has no "inputs"';
  return recipe;
}

/** Why nobody can tell that a dependency did the same as last time. */
function whyUnknown({ name, files, ready, before, after }: Task): string | undefined {
  if (ready) return `its dependency ${name} is a service`;
  if (!files?.inputs) return `its dependency ${name} has no "inputs"`;
  const hook = [before, after].find((each) => each && !each.files?.inputs);
  return hook && `${hook.name}, a hook of its dependency, has no "inputs"`;
}
