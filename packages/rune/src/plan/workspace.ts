import { didYouMean, SuperRepoError } from '@super-repo/core/errors';
import { breakCircles } from '@super-repo/core/order';
import { childrenOf, type Step, type Task, walkPlan } from '@super-repo/core/scheduler';
import type { Script, ScriptHome } from '../project/table';
import type { Named, Selection } from '../project/task-array';
import { resolveMention } from './names';
import type { Planner } from './planner';
import { type Choice, mapSelection } from './selection';

export interface Spread extends Choice {
  /** The selected packages, by label. */
  homes: ReadonlyMap<string, ScriptHome>;
  /** Every package's label, each after those that it waits for. */
  order: readonly { name: string; dependsOn: readonly string[] }[];
  /** False starts all packages together. */
  isOrdered: boolean;
  /** Whether this is the script that has started us. It is left out. */
  isCaller(home: ScriptHome, script: Script): boolean;
}

export class NoSuchScript extends SuperRepoError {
  constructor(
    readonly script: string,
    isFiltered: boolean,
    hint = 'Run "rune -r list" to see the scripts.',
  ) {
    super(`No ${isFiltered ? 'selected ' : ''}package has a script "${script}".`, { hint });
  }
}

interface Edge {
  from: string;
  to: string;
}

/** Commands that run a script in all packages. */
const RUNS_WORKSPACE =
  /\b(?:(?:rune|pnpm|bun)\b.* (?:-r|-F|--recursive|--filter)|npm\b.* (?:-ws|--workspaces)|turbo|lerna|nx (?:run-many|affected)|yarn workspaces)\b/;

/** Plans what the command line names, in each package that has it. Call it inside the planner's check. */
export function planWorkspace(planner: Planner, selection: Selection, spread: Spread): Step {
  const wishes: (Edge & { task: Task; first: Task })[] = [];
  const plan = mapSelection(selection, (item, matchesRun, top) => {
    const tasks = tasksFor(planner, item, spread, top);
    const all = [...tasks.values()].flat();
    shareAsDependencies(all);
    const wish = (task: Task, first: Task): unknown =>
      wishes.push({ from: task.name, to: first.name, task, first });
    // What each package hands on: its own tasks, or else those that it would have waited for.
    const latest = new Map<string, Task[]>();
    for (const { name, dependsOn } of spread.isOrdered ? spread.order : []) {
      const earlier = [...new Set(dependsOn.flatMap((other) => latest.get(other) ?? []))];
      const own = tasks.get(name);
      latest.set(name, own ?? earlier);
      own?.forEach((task, index) => {
        const previous = matchesRun === 'serial' ? own[index - 1] : undefined;
        for (const first of previous ? [previous] : earlier) wish(task, first);
      });
    }
    return { kind: 'concurrent', steps: all };
  });

  // What scripts declare comes first, so the packages' order gives way where the two disagree.
  const declared = tasksIn(plan).flatMap((task) =>
    innerTasks(task).map(({ name }): Edge => ({ from: task.name, to: name })),
  );
  const names = [...new Set(tasksIn(plan).map(({ name }) => name))];
  const { dropped } = breakCircles(names, [...declared, ...wishes]);
  for (const wish of wishes.filter((each) => !dropped.has(each))) {
    const { task, first } = wish;
    if (task.deps.some(({ name }) => name === first.name)) continue;
    task.deps = [...task.deps, first];
    task.onlyAfter = new Set([...(task.onlyAfter ?? []), first.name]);
  }
  return plan;
}

/** The tasks that one name stands for, by package. Packages that lack it are left out. */
function tasksFor(
  planner: Planner,
  item: Named,
  spread: Spread,
  top: boolean,
): Map<string, Task[]> {
  const tasks = new Map<string, Task[]>();
  for (const { name: label } of spread.order) {
    const home = spread.homes.get(label);
    if (!home) continue;
    const { scripts, args } = resolveMention(home.scripts, item.text);
    const own = scripts
      .filter((script) => !spread.isCaller(home, script))
      .map(
        (script): Task => ({
          once: true,
          ...planner.task(script, [...args, ...item.args], true, home),
        }),
      );
    if (own.length > 0) tasks.set(label, own);
  }
  // The root's script would run the packages' scripts a second time.
  if (tasks.size > 1 && tasks.get('//')?.some((task) => runsWorkspace(task, item.text)))
    tasks.delete('//');
  if (tasks.size > 0 || spread.ifPresent || item.text.trimStart().startsWith('?')) return tasks;
  const known = [...spread.homes.values()].flatMap(({ scripts }) => scripts.names());
  const others = [...known, ...((top && spread.commands) || [])].filter(
    (name) => name !== item.text,
  );
  const isFiltered = spread.homes.size < spread.order.length - 1;
  throw new NoSuchScript(item.text, isFiltered, didYouMean(item.text, others));
}

function runsWorkspace(task: Task, script: string): boolean {
  return [...walkPlan(task)].some(
    (step) =>
      step.kind === 'command' &&
      RUNS_WORKSPACE.test(step.text) &&
      step.text.split(/[\s'"=,;&|]+/).includes(script),
  );
}

/** Makes the named tasks stand in wherever they are also dependencies, so each runs in one form. */
function shareAsDependencies(named: readonly Task[]): void {
  const byName = new Map(named.map((task) => [task.name, task]));
  for (const task of tasksIn({ kind: 'concurrent', steps: named }))
    task.deps = task.deps.map((dep) => byName.get(dep.name) ?? dep);
}

function tasksIn(plan: Step): Task[] {
  return [...walkPlan(plan)].filter((step) => step.kind === 'task');
}

/** The tasks that a step needs or calls directly. */
function innerTasks(step: Step): Task[] {
  return childrenOf(step).flatMap((child) => (child.kind === 'task' ? [child] : innerTasks(child)));
}
