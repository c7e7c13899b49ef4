import { resolve } from 'node:path';
import { LIMITS, UsageError } from '@super-repo/core/errors';
import type * as Plan from '@super-repo/core/scheduler';
import { RuneConfigError } from '../config/error';
import { asText, isHelper } from '../config/helpers';
import type { EnvUpdates, ExecOptions, Step, TaskFunction } from '../config/types';
import type { Script, ScriptShell, ScriptTable } from '../project/table';
import { taskLimits } from './limits';
import { resolveMention } from './names';

/** The part of a project that planning needs. */
interface Plannable {
  scripts: ScriptTable;
  shell: ScriptShell;
  whyHookIsOff(script: string, hook: string): string | undefined;
}

/** Where a step is within its script. */
interface Place {
  script: Script;
  label: string;
  /** True where a string means a script's name, as in `serial()`. Otherwise it is a command. */
  names: boolean;
  /** All the script's arguments, which every function sees. */
  args: readonly string[];
  /**
   * The arguments to append to this step. In a group, only the last command or script gets them.
   */
  extra: readonly string[];
  depth: number;
}

/** Turns scripts into the scheduler's plan. It only looks scripts up, and runs nothing. */
export class Planner {
  /** The hooks that the package manager's settings have left out, each with the reason. */
  readonly hooksOff = new Map<string, string>();
  private readonly planned = new Map<string, { task: Plan.Task; height: number }>();
  private readonly route: string[] = [];
  private readonly problems = new Set<string>();
  private deepest = 0;

  /** Hooks for which `isRunByCaller` is true are left out, because rune's caller runs them. */
  constructor(
    private readonly project: Plannable,
    private readonly isRunByCaller: (script: string, hook: string) => boolean = () => false,
  ) {}

  /** Calls `build`, then throws one error that lists every problem found, such as a cycle. */
  checked<Value>(build: () => Value): Value {
    this.problems.clear();
    try {
      const value = build();
      if (this.problems.size > 0) throw new RuneConfigError([...this.problems]);
      return value;
    } catch (error) {
      // A retry plans again, and must not reuse a task that was planned without its faulty steps.
      this.planned.clear();
      this.route.length = 0;
      throw error;
    }
  }

  task(script: Script, args: readonly string[] = [], withHooks = true): Plan.Task {
    const { name } = script;
    const key = JSON.stringify([name, args, withHooks]);
    const known = this.planned.get(key);
    const depth = this.route.length + (known?.height ?? 1);
    this.deepest = Math.max(this.deepest, depth);
    if (this.route.includes(name)) {
      const cycle = [...this.route.slice(this.route.indexOf(name)), name];
      this.problems.add(`Scripts go in a cycle: ${cycle.join(' -> ')}. Remove one link.`);
    } else if (depth > LIMITS.taskDepth) {
      this.problems.add(
        `${this.route[0]}: scripts nest more than ${LIMITS.taskDepth} deep. Flatten some into one serial().`,
      );
    } else if (known) return known.task;
    else {
      const outerDeepest = this.deepest;
      this.deepest = this.route.push(name);
      const task = this.build(script, args, withHooks);
      this.route.pop();
      this.planned.set(key, { task, height: this.deepest - this.route.length });
      this.deepest = Math.max(this.deepest, outerDeepest);
      return task;
    }
    return { kind: 'task', name, deps: [] };
  }

  private build(script: Script, args: readonly string[], withHooks: boolean): Plan.Task {
    const { name, spec } = script;
    const place: Place = { script, label: name, names: false, args, extra: args, depth: 0 };
    if (args.length > 0 && !takesArguments(spec.run, true)) {
      throw new UsageError(
        `"${name}" has no command that could take the arguments: ${args.join(' ')}`,
        {
          hint: 'Pass them to the script that should get them.',
        },
      );
    }
    const hook = (prefix: 'pre' | 'post'): Plan.Task | undefined => {
      const found = withHooks && script.hooks && this.project.scripts.find(script.hooks[prefix]);
      if (!found || this.isRunByCaller(name, found.name)) return undefined;
      const reason = this.project.whyHookIsOff(name, found.name);
      if (reason) this.hooksOff.set(found.name, reason);
      return reason ? undefined : this.task(found, [], false);
    };
    const dependency = (found: Script, given: string[]): Plan.Task => {
      const task = this.task(found, given);
      // Put the arguments in the name, so that a run without them does not count as this run.
      return given.length > 0 ? { ...task, name: [task.name, ...given].join(' ') } : task;
    };
    return {
      kind: 'task',
      name,
      deps: (spec.deps ?? []).flatMap((text) => this.mention(text, place, dependency)),
      before: hook('pre'),
      body: spec.run === undefined ? undefined : this.step(spec.run, place),
      after: hook('post'),
      cleanup:
        spec.finally === undefined ? undefined : this.step(spec.finally, { ...place, extra: [] }),
      env: spec.env && asText(spec.env),
      ...taskLimits(spec),
      ...((spec.inputs ?? spec.outputs) && {
        files: {
          name,
          cwd: script.cwd,
          inputs: spec.inputs,
          outputs: spec.outputs ?? [],
          variables: spec.inputEnv ?? [],
        },
      }),
      ...(args.length > 0 && { once: false }),
    };
  }

