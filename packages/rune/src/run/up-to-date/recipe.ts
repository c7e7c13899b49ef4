import {
  afterMove,
  type CommandStep,
  type Owner,
  ownName,
  type Step,
  type Task,
  type TaskFiles,
} from '@super-repo/core/scheduler';
import { plainName, type ScriptTask } from '../../plan/script-task';
import { movedTo } from '../../project/xrun/moves';
import { namesIn } from '../env/expand';

/** Everything in the plan that affects what a script's body does. */
export interface Recipe {
  /** The script's own globs, and those of the scripts that it calls by name. */
  files: TaskFiles[];
  /** The script's steps, with their commands, arguments and folders, as one JSON string. */
  steps: string;
  /**
   * The names in `inputEnv` and `env`, and those that `env` may expand. The user's shell may supply
   * or override their values.
   */
  variables: string[];
  /** The other packages whose scripts it calls. */
  otherOwners: Owner[];
  /** True if a command starts a script runner such as npm, which could run any other script. */
  callsScripts: boolean;
  /** True if a command installs packages. */
  installs: boolean;
  /** The reason why the script can never be skipped, if there is one. */
  always: string | undefined;
}

const RUNNER = /\b(rune|npm|pnpm|yarn|bun|xrun|run-[sp]|concurrently|nx)\b|--run\b/;
const INSTALL = /\b(npm|pnpm|yarn|bun) (ci|i|install)\b|^yarn( -.*)?$/;
/** What counts in a package that is used as it is, because it has no script to build it. */
const PACKAGE_FILES = ['.', '!coverage', '!.turbo', '!**/*.log'];

export function recipeOf(task: Task): Recipe {
  const recipe: Recipe = {
    files: [],
    steps: '',
    variables: [],
    otherOwners: [],
    callsScripts: false,
    installs: false,
    always: undefined,
  };
  const seen = new Map<Task, number>();
  // A script must have the same recipe however it is called, so names lose their prefix and values.
  const describe = (step: Step, within: ScriptTask): unknown => {
    if (step.kind === 'call') recipe.always ??= 'it has a function step';
    if (step.kind === 'serial' || step.kind === 'concurrent')
      return [step.kind, step.steps.map((inner) => describe(inner, within))];
    if (step.kind === 'command') {
      noteCommand(recipe, step);
      const label = within.arguments ? '' : ownName({ name: step.label, owner: within.owner });
      return { ...afterMove(step, movedTo()), label };
    }
    if (step.kind !== 'task') return step;
    if (seen.has(step)) return seen.get(step);
    seen.set(step, seen.size);
    noteTask(recipe, step, step === task);
    const { files, before, body, after, cleanup, owner, path, arguments: given }: ScriptTask = step;
    if (owner && owner !== task.owner && !recipe.otherOwners.includes(owner))
      recipe.otherOwners.push(owner);
    // Leave out the checked script's own dependencies and hooks. They run before and after the
    // up-to-date check, so they are not part of its recipe.
    const parts =
      step === task ? [body] : [...usedDeps(step), before, body, after, cleanup].filter(Boolean);
    return [
      nameFrom(task, { ...step, name: plainName(step) }),
      step.env,
      files && { ...files, name: ownName({ name: files.name, owner: step.owner }) },
      parts.map((part) => part && describe(part, step)),
      path,
      given?.variables,
    ];
  };
  recipe.steps = JSON.stringify(describe(task, task));
  if (!task.files?.inputs) recipe.always = 'it has no "inputs"';
  return recipe;
}

/** The dependencies whose results a task uses. */
export function usedDeps({ deps, onlyAfter }: Task): readonly Task[] {
  return onlyAfter ? deps.filter(({ name }) => !onlyAfter.has(name)) : deps;
}

/** What the package of `from` calls `task`. */
export function nameFrom(from: Task, task: Task): string {
  const isOwn = !task.owner || task.owner === from.owner;
  return isOwn ? ownName(task) : `${task.owner?.label}#${ownName(task)}`;
}

function noteCommand(recipe: Recipe, { text, env, label, cwd }: CommandStep): void {
  recipe.callsScripts ||= RUNNER.test(text);
  recipe.installs ||= INSTALL.test(text);
  if (env?.RUNIC_SCRIPT_PATH) recipe.files.push(onlyInputs(label, cwd, [env.RUNIC_SCRIPT_PATH]));
}

function noteTask(recipe: Recipe, task: Task, isChecked: boolean): void {
  const { name, files, env = {}, reads = [], ready } = task;
  if (files) recipe.files.push(files);
  for (const folder of reads) recipe.files.push(onlyInputs(name, folder, PACKAGE_FILES));
  recipe.variables.push(
    ...(files?.variables ?? []),
    ...Object.keys(env),
    ...Object.values(env).flatMap(namesIn),
  );
  if (ready) recipe.always ??= isChecked ? 'it is a service' : `it starts the service ${name}`;
  for (const dep of usedDeps(task)) recipe.always ??= whyUnknown(dep);
}

function onlyInputs(name: string, cwd: string, inputs: readonly string[]): TaskFiles {
  return { name, inputs, outputs: [], variables: [], cwd };
}

/** Returns the reason, if any, why rune cannot tell whether a dependency's result has changed. */
function whyUnknown({ name, files, ready, before, after }: Task): string | undefined {
  if (ready) return `its dependency ${name} is a service`;
  if (!files?.inputs) return `its dependency ${name} has no "inputs"`;
  const hook = [before, after].find((each) => each && !each.files?.inputs);
  return hook && `${hook.name}, a hook of its dependency, has no "inputs"`;
}
