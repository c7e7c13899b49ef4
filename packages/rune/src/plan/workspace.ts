import { didYouMean, SuperRepoError } from '@super-repo/core/errors';
import { type Step, type Task, tasksIn, walkPlan } from '@super-repo/core/scheduler';
import { ROOT_LABEL, type Script, type ScriptHome } from '../project/table';
import type { Named, Selection } from '../project/task-array';
import type { Word } from '../project/words';
import { resolveMention } from './names';
import { Ordering, type PackageOrder } from './order';
import type { Planner } from './planner';
import { plainName, type ScriptTask } from './script-task';
import { type Choice, mapSelection } from './selection';

/** One package's script, as the command line asks for it. */
export interface Call {
  home: ScriptHome;
  script: Script;
  args: readonly Word[];
}

export interface Spread extends Choice {
  /** The selected packages, by label. */
  homes: ReadonlyMap<string, ScriptHome>;
  order: PackageOrder;
  /** False starts all packages together. */
  isOrdered: boolean;
  /** Whether the script that has started us is this one, or has it run already. It is left out. */
  isTaken(call: Call): 'caller' | 'done' | undefined;
  /** The variables that tell a `rune -r` in the root's script which calls are made here. */
  announce(calls: readonly Call[]): Record<string, string>;
}

export class NoSuchScript extends SuperRepoError {
  constructor(
    readonly script: string,
    isFiltered: boolean,
    hint = 'Run "rune -r list" to see the scripts.',
  ) {
    super(`No ${isFiltered ? 'selected ' : ''}package has a script "${script}".`, {
      code: 'NOT_FOUND',
      hint,
    });
  }
}

/** A command that may run the scripts of other packages. */
const RUNNER = /\b(rune|npm|pnpm|yarn|bun|run-[sp]|turbo|lerna|nx)\b/;

/**
 * Plans what the command line names, in each package that has it. Call it inside the planner's
 * check.
 */
export function planWorkspace(planner: Planner, selection: Selection, spread: Spread): Step {
  const ordering = new Ordering(spread.isOrdered ? spread.order : []);
  const plan = mapSelection(selection, (item, matchesRun, top) => {
    const calls = callsFor(item, spread, top);
    const tasks = new Map<string, Task[]>();
    for (const { home, script, args } of calls) {
      const label = home.owner?.label ?? '';
      const task = { once: true, ...planner.task(script, args, true, home, !top) };
      tasks.set(label, [...(tasks.get(label) ?? []), task]);
    }
    const all = [...tasks.values()].flat();
    shareAsDependencies(all);
    ordering.add(tasks, matchesRun === 'serial');
    // The root's script may run the packages itself. It goes last, and is told what has been run.
    for (const task of tasks.get(ROOT_LABEL) ?? []) {
      const runners = [...walkPlan(task)]
        .filter((step) => step.kind === 'command')
        .filter(({ label, text }) => label.startsWith(`${ROOT_LABEL}#`) && RUNNER.test(text));
      for (const step of runners) step.about = { ...step.about, ...spread.announce(calls) };
      if (runners.length > 0 && spread.isOrdered)
        ordering.wait(
          task,
          all.filter(({ owner }) => owner !== task.owner),
        );
    }
    return { kind: 'concurrent', steps: all };
  });
  ordering.applyTo(plan);
  return plan;
}

/** What one name stands for. Packages that lack it are left out. */
function callsFor(item: Named, spread: Spread, top: boolean): Call[] {
  const found = spread.order.flatMap(({ name: label }) => {
    const home = spread.homes.get(label);
    if (!home) return [];
    const { scripts, args } = resolveMention(home.scripts, item.text);
    return scripts.map((script): Call => ({ home, script, args: [...args, ...item.args] }));
  });
  const isFound = found.some((call) => spread.isTaken(call) !== 'caller');
  if (isFound || spread.ifPresent || item.text.trimStart().startsWith('?'))
    return found.filter((call) => !spread.isTaken(call));
  const known = [...spread.homes.values()].flatMap(({ scripts }) => scripts.names());
  const others = [...known, ...((top && spread.commands) || [])].filter(
    (name) => name !== item.text,
  );
  const isFiltered = spread.homes.size < spread.order.length - 1;
  throw new NoSuchScript(item.text, isFiltered, didYouMean(item.text, others));
}

/** Makes the named tasks stand in wherever they are also dependencies, so each runs in one form. */
function shareAsDependencies(named: readonly ScriptTask[]): void {
  const byName = new Map(named.map((task) => [plainName(task), task]));
  const standIn = (dep: Task): Task => {
    const task = byName.get(dep.name);
    // A dependency that spells out its defaults must not get the command line's values.
    const wantsDefaults = dep.once === false && task !== dep && task?.arguments?.spelling;
    return wantsDefaults ? { ...dep, name: `${dep.name} (defaults)` } : (task ?? dep);
  };
  for (const task of tasksIn({ kind: 'concurrent', steps: named }))
    task.deps = task.deps.map(standIn);
}
