import { randomUUID } from 'node:crypto';
import { isInside, isRecord } from '@super-repo/core/files';
import type { Task, TaskFiles } from '@super-repo/core/scheduler';
import { variablesFromSettings } from '../project/manager/manager';
import type { Project } from '../project/project';
import { digestOf } from '../run/up-to-date/digest';
import { recipeOf } from '../run/up-to-date/recipe';
import { defaultEnvInputs, variablesNamedBy } from './environment';
import { hashCommand, hashDeclared } from './input-hash';
import { withLinkedInputs } from './linked-inputs';
import { inputPatterns, outputPatterns, type Roots, spell } from './patterns';
import { type Override, replacements } from './settings';

type Input =
  | string
  | { env: string }
  | { runtime: string }
  | { dependentTasksOutputFiles: string; transitive: true };

export interface Caching {
  cache: boolean;
  inputs?: Input[];
  outputs?: string[];
  /** Nx hashes these with the target, whatever its `inputs` are. */
  configurations?: Record<string, object>;
  env?: Record<string, string>;
}

interface Subject {
  task: Task;
  /** The dependencies that rune runs inside the target. Their outputs are restored with it. */
  inside: readonly Task[];
  overrides: readonly Override[];
  roots: Roots;
  projectOf(task: Task): Project;
}

/** What Nx needs to cache a target. The inputs of its dependencies count as its own. */
export function cachingOf({ task, inside, overrides, roots, projectOf }: Subject): Caching {
  const needed = new Set([task]);
  for (const each of needed) for (const dep of each.deps) needed.add(dep);
  const recipes = [...needed].map(recipeOf);
  const projects = [...new Set([...needed].map(projectOf))];
  const all = [...recipes.flatMap(({ files }) => files), ...projects.flatMap(defaultEnvInputs)];
  const outputsOf = (each: Task): string[] =>
    recipeOf(each).files.flatMap((files) => outputPatterns(files, roots));
  const outputs = [task, ...inside].flatMap(outputsOf);
  const variables = new Set([
    ...projects.flatMap(variablesNamedBy),
    ...recipes.flatMap((recipe) => recipe.variables),
  ]);
  // A config can build its commands from the environment or from a package. Nx hashes a target's
  // options, so a digest of the plan there makes Nx notice when the commands change.
  const plan = digestOf(
    JSON.stringify([
      projects.map(({ config, manager, owner }) => [
        config.env,
        variablesFromSettings(manager),
        owner?.manifest,
        config.path,
        config.expandEnv,
      ]),
      recipes.map(({ steps }) => steps),
    ]).replaceAll(roots.workspace, ''),
  );
  const cache = !recipes.some(({ always }) => always);
  const guard = guardOf(
    { cache, outputs: outputsOf(task), all, variables, plan },
    overrides,
    roots,
  );
  if (!cache) return { cache, ...(outputs.length > 0 && { outputs }), ...guard };
  const configs = projects
    .flatMap((project) => [...project.files, ...(project.package ? [project.package.path] : [])])
    .filter((path) => isInside(roots.workspace, path) && !path.includes('node_modules'));
  return {
    cache,
    inputs: [
      ...new Set([
        ...inputPatterns(withLinkedInputs(all, roots.workspace), roots),
        ...configs.map((path) => spell(path, roots)),
      ]),
      ...(all.some(({ inputs }) => inputs?.length)
        ? [{ runtime: hashCommand(all, roots.workspace) }]
        : []),
      ...[...variables].map((env) => ({ env })),
      { dependentTasksOutputFiles: '**/*', transitive: true },
    ],
    outputs,
    env: { RUNE_PLAN: plan },
    ...guard,
  };
}

interface Declared {
  cache: boolean;
  /** The target's own. A target that needs a dependency's outputs makes them again. */
  outputs: readonly string[];
  all: readonly TaskFiles[];
  variables: ReadonlySet<string>;
  plan: string;
}

/**
 * Where other settings replace ours, Nx would miss a change to what the scripts declare. So that is
 * hashed now, into the name of an empty configuration.
 */
function guardOf(
  { cache, outputs, all, variables, plan }: Declared,
  overrides: readonly Override[],
  roots: Roots,
): Pick<Caching, 'configurations'> {
  if (!cache && !overrides.some((each) => each.cache === true)) return {};
  const named = (digest: string): Caching['configurations'] & object => ({
    [`rune-${digest}`]: {},
  });
  // Nx would not restore all outputs, so it must never find a hit.
  if (replacements(overrides, 'outputs').some((list) => !covers(list, outputs, roots)))
    return { configurations: named(randomUUID()) };
  const isBlind =
    !cache ||
    replacements(overrides, 'inputs').length > 0 ||
    overrides.some(({ options }) => isRecord(options) && options.env);
  if (!isBlind) return {};
  const values = [...variables].map((name) => process.env[name]);
  // Nx loads a project's env files only when it runs a target.
  const envFiles =
    variables.size > 0
      ? [roots.project, roots.workspace].map((cwd) => ({
          cwd,
          inputs: ['.env*', '.*.env'],
          outputs: [],
        }))
      : [];
  return {
    configurations: named(
      digestOf(
        JSON.stringify([plan, values, hashDeclared([...all, ...envFiles], roots.workspace)]),
      ),
    ),
  };
}

function covers(list: readonly unknown[], outputs: readonly string[], roots: Roots): boolean {
  const resolve = (pattern: unknown): string =>
    String(pattern)
      .replace('{projectRoot}', () => spell(roots.project, { ...roots, project: roots.workspace }))
      .replace(/\/(\*\*(\/\*)?)?$/, '');
  const theirs = list.map(resolve);
  return outputs
    .filter((pattern) => !pattern.startsWith('!'))
    .map(resolve)
    .every((own) => theirs.some((other) => own === other || own.startsWith(`${other}/`)));
}
