import { relative } from 'node:path';
import { isRecord } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';
import { ownName, type Task } from '@super-repo/core/scheduler';
import { listEntries } from '../list/entries';
import { Planner } from '../plan/planner';
import { isProxiedInNx } from '../project/nx-scripts';
import type { Project } from '../project/project';
import type { Neighbours } from '../project/workspace/neighbours';
import type { Packages } from '../project/workspace/packages';
import { withSlashes } from '../run/up-to-date/globs';
import { type Caching, cachingOf } from './caching';
import { targetDeps } from './outside-deps';
import { MARK } from './running-target';
import { type NxSettings, overridesOf, readNxSettings, replacements } from './settings';

type DependsOn = string | { target: string; projects?: string[] };

/** The part of Nx's target configuration that is used here. */
export interface Target extends Omit<Caching, 'env'> {
  executor: 'nx:run-commands' | 'nx:run-script';
  options: ({ command: string; cwd: string } | { script: string }) & Pick<Caching, 'env'>;
  dependsOn: DependsOn[];
  continuous?: true;
  metadata: { description?: string; [MARK]: true };
}

export interface NxWorkspace {
  root: string;
  targetDefaults: Record<string, unknown>;
  /**
   * False before Nx 21, which would wait for a service to end. rune then starts services itself.
   */
  hasContinuous: boolean;
}

/** Each script of a project's config and script folders, as an Nx target. */
export async function targetsOf(
  project: Project,
  others: Packages | Neighbours,
  workspace: NxWorkspace,
): Promise<Record<string, Target>> {
  const planner = new Planner(project, undefined, others);
  const entries = listEntries(project).filter(({ source }) => source !== 'package.json');
  const tasks = await planner.loading(() =>
    entries
      .flatMap(({ name }) => project.scripts.find(name) ?? [])
      .map((script) => planner.task(script)),
  );
  const projectOf = ({ owner }: Task): Project =>
    (owner && ('packages' in others ? others.packages : others)?.projectOf(owner)) ?? project;
  const settings = new Map<Project, NxSettings>();
  for (const each of new Set([project, ...tasks.flatMap(targetDeps).map(projectOf)]))
    settings.set(
      each,
      await readNxSettings(
        each.root,
        each.root !== workspace.root || each.configPath !== undefined,
      ),
    );

  /** Undefined for a dependency that Nx cannot run. */
  const entryFor = (task: Task, dep: Task): DependsOn | undefined => {
    const target = ownName(dep);
    if (dep.once === false || (dep.ready && !workspace.hasContinuous)) return undefined;
    // In a string, Nx may take `db:migrate` for the target `migrate` of the project `db`.
    if (projectOf(dep) === project) return /[:^]/.test(target) ? { target } : target;
    const isUpstream = project.scripts
      .find(ownName(task))
      ?.spec.deps?.some(
        (text) =>
          text.replace(/^\?/, '') === `^${target}` &&
          planner.reach(text).found.some(({ home }) => home === projectOf(dep)),
      );
    const name = settings.get(projectOf(dep))?.name;
    if (isUpstream) return `^${target}`;
    return name === undefined ? undefined : { target, projects: [name] };
  };

  const targetFor = (task: Task, description: string | null | undefined): Target => {
    const name = ownName(task);
    // Nx makes a target of each script in package.json, and keeps ours only if both run alike.
    const executor = isProxiedInNx(project, name) ? 'nx:run-script' : 'nx:run-commands';
    const overrides = overridesOf(
      { name, executor },
      workspace.targetDefaults,
      settings.get(project) as NxSettings,
    );
    const lists = replacements(overrides, 'dependsOn');
    const inside = new Set(
      task.deps.filter((dep) => {
        const entry = entryFor(task, dep);
        return (
          entry === undefined ||
          lists.some((list) => !list.some((other) => isSameEntry(entry, other)))
        );
      }),
    );
    for (const each of inside) for (const dep of each.deps) inside.add(dep);
    const roots = { project: project.root, workspace: workspace.root };
    const { env, ...caching } = cachingOf({
      task,
      inside: [...inside],
      overrides,
      roots,
      projectOf,
    });
    const command = quoteWords(['rune', '--run', ...(name.startsWith('-') ? ['--'] : []), name]);
    const cwd = withSlashes(relative(workspace.root, project.root)) || '.';
    return {
      executor,
      options: {
        ...(executor === 'nx:run-script' ? { script: name } : { command, cwd }),
        ...(env && { env }),
      },
      dependsOn: [...new Set(task.deps.flatMap((dep) => entryFor(task, dep) ?? []))],
      ...caching,
      ...(task.ready && workspace.hasContinuous && { continuous: true }),
      metadata: { ...(description && { description }), [MARK]: true },
    };
  };
  return Object.fromEntries(
    tasks.map((task, index) => [ownName(task), targetFor(task, entries[index]?.description)]),
  );
}

function isSameEntry(entry: DependsOn, other: unknown): boolean {
  const spell = (each: unknown): string =>
    isRecord(each)
      ? `${each.dependencies ? '^' : ''}${each.projects ? `${each.projects}:` : ''}${each.target}`
      : String(each);
  return spell(entry) === spell(other);
}
