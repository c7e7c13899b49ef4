import { relative } from 'node:path';
import { isInside } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';
import type { Task } from '@super-repo/core/scheduler';
import { listEntries } from '../list/entries';
import { Planner } from '../plan/planner';
import type { Project } from '../project/project';
import { withSlashes } from '../run/up-to-date/globs';
import { recipeOf } from '../run/up-to-date/recipe';
import { digestOf } from '../run/up-to-date/record';
import type { IgnoredInputs } from './ignored-inputs';
import { targetDeps } from './outside-deps';
import { inputPatterns, outputPatterns, spell } from './patterns';

type Input =
  | string
  | { env: string }
  | { runtime: string }
  | { dependentTasksOutputFiles: string; transitive: true };

/** The part of Nx's target configuration that is used here. */
export interface Target {
  executor: 'nx:run-commands';
  options: { command: string; cwd: string; env?: Record<string, string> };
  dependsOn: string[];
  cache: boolean;
  continuous?: true;
  inputs?: Input[];
  outputs?: string[];
  metadata: { description?: string };
}

interface Workspace {
  root: string;
  ignored: IgnoredInputs;
}

/** Each script of a project's config and script folders, as an Nx target. */
export async function targetsOf(
  project: Project,
  workspace: Workspace,
): Promise<Record<string, Target>> {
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
    // Nx has already decided that the script must run, and has run its dependencies.
    const command = quoteWords(['rune', '--no-deps', '--force', '--run', task.name]);
    const cwd = withSlashes(relative(workspace.root, project.root)) || '.';
    const { env, ...caching } = await cachingOf(project, task, workspace);
    targets.push([
      task.name,
      {
        executor: 'nx:run-commands',
        options: { command, cwd, ...(env && { env }) },
        dependsOn: targetDeps(project, task).map(({ name }) => name),
        ...caching,
        ...(task.ready && { continuous: true }),
        metadata: description ? { description } : {},
      },
    ]);
  }
  return Object.fromEntries(targets);
}

async function cachingOf(
  project: Project,
  task: Task,
  workspace: Workspace,
): Promise<Pick<Target, 'cache' | 'inputs' | 'outputs'> & { env?: Record<string, string> }> {
  const roots = { project: project.root, workspace: workspace.root };
  const needed = new Set([task]);
  for (const each of needed) for (const dep of each.deps) needed.add(dep);
  const recipes = [...needed].map(recipeOf);
  const all = recipes.flatMap(({ files }) => files);
  const outputs = (recipes[0]?.files ?? []).flatMap((files) => outputPatterns(files, roots));
  const ignored = recipes.some(({ always }) => always)
    ? undefined
    : await workspace.ignored.of(all);
  if (!ignored) return { cache: false, ...(outputs.length > 0 && { outputs }) };
  const configs = [...project.files, ...(project.package ? [project.package.path] : [])].filter(
    (path) => isInside(workspace.root, path) && !path.includes('node_modules'),
  );
  const variables = new Set([
    ...Object.keys(project.config.env),
    ...recipes.flatMap((recipe) => recipe.variables),
  ]);
  const plan = JSON.stringify([project.config.env, recipes.map(({ steps }) => steps)]);
  return {
    cache: true,
    inputs: [
      ...new Set([...inputPatterns(all, roots), ...configs.map((path) => spell(path, roots))]),
      ...ignored,
      ...[...variables].map((env) => ({ env })),
      { dependentTasksOutputFiles: '**/*', transitive: true },
    ],
    outputs,
    // A config can build its commands from the environment or from a package. Nx hashes a target's
    // options, so a digest of the plan here makes Nx notice when the commands change.
    env: { RUNE_PLAN: digestOf(plan.replaceAll(workspace.root, '')) },
  };
}