  private mention(
    text: string,
    place: Place,
    plan: (script: Script, args: string[]) => Plan.Task,
  ): Plan.Task[] {
    const { name, optional, args, scripts } = resolveMention(
      this.project.scripts,
      text,
      place.script.name,
    );
    if (scripts.length === 0 && !optional) {
      const [cause, fix] = this.project.scripts.explainMissing(name);
      const advice =
        args.length > 0 && !fix.startsWith('Did') ? 'For a shell command, use exec().' : fix;
      this.problems.add(
        `${[...(this.route.length > 0 ? this.route : [place.script.name]), name].join(' -> ')}: ${cause} ${advice}`,
      );
    }
    return scripts.map((script) => plan(script, args));
  }

  private step(
    step: Step,
    place: Place,
    matchesRun: 'serial' | 'concurrent' = 'serial',
  ): Plan.Step {
    if (typeof step === 'function') return this.call(step, place);
    if (typeof step === 'string') {
      if (!place.names) return this.command(step, {}, place);
      const tasks = this.mention(step, place, (script, args) =>
        this.task(script, [...args, ...place.extra]),
      );
      return tasks.length === 1 && tasks[0] ? tasks[0] : { kind: matchesRun, steps: tasks };
    }
    if (!isHelper(step)) return this.group('serial', step, place);
    switch (step.$rune) {
      case 'serial':
      case 'concurrent':
        return this.group(step.$rune, step.steps, { ...place, names: true });
      case 'exec':
        return this.command(step.command, step, place);
      case 'env':
        return { kind: 'env', env: toChanges(step.env) };
      case 'stop':
        return { kind: 'stop' };
    }
  }

  private group(kind: 'serial' | 'concurrent', steps: readonly Step[], place: Place): Plan.Step {
    if (place.depth >= LIMITS.taskDepth) {
      this.problems.add(
        `${place.script.name}: steps nest more than ${LIMITS.taskDepth} deep. Flatten some.`,
      );
      return { kind, steps: [] };
    }
    const exists = (text: string): boolean =>
      resolveMention(this.project.scripts, text, place.script.name).scripts.length > 0;
    const last =
      place.extra.length > 0
        ? steps.findLastIndex((step) => takesArguments(step, false, exists, place.names))
        : -1;
    const numbered = kind === 'concurrent' && steps.length > 1;
    const inner = (index: number): Place => ({
      ...place,
      label: numbered ? `${place.label}.${index + 1}` : place.label,
      extra: index === last ? place.extra : [],
      depth: place.depth + 1,
    });
    return { kind, steps: steps.map((step, index) => this.step(step, inner(index), kind)) };
  }

  private command(
    command: string,
    options: ExecOptions,
    { script, label, extra }: Place,
  ): Plan.CommandStep {
    const { shell } = this.project;
    const flags = [options.flags].flat();
    const cwdFrom = (base: string): string => (options.cwd ? resolve(base, options.cwd) : base);
    // After an empty command, the shell would run the first argument.
    const isBare = extra.length === 0 || command.trim() === '';
    const text = isBare ? command : shell.append(command, extra, cwdFrom(script.cwd));
    return {
      kind: 'command',
      label,
      text,
      argv: shell.invocation(text),
      cwd: cwdFrom(script.cwd),
      ...(script.followsMoves && { cwdAfterMove: cwdFrom }),
      about: { npm_lifecycle_event: script.name, npm_lifecycle_script: command },
      ...(options.env && { env: toChanges(options.env) }),
      ...(flags.includes('tty') && { terminal: true }),
      ...(flags.includes('noenv') && { cleanEnv: true }),
    };
  }

  private call(action: TaskFunction, place: Place): Plan.CallStep {
    const { cwd, name } = place.script;
    const plan = (next: Step): Plan.Step =>
      this.checked(() => this.step(next, { ...place, names: true, extra: [] }));
    const call: Plan.CallStep['call'] = async ({ run, failLate, ...context }) => {
      const { callFunction } = await import('../config/functions/call');
      const next = await callFunction(action, { ...context, cwd, args: [...place.args] }, name, {
        run: async (step) => run(plan(step)),
        failLate,
      });
      return next === undefined ? undefined : plan(next);
    };
    return {
      kind: 'call',
      label: action.name && action.name !== name && action.name !== 'run' ? action.name : '',
      cwd,
      call,
    };
  }
}

/** Where `names` is set a string is a script's name, and takes arguments only if it `exists`. */
function takesArguments(
  step: Step | undefined,
  functionsToo: boolean,
  exists: (name: string) => boolean = () => true,
  names = false,
): boolean {
  if (step === undefined) return false;
  if (typeof step === 'string') return !names || exists(step);
  if (typeof step === 'function') return functionsToo;
  if (isHelper(step) && !('steps' in step)) return step.$rune === 'exec';
  return (isHelper(step) ? step.steps : step).some((inner) =>
    takesArguments(inner, functionsToo, exists, names || isHelper(step)),
  );
}

function toChanges(updates: EnvUpdates): Plan.EnvChanges {
  return Object.fromEntries(
    Object.entries(updates).map(([name, value]) => [
      name,
      value === null || value === undefined ? null : String(value),
    ]),
  );
}
