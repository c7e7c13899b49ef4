import { relative } from 'node:path';
import { isInside } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';
import type { Task } from '@super-repo/core/scheduler';
import { listEntries } from '../list/entries';
import { Planner } from '../plan/planner';
import { variablesFromSettings } from '../project/manager/manager';
import { isProxiedInNx } from '../project/nx-scripts';
import type { Project } from '../project/project';
import { withSlashes } from '../run/up-to-date/globs';
import { recipeOf } from '../run/up-to-date/recipe';
import { digestOf } from '../run/up-to-date/record';
import { hashCommand } from './input-hash';
import { withLinkedInputs } from './linked-inputs';
import { targetDeps } from './outside-deps';
import { inputPatterns, outputPatterns, spell } from './patterns';
import { MARK } from './running-target';

type Input =
  | string
  | { env: string }
  | { runtime: string }
  | { dependentTasksOutputFiles: string; transitive: true };

/** The part of Nx's target configuration that is used here. */
export interface Target {
  executor: 'nx:run-commands' | 'nx:run-script';
  options: ({ command: string; cwd: string } | { script: string }) & {
    env?: Record<string, string>;
  };
  dependsOn: (string | { target: string })[];
  cache: boolean;
  continuous?: true;
  inputs?: Input[];
  outputs?: string[];
  metadata: { description?: string; [MARK]: true };
}

interface Workspace {
  root: string;
  /** Whether `targetDefaults` replaces the `dependsOn` of a target of this name. */
  replacesDependsOn(name: string): boolean;
  /** False before Nx 21, which would wait for a service to end. rune then starts services itself. */
  hasContinuous: boolean;
}

/** Each script of a project's config and script folders, as an Nx target. */
export function targetsOf(project: Project, workspace: Workspace): Record<string, Target> {
  const planner = new Planner(project);
  const entries = listEntries(project).filter(({ source }) => source !== 'package.json');
  const tasks = planner.checked(() =>
    entries
      .flatMap(({ name }) => project.scripts.find(name) ?? [])
      .map((script) => planner.task(script)),
  );
  const targets: [string, Target][] = [];
  for (const [index, task] of tasks.entries()) {
    const description = entries[index]?.description;
    const command = quoteWords([
      'rune',
      '--run',
      ...(task.name.startsWith('-') ? ['--'] : []),
      task.name,
    ]);
    const cwd = withSlashes(relative(workspace.root, project.root)) || '.';
    const { env, ...caching } = cachingOf(project, task, workspace);
    targets.push([
      task.name,
      {
        // Nx makes a target of each script in package.json, and keeps ours only if both run alike.
        ...(isProxiedInNx(project, task.name)
          ? { executor: 'nx:run-script', options: { script: task.name, ...(env && { env }) } }
          : { executor: 'nx:run-commands', options: { command, cwd, ...(env && { env }) } }),
        dependsOn: targetDeps(project, task)
          .filter(({ ready }) => !ready || workspace.hasContinuous)
          // In a string, Nx may take `db:migrate` for the target `migrate` of the project `db`.
          .map(({ name }) => (/[:^]/.test(name) ? { target: name } : name)),
        ...caching,
        ...(task.ready && workspace.hasContinuous && { continuous: true }),
        metadata: { ...(description && { description }), [MARK]: true },
      },
    ]);
  }
  return Object.fromEntries(targets);
}

function cachingOf(
  project: Project,
  task: Task,
  workspace: Workspace,
): Pick<Target, 'cache' | 'inputs' | 'outputs'> & { env?: Record<string, string> } {
  const roots = { project: project.root, workspace: workspace.root };
  const needed = new Set([task]);
  for (const each of needed) for (const dep of each.deps) needed.add(dep);
  const recipes = [...needed].map(recipeOf);
  const all = recipes.flatMap(({ files }) => files);
  // Dependencies that rune runs inside this target must be restored with it.
  const made = workspace.replacesDependsOn(task.name) ? all : (recipes[0]?.files ?? []);
  const outputs = made.flatMap((files) => outputPatterns(files, roots));
  if (recipes.some(({ always }) => always))
    return { cache: false, ...(outputs.length > 0 && { outputs }) };
  const configs = [...project.files, ...(project.package ? [project.package.path] : [])].filter(
    (path) => isInside(workspace.root, path) && !path.includes('node_modules'),
  );
  const variables = new Set([
    ...Object.keys(project.config.env),
    ...recipes.flatMap((recipe) => recipe.variables),
  ]);
  const plan = JSON.stringify([
    project.config.env,
    variablesFromSettings(project.manager),
    recipes.map(({ steps }) => steps),
  ]);
  return {
    cache: true,
    inputs: [
      ...new Set([
        ...inputPatterns(withLinkedInputs(all, workspace.root), roots),
        ...configs.map((path) => spell(path, roots)),
      ]),
      ...(all.some(({ inputs }) => inputs?.length)
        ? [{ runtime: hashCommand(all, workspace.root) }]
        : []),
      ...[...variables].map((env) => ({ env })),
      { dependentTasksOutputFiles: '**/*', transitive: true },
    ],
    outputs,
    // A config can build its commands from the environment or from a package. Nx hashes a target's
    // options, so a digest of the plan here makes Nx notice when the commands change.
    env: { RUNE_PLAN: digestOf(plan.replaceAll(workspace.root, '')) },
  };
}
