import { relative } from 'node:path';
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
import { type DependsOn, divideDependencies } from './depends-on';
import { targetDeps } from './outside-deps';
import { MARK } from './running-target';
import { type NxSettings, type Override, overridesOf, readNxSettings } from './settings';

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

  // Nx makes a target of each script in package.json, and keeps ours only if both run alike.
  const executorOf = (name: string): Target['executor'] =>
    isProxiedInNx(project, name) ? 'nx:run-script' : 'nx:run-commands';
  const overridesFor = (task: Task): Override[] =>
    overridesOf(
      { name: ownName(task), executor: executorOf(ownName(task)) },
      workspace.targetDefaults,
      settings.get(project)?.targets ?? [],
    );
  const divide = divideDependencies(tasks, {
    project,
    planner,
    hasContinuous: workspace.hasContinuous,
    projectOf,
    nameInNx: (other) => settings.get(other)?.name,
    overridesOf: overridesFor,
  });

  const targetFor = (task: Task, description: string | null | undefined): Target => {
    const name = ownName(task);
    const executor = executorOf(name);
    const { dependsOn, inside } = divide(task);
    const roots = { project: project.root, workspace: workspace.root };
    const { env, ...caching } = cachingOf({
      task,
      inside,
      overrides: overridesFor(task),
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
      dependsOn,
      ...caching,
      ...(task.ready && workspace.hasContinuous && { continuous: true }),
      metadata: { ...(description && { description }), [MARK]: true },
    };
  };
  return Object.fromEntries(
    tasks.map((task, index) => [ownName(task), targetFor(task, entries[index]?.description)]),
  );
}
