import { LIMITS, UsageError } from '@super-repo/core/errors';
import type * as Plan from '@super-repo/core/scheduler';
import { RuneConfigError } from '../config/error';
import { asText, isHelper } from '../config/helpers';
import type { Step, TaskFunction } from '../config/types';
import { NotLoaded, type OtherPackages, type Script, type ScriptHome } from '../project/table';
import { type Word, withoutDashes } from '../project/words';
import { type Reach, reachAcross } from './across';
import type { BoundArguments } from './arguments';
import { commandStep, toChanges } from './command';
import { taskFiles, taskLimits, taskQuestion } from './limits';
import { type Mention, resolveMention } from './names';
import { Questions } from './questions';
import type { ScriptTask } from './script-task';
import { takesArguments } from './takes-arguments';

/** Every line of output starts with a label, so the values in a label are cut short. */
const LONG_VALUES = /^(.{24}).{2,}/u;

/** Where a step is within its script. */
interface Place {
  home: ScriptHome;
  script: Script;
  label: string;
  /** True where a string means a script's name, as in `serial()`. Otherwise it is a command. */
  names: boolean;
  /** The script's words that are no declared arguments. Every function sees them. */
  args: readonly string[];
  bound: BoundArguments | undefined;
  /**
   * The arguments to append to this step. In a group, only the last command or script gets them.
   */
  extra: readonly Word[];
  depth: number;
}

/** Turns scripts into the scheduler's plan. It only looks scripts up, and runs nothing. */
export class Planner {
  /** The hooks that the package manager's settings have left out, each with the reason. */
  readonly hooksOff = new Map<string, string>();
  /** The words that were given to scripts without `args`, and so reach only a last step. */
  readonly looseWords = new Set<Word>();
  private readonly planned = new Map<string, { task: Plan.Task; height: number }>();
  private readonly route: string[] = [];
  private readonly problems = new Set<string>();
  private deepest = 0;
  private binder: typeof import('./arguments') | undefined;

  /** Hooks for which `isRunByCaller` is true are left out, because rune's caller runs them. */
  constructor(
    private readonly project: ScriptHome,
    private readonly isRunByCaller: (script: string, hook: string) => boolean = () => false,
    private readonly packages?: OtherPackages,
    readonly questions = new Questions(),
  ) {}

  /** Like `loading`, and asks for each required argument that the plan lacks. */
  async complete(build: () => Plan.Step): Promise<Plan.Step> {
    for (;;) {
      const plan = await this.afresh(build);
      if (!(await this.questions.fill(plan))) return plan;
    }
  }

  /** Like `loading`, and shares no task with an earlier plan, whose maker may have changed it. */
  afresh(build: () => Plan.Step): Promise<Plan.Step> {
    this.planned.clear();
    return this.loading(build);
  }

  /** Like `checked`, and loads each other package, or code, that turns out to be needed. */
  async loading<Value>(build: () => Value): Promise<Value> {
    for (;;) {
      try {
        return this.checked(build);
      } catch (error) {
        if (!(error instanceof NotLoaded)) throw error;
        await error.load();
      }
    }
  }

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

  /**
   * The scheduler takes tasks of one name for one run. So where a plan may have several calls of a
   * script, pass `showsValues`, which adds the values of its `args` to the name.
   */
  task(
    script: Script,
    args: readonly Word[] = [],
    withHooks = true,
    home = this.project,
    showsValues = false,
  ): Plan.Task {
    const name = fullName(home, script.name);
    const addsValues = showsValues && args.length > 0;
    const key = JSON.stringify([name, args, withHooks, addsValues]);
    const known = this.planned.get(key);
    const depth = this.route.length + (known?.height ?? 1);
    this.deepest = Math.max(this.deepest, depth);
    if (this.route.includes(name)) {
      const cycle = [...this.route.slice(this.route.indexOf(name)), name];
      const advice = home.owner
        ? ` If the packages need each other, write "NAME#${script.name}" in place of "^".`
        : '';
      this.problems.add(`Scripts go in a cycle: ${cycle.join(' -> ')}. Remove one link.${advice}`);
    } else if (depth > LIMITS.taskDepth) {
      this.problems.add(
        `${this.route[0]}: scripts nest more than ${LIMITS.taskDepth} deep. Flatten some into one serial().`,
      );
    } else if (known) return known.task;
    else {
      const outerDeepest = this.deepest;
      this.deepest = this.route.push(name);
      const task = this.build(home, script, args, withHooks, addsValues);
      this.route.pop();
      this.planned.set(key, { task, height: this.deepest - this.route.length });
      this.deepest = Math.max(this.deepest, outerDeepest);
      return task;
    }
    return { kind: 'task', name, deps: [] };
  }

