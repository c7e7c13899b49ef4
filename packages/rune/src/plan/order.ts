import { breakCircles } from '@super-repo/core/order';
import { childrenOf, type Step, type Task, tasksIn } from '@super-repo/core/scheduler';

/** Every package's label, each after those that it waits for. */
export type PackageOrder = readonly { name: string; dependsOn: readonly string[] }[];

interface Edge {
  from: string;
  to: string;
}

/** Makes tasks wait for each other where the packages' order, and no script, asks for it. */
export class Ordering {
  private readonly wishes: (Edge & { task: Task; first: Task })[] = [];
  /** The tasks of the names that have been added. */
  private readonly seen = new Set<string>();

  constructor(private readonly order: PackageOrder) {}

  /** Adds the tasks of one name, by package. With `isSerial`, those of one package run in order. */
  add(tasks: ReadonlyMap<string, readonly Task[]>, isSerial: boolean): void {
    // What each package hands on: its own tasks, or else those that it would have waited for.
    const latest = new Map<string, readonly Task[]>();
    for (const { name, dependsOn } of this.order) {
      const earlier = [...new Set(dependsOn.flatMap((other) => latest.get(other) ?? []))];
      const own = tasks.get(name);
      latest.set(name, own ?? earlier);
      own?.forEach((task, index) => {
        const previous = isSerial ? own[index - 1] : undefined;
        this.wait(task, previous ? [previous] : earlier);
        for (const part of this.partsOf(task)) this.wait(part, earlier);
      });
    }
    for (const { name } of tasksIn({ kind: 'concurrent', steps: [...tasks.values()].flat() }))
      this.seen.add(name);
  }

  wait(task: Task, firsts: readonly Task[]): void {
    for (const first of firsts) this.wishes.push({ from: task.name, to: first.name, task, first });
  }

  /** Changes the plan's tasks. Where the order and a script's `deps` disagree, the script wins. */
  applyTo(plan: Step): void {
    const tasks = tasksIn(plan);
    const declared = tasks.flatMap((task) =>
      innerTasks(task).map(({ name }): Edge => ({ from: task.name, to: name })),
    );
    const names = [...new Set(tasks.map(({ name }) => name))];
    const { dropped } = breakCircles(names, [...declared, ...this.wishes]);
    for (const { task, first } of this.wishes.filter((wish) => !dropped.has(wish))) {
      if (task.deps.some(({ name }) => name === first.name)) continue;
      task.deps = [...task.deps, first];
      task.onlyAfter = new Set([...(task.onlyAfter ?? []), first.name]);
    }
  }

  /**
   * The dependencies in a task's own package, which must wait too: `build` may only name the
   * scripts that do its work. One that names other packages has said what it needs. One that an
   * earlier name on the command line needs must not wait for a later name.
   */
  private partsOf({ deps, owner }: Task): Set<Task> {
    const isPart = (dep: Task): boolean =>
      dep.owner === owner &&
      !this.seen.has(dep.name) &&
      dep.deps.every((other) => other.owner === owner);
    const parts = new Set(deps.filter(isPart));
    for (const part of parts) for (const dep of part.deps.filter(isPart)) parts.add(dep);
    return parts;
  }
}

/** The tasks that a step needs or calls directly. */
function innerTasks(step: Step): Task[] {
  return childrenOf(step).flatMap((child) => (child.kind === 'task' ? [child] : innerTasks(child)));
}
