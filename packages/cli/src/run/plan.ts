import { availableParallelism } from 'node:os';
import { findPackageJson } from '@super-repo/core/config';
import { didYouMean, SuperRepoError } from '@super-repo/core/errors';
import { isRecord } from '@super-repo/core/files';
import { inDependencyOrder } from '@super-repo/core/order';
import { mapLimited, type Step, type Task } from '@super-repo/core/scheduler';
import { isPresent } from '../stack/checkout';
import { type Graph, readGraph, warningsOf, withDependents } from '../stack/graph';
import { type Choice, selectRepos } from '../stack/select';
import type { Repo, Stack } from '../stack/stack';
import { stepsFor, type Target } from './commands';
import { RunLinks } from './links';

export interface PlanOptions extends Choice {
  /** Only repos with local changes or unpushed commits, and their dependents. */
  changed?: boolean | undefined;
  /** Only repos whose files differ from this branch, tag or commit, and their dependents. */
  since?: string | undefined;
  /** Start every repo at once, as for `dev`. */
  parallel?: boolean | undefined;
  /** Called with a line for the user, such as a warning. */
  onNote?: ((text: string) => void) | undefined;
}

export interface RunPlan {
  repos: Repo[];
  tasks: Task[];
  /** Maps a repo's name to the reason why nothing runs in it. */
  skipped: Map<string, string>;
  links: RunLinks;
}

/**
 * `dev` starts servers and watchers, which never end. They must not wait for their dependencies or
 * for a free job slot.
 */
export function runsForever(target: Target, { parallel = false }: PlanOptions): boolean {
  return parallel || ('name' in target && target.name === 'dev');
}

/**
 * Whether a script's name says that it may never end. Only `dependsOn` makes a repo wait for it.
 */
export function mayRunForever(target: Target): boolean {
  return 'name' in target && /(^|[:-])(dev|start|serve|watch)($|[:-])/.test(target.name);
}

export async function planRun(
  stack: Stack,
  target: Target,
  options: PlanOptions,
): Promise<RunPlan> {
  const repos = selectRepos(stack, options, true);
  const graph = await readGraph(stack);
  const affected = await findAffected(stack, graph, options);
  const links = new RunLinks(stack, graph.siblings, options);
  const skipped = new Map<string, string>();
  const bodies = new Map<string, Step>();
  await mapLimited(repos, 2 * availableParallelism(), async (repo) => {
    try {
      if (!isPresent(repo)) return skipped.set(repo.name, 'not cloned');
      if (affected && !affected.has(repo.name)) return skipped.set(repo.name, 'no changes');
      const steps = await stepsFor(stack, repo, target);
      return steps.length > 0
        ? bodies.set(repo.name, { kind: 'serial', steps: links.around(repo, target, steps) })
        : skipped.set(repo.name, `no "${'name' in target && target.name}"`);
    } catch (error) {
      if (!(error instanceof SuperRepoError)) throw error;
      return bodies.set(repo.name, {
        kind: 'call',
        label: repo.name,
        cwd: stack.root,
        call: () => Promise.reject(error),
      });
    }
  });
  if (bodies.size === 0) {
    const unchanged = repos.filter((repo) => isPresent(repo) && affected?.has(repo.name) === false);
    if (!(await isInAny(stack, unchanged, target))) throw await nothingToRun(stack, target, repos);
    options.onNote?.(nothingPicked(options));
  }
  const isUnordered = runsForever(target, options);
  const { order, waitsFor } = mayRunForever(target) ? declaredOrder(stack) : graph;
  if (!isUnordered && order === graph.order)
    for (const text of warningsOf(graph)) options.onNote?.(`warning: ${text}`);
  // If nothing runs in a repo, its dependents wait for that repo's own dependencies instead.
  const standsFor = new Map<string, Task[]>();
  const tasks: Task[] = [];
  for (const { name } of order) {
    const others = isUnordered ? [] : (waitsFor.get(name) ?? []);
    const deps = [...new Set(others.flatMap((other) => standsFor.get(other) ?? []))];
    const body = bodies.get(name);
    const own: Task[] = body ? [{ kind: 'task', name, deps, body, once: true }] : [];
    tasks.push(...own);
    standsFor.set(name, body ? own : deps);
  }
  return { repos, tasks, skipped, links };
}

/** The repos that `--changed` and `--since` pick, with their dependents. Undefined without them. */
async function findAffected(
  stack: Stack,
  graph: Graph,
  { changed, since, onNote }: PlanOptions,
): Promise<Set<string> | undefined> {
  if (!changed && since === undefined) return undefined;
  const { findChanged, findDiffering } = await import('./affected');
  return withDependents(graph, [
    ...(changed ? await findChanged(stack) : []),
    ...(since === undefined ? [] : await findDiffering(stack, since, onNote)),
  ]);
}

function declaredOrder({ repos }: Stack): Pick<Graph, 'order' | 'waitsFor'> {
  return {
    order: inDependencyOrder(repos),
    waitsFor: new Map(repos.map(({ name, dependsOn }) => [name, dependsOn])),
  };
}

/** A mistyped name must be an error even when no repo is picked. */
async function isInAny(stack: Stack, repos: readonly Repo[], target: Target): Promise<boolean> {
  for (const repo of repos) if ((await stepsFor(stack, repo, target)).length > 0) return true;
  return false;
}

function nothingPicked({ changed, since }: PlanOptions): string {
  const reasons = [changed && 'has local work', since !== undefined && `differs from ${since}`];
  return `Nothing to run: no repo that has this command ${reasons.filter(Boolean).join(' or ')}.`;
}

async function nothingToRun(
  stack: Stack,
  target: Target,
  repos: readonly Repo[],
): Promise<SuperRepoError> {
  const cloned = repos.filter(isPresent);
  if (repos.length === 0)
    return new SuperRepoError('There is no stack repo to run in.', {
      code: 'NOTHING_TO_DO',
      hint: 'Add one to "repos" in the config.',
    });
  if (!('name' in target) || cloned.length === 0)
    return new SuperRepoError('No repo is cloned yet.', {
      code: 'NOT_CLONED',
      hint: 'Run "super pull".',
    });
  const known = [stack.config, ...stack.repos].flatMap(({ commands }) =>
    Object.keys(commands ?? {}),
  );
  for (const { path } of cloned) {
    const { scripts } = (await findPackageJson(path).catch(() => undefined))?.data ?? {};
    if (isRecord(scripts)) known.push(...Object.keys(scripts));
  }
  return new SuperRepoError(`No repo has a command or a script "${target.name}".`, {
    code: 'NOT_FOUND',
    hint:
      didYouMean(
        target.name,
        known.filter((name) => name !== target.name),
      ) ?? 'Add it to "commands" in the config, or to the scripts of a repo.',
  });
}