  private build(
    home: ScriptHome,
    script: Script,
    args: readonly Word[],
    withHooks: boolean,
    addsValues: boolean,
  ): ScriptTask {
    const { spec } = script;
    const name = fullName(home, script.name);
    const bound = spec.args && this.bind(name, script, args);
    const values = addsValues && bound?.spelling ? ` ${bound.spelling}` : '';
    const extra = bound?.rest ?? args;
    const own = withoutDashes(extra);
    const place: Place = {
      home,
      script,
      label: name + values.replace(LONG_VALUES, '$1…'),
      names: false,
      args: own,
      bound,
      extra,
      depth: 0,
    };
    for (const word of bound ? [] : args) this.looseWords.add(word);
    if (own.length > 0 && !takesArguments(spec.run, true)) {
      throw new UsageError(
        `"${name}" has no command that could take the arguments: ${own.join(' ')}`,
        {
          hint: 'Pass them to the script that should get them.',
        },
      );
    }
    const hook = (prefix: 'pre' | 'post'): Plan.Task | undefined => {
      const found = withHooks && script.hooks && home.scripts.find(script.hooks[prefix]);
      if (!found || (home === this.project && this.isRunByCaller(name, found.name)))
        return undefined;
      const reason = home.whyHookIsOff(script.name, found.name);
      if (reason) this.hooksOff.set(fullName(home, found.name), reason);
      return reason ? undefined : this.task(found, [], false, home);
    };
    const needs = (spec.deps ?? []).map((text) => this.mention(text, place));
    const reads = needs.flatMap(({ passed }) => passed);
    return {
      kind: 'task',
      name: name + values,
      script: script.name,
      deps: needs.flatMap(({ found, args: given }) =>
        found.map((each) => {
          const task = this.task(each.script, given, true, each.home, true);
          if (given.length === 0 || each.script.spec.args) return task;
          // Put undeclared words in the name too, so that a run without them does not count as this.
          return { ...task, name: [task.name, ...given].join(' ') };
        }),
      ),
      before: hook('pre'),
      body: spec.run === undefined ? undefined : this.step(spec.run, place),
      after: hook('post'),
      cleanup:
        spec.finally === undefined ? undefined : this.step(spec.finally, { ...place, extra: [] }),
      env: spec.env && asText(spec.env),
      ...(spec.path && { path: spec.path }),
      ...(bound && { arguments: bound }),
      ...taskQuestion(name, spec, [...(bound?.asked ?? []), ...args]),
      ...taskLimits(spec),
      ...taskFiles(name, script),
      ...(args.length > 0 && { once: false }),
      ...(home.owner && { owner: home.owner }),
      ...(reads.length > 0 && { reads }),
    };
  }

  private bind(name: string, script: Script, words: readonly Word[]): BoundArguments {
    // Most scripts declare no arguments, and start sooner without that code.
    if (!this.binder)
      throw new NotLoaded(async () => {
        this.binder = await import('./arguments');
      });
    return this.binder.bindArguments(name, script.spec.args, words, (each) =>
      this.questions.answerFor(script.name, each),
    );
  }

  /** Finds the scripts that `text` means. A script of the same project wins over other packages. */
  reach(text: string, home = this.project, caller?: string): Reach & Mention {
    const mention = resolveMention(home.scripts, text, caller);
    const found = mention.scripts.map((script) => ({ home, script }));
    const across = found.length === 0 && this.packages && reachAcross(this.packages, home, mention);
    if (across) return { ...mention, ...across };
    const explain = (others?: readonly string[]): [string, string] =>
      home.scripts.explainMissing(mention.name, others);
    return { ...mention, found, passed: [], ...(found.length === 0 && { explain }) };
  }

  private mention(text: string, { home, script }: Place): Reach & Mention {
    const reach = this.reach(text, home, script.name);
    const { name, optional, args, explain } = reach;
    if (script.spec.args && /\$\{?RUNE_ARG_/.test(text))
      this.problems.add(
        `${fullName(home, script.name)}: no shell reads "${text}", so its variable would not be expanded. To hand a value on, run the command: rune ${text}`,
      );
    if (explain && !optional) {
      const [cause, fix] = explain();
      const advice =
        args.length > 0 && !fix.startsWith('Did') ? 'For a shell command, use exec().' : fix;
      const route = this.route.length > 0 ? this.route : [fullName(home, script.name)];
      this.problems.add(`${[...route, name].join(' -> ')}: ${cause} ${advice}`);
    }
    return reach;
  }

  private step(
    step: Step,
    place: Place,
    matchesRun: 'serial' | 'concurrent' = 'serial',
  ): Plan.Step {
    if (typeof step === 'function') return this.call(step, place);
    if (typeof step === 'string') {
      if (!place.names) return commandStep(step, {}, place);
      const { found, args } = this.mention(step, place);
      const tasks = found.map(({ script, home }) =>
        this.task(script, [...args, ...place.extra], true, home, true),
      );
      return tasks.length === 1 && tasks[0] ? tasks[0] : { kind: matchesRun, steps: tasks };
    }
    if (!isHelper(step)) return this.group('serial', step, place);
    switch (step.$rune) {
      case 'serial':
      case 'concurrent':
        return this.group(step.$rune, step.steps, { ...place, names: true });
      case 'exec':
        return commandStep(step.command, step, place);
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
      this.reach(text, place.home, place.script.name).found.length > 0;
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

  private call(action: TaskFunction, place: Place): Plan.CallStep {
    const { cwd, name } = place.script;
    const plan = async (next: Step): Promise<Plan.Step> => {
      const step = await this.complete(() => this.step(next, { ...place, names: true, extra: [] }));
      await this.questions.confirm(step);
      return step;
    };
    const call: Plan.CallStep['call'] = async ({ run, failLate, ...context }) => {
      const { callFunction } = await import('../config/functions/call');
      const next = await callFunction(action, { ...context, cwd, args: [...place.args] }, name, {
        run: async (step) => run(await plan(step)),
        failLate,
        values: place.bound?.values,
        owner: place.home.owner,
        isService: place.script.spec.ready !== undefined,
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

function fullName({ owner }: ScriptHome, name: string): string {
  return (owner?.prefix ?? '') + name;
}
