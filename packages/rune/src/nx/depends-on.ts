import { isRecord } from '@super-repo/core/files';
import { ownName, type Task } from '@super-repo/core/scheduler';
import type { Planner } from '../plan/planner';
import type { ScriptTask } from '../plan/script-task';
import type { Project } from '../project/project';
import { type Override, replacements } from './settings';

export type DependsOn = string | { target: string; projects?: string[] };

/** How a target's dependencies are shared out between Nx and rune. */
export interface Division {
  dependsOn: DependsOn[];
  /** Those that rune runs inside the target, with all that they need. */
  inside: Task[];
}

interface Surroundings {
  project: Project;
  planner: Planner;
  hasContinuous: boolean;
  projectOf(task: Task): Project;
  /** Undefined if Nx does not know the project by a name. */
  nameInNx(project: Project): string | undefined;
  overridesOf(task: Task): readonly Override[];
}

/** Returns the function that divides the dependencies of each of a project's `tasks`. */
export function divideDependencies(
  tasks: readonly Task[],
  around: Surroundings,
): (task: Task) => Division {
  const isLeftToRune = (task: Task, dep: Task): boolean => {
    const entry = entryFor(task, dep, around);
    return (
      entry === undefined ||
      replacements(around.overridesOf(task), 'dependsOn').some(
        (list) => !list.some((other) => spell(other) === spell(entry)),
      )
    );
  };
  // Nx runs a script of package.json without rune, which then cannot know of it. So if one target
  // has to run such a script inside, all do.
  const isPlain = (dep: Task): boolean =>
    around.projectOf(dep).scripts.find(ownName(dep))?.source === 'package.json';
  const keptInside = new Set(
    tasks
      .flatMap((task) => task.deps.filter((dep) => isPlain(dep) && isLeftToRune(task, dep)))
      .map(({ name }) => name),
  );
  return (task) => {
    const isKept = (dep: Task): boolean =>
      keptInside.has(dep.name) && !spell(entryFor(task, dep, around)).startsWith('^');
    const inside = new Set(task.deps.filter((dep) => isKept(dep) || isLeftToRune(task, dep)));
    for (const each of inside) for (const dep of each.deps) inside.add(dep);
    const entries = task.deps
      .filter((dep) => !isKept(dep))
      .flatMap((dep) => entryFor(task, dep, around) ?? []);
    return { dependsOn: [...new Set(entries)], inside: [...inside] };
  };
}

/** Undefined for a dependency that Nx cannot run. */
function entryFor(
  task: Task,
  dep: ScriptTask,
  { project, planner, hasContinuous, projectOf, nameInNx }: Surroundings,
): DependsOn | undefined {
  const target = ownName(dep);
  const other = projectOf(dep);
  // Nx would not pass `--yes` on to a dependency that asks a question.
  if (dep.once === false || dep.question || (dep.ready && !hasContinuous)) return undefined;
  // In a string, Nx may take `db:migrate` for the target `migrate` of the project `db`.
  if (other === project) return /[:^]/.test(target) ? { target } : target;
  const isUpstream = (text: string): boolean =>
    text.replace(/^\?/, '') === `^${target}` &&
    planner.reach(text).found.some(({ home }) => home === other);
  if (project.scripts.find(ownName(task))?.spec.deps?.some(isUpstream)) return `^${target}`;
  const name = nameInNx(other);
  return name === undefined ? undefined : { target, projects: [name] };
}

/** An entry of `dependsOn` in its short form. */
function spell(entry: unknown): string {
  return isRecord(entry)
    ? `${entry.dependencies ? '^' : ''}${entry.projects ? `${entry.projects}:` : ''}${entry.target}`
    : String(entry);
}
