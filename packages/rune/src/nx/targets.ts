import { relative } from 'node:path';
import { isInside } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';
import type { Task, TaskFiles } from '@super-repo/core/scheduler';
import { Globs, withSlashes } from '../fresh/globs';
import { recipeOf } from '../fresh/recipe';
import { digestOf } from '../fresh/record';
import { listEntries } from '../list/entries';
import { Planner } from '../plan/planner';
import type { Project } from '../project/project';
import { lookUp } from '../project/scripts';
import { targetDeps } from './outside-deps';

/** The part of Nx's target configuration that is used here. */
export interface Target {
  executor: 'nx:run-commands';
  options: { command: string; cwd: string; env?: Record<string, string> };
  dependsOn: string[];
  cache: boolean;
  continuous?: true;
  inputs?: (string | { env: string } | { dependentTasksOutputFiles: string; transitive: true })[];
  outputs?: string[];
  metadata: { description?: string };
}

/** Each script of a project's config and script folders, as an Nx target. */
export function targetsOf(project: Project, workspaceRoot: string): Record<string, Target> {
  const planner = new Planner(project);
  const entries = listEntries(project).filter(({ source }) => source !== 'package.json');
  const tasks = planner.checked(() =>
    entries
      .flatMap(({ name }) => lookUp(project, name) ?? [])
      .map((script) => planner.task(script)),
  );
  return Object.fromEntries(
    tasks.map((task, index): [string, Target] => {
      const description = entries[index]?.description;
      // Nx has decided that it must run, and has run its dependencies.
      const options = {
        command: quoteWords(['rune', '--no-deps', '--force', '--run', task.name]),
        cwd: withSlashes(relative(workspaceRoot, project.root)) || '.',
      };
      const { env, ...caching } = cachingOf(project, task, workspaceRoot);
      const dependsOn = targetDeps(project, task).map(({ name }) => name);
      return [
        task.name,
        {
          executor: 'nx:run-commands',
          options: { ...options, ...(env && { env }) },
          dependsOn,
          ...caching,
          ...(task.ready && { continuous: true }),
          metadata: description ? { description } : {},
        },
      ];
    }),
  );
}

function cachingOf(
  project: Project,
  task: Task,
  workspaceRoot: string,
): Pick<Target, 'cache' | 'inputs' | 'outputs'> & { env?: Record<string, string> } {
  const spell = (path: string): string => {
    const inProject = project.root !== workspaceRoot && isInside(project.root, path);
    return withSlashes(
      `${inProject ? '{projectRoot}' : '{workspaceRoot}'}/${relative(inProject ? project.root : workspaceRoot, path)}`,
    ).replace(/\/$/, '');
  };
  const translate = (files: TaskFiles, side: 'inputs' | 'outputs'): string[] =>
    new Globs(files[side] ?? [], files.cwd).patterns.flatMap(({ negated, base, glob }) => {
      const pattern = `${negated ? '!' : ''}${spell(base)}${glob && `/${glob}`}`;
      // To Nx, an input that names a folder does not take in what is below it.
      return side === 'outputs' || /\*$|\*\.[\w{},]+$/.test(glob)
        ? [pattern]
        : [pattern, `${pattern}/**/*`];
    });
  const needed = new Set([task]);
  for (const each of needed) for (const dep of each.deps) needed.add(dep);
  const recipes = [...needed].map(recipeOf);
  const own = recipes[0]?.files ?? [];
  const outputs = own.flatMap((files) => translate(files, 'outputs'));
  if (recipes.some(({ always }) => always))
    return { cache: false, ...(outputs.length > 0 && { outputs }) };
  const all = recipes.flatMap(({ files }) => files);
  // Nx applies an exclusion to the whole list, where it could hide another script's input.
  const patterns = all
    .flatMap((files) => translate(files, 'inputs'))
    .filter((pattern) => all.length === 1 || !pattern.startsWith('!'));
  const configs = [...project.files, ...(project.package ? [project.package.path] : [])].filter(
    (path) => isInside(workspaceRoot, path) && !path.includes('node_modules'),
  );
  const variables = new Set([
    ...Object.keys(project.config.env),
    ...recipes.flatMap((recipe) => recipe.variables),
  ]);
  return {
    cache: true,
    inputs: [
      ...new Set([...patterns, ...configs.map(spell)]),
      ...[...variables].map((env) => ({ env })),
      { dependentTasksOutputFiles: '**/*', transitive: true },
    ],
    outputs,
    // A config can build its commands from the environment, or from a package. Nx hashes a target's options.
    env: {
      RUNE_PLAN: digestOf(
        JSON.stringify([project.config.env, recipes.map(({ steps }) => steps)]).replaceAll(
          workspaceRoot,
          '',
        ),
      ),
    },
  };
}
