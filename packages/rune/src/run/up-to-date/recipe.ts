import {
  afterMove,
  childrenOf,
  type Step,
  type Task,
  type TaskFiles,
} from '@super-repo/core/scheduler';
import { movedTo } from '../../project/xrun/moves';

/** Everything in the plan that affects what a script's body does. */
export interface Recipe {
  /** The script's own globs, and those of the scripts that it calls by name. */
  files: TaskFiles[];
  /** The script's steps, with their commands, arguments and folders, as one JSON string. */
  steps: string;
  /** The names in `inputEnv` and `env`. The user's shell may supply or override their values. */
  variables: string[];
  /** True if a command starts a script runner such as npm, which could run any other script. */
  callsScripts: boolean;
  /** True if a command installs packages. */
  installs: boolean;
  /** The reason why the script can never be skipped, if there is one. */
  always: string | undefined;
}

const RUNNER = /\b(rune|npm|pnpm|yarn|bun|xrun|run-[sp]|concurrently|nx)\b|--run\b/;
const INSTALL = /\b(npm|pnpm|yarn|bun) (ci|i|install)\b|^yarn( -.*)?$/;

export function recipeOf(task: Task): Recipe {
  const recipe: Recipe = {
    files: [],
    steps: '',
    variables: [],
    callsScripts: false,
    installs: false,
    always: undefined,
  };
  const seen = new Map<Task, number>();
  const describe = (step: Step): unknown => {
    if (step.kind === 'call') recipe.always ??= 'it has a function step';
    if (step.kind === 'command' && RUNNER.test(step.text)) recipe.callsScripts = true;
    if (step.kind === 'command' && INSTALL.test(step.text)) recipe.installs = true;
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
    if (step.kind === 'command') return afterMove(step, movedTo());
    if (step.kind !== 'task') return step;
    if (seen.has(step)) return seen.get(step);
    seen.set(step, seen.size);
    if (step.files) recipe.files.push(step.files);
    recipe.variables.push(...(step.files?.variables ?? []), ...Object.keys(step.env ?? {}));
    if (step.ready)
      recipe.always ??= step === task ? 'it is a service' : `it starts the service ${step.name}`;
    for (const dep of step.deps) recipe.always ??= whyUnknown(dep);
    // Leave out the checked script's own dependencies and hooks. They run before and after the
    // up-to-date check, so they are not part of its recipe.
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

/** Returns the reason, if any, why rune cannot tell whether a dependency's result has changed. */
function whyUnknown({ name, files, ready, before, after }: Task): string | undefined {
  if (ready) return `its dependency ${name} is a service`;
  if (!files?.inputs) return `its dependency ${name} has no "inputs"`;
  const hook = [before, after].find((each) => each && !each.files?.inputs);
  return hook && `${hook.name}, a hook of its dependency, has no "inputs"`;
}
