import { availableParallelism } from 'node:os';
import { findPackageJson } from '@super-repo/core/config';
import { didYouMean, SuperRepoError } from '@super-repo/core/errors';
import { isRecord } from '@super-repo/core/files';
import { Git } from '@super-repo/core/git';
import { mapLimited, type Step, type Task } from '@super-repo/core/scheduler';
import { isPresent } from '../stack/checkout';
import { inDependencyOrder } from '../stack/order';
import { type Choice, selectRepos } from '../stack/select';
import type { Repo, Stack } from '../stack/stack';
import { stackStatus } from '../stack/status/status';
import { stepsFor, type Target } from './commands';

export interface RunPlan {
  repos: Repo[];
  tasks: Task[];
  /** Maps a repo's name to the reason why nothing runs in it. */
  skipped: Map<string, string>;
}

/**
 * `dev` starts servers and watchers, which never end. They must not wait for their dependencies or
 * for a free job slot.
 */
export function runsForever(target: Target): boolean {
  return 'name' in target && target.name === 'dev';
}

export async function planRun(
  stack: Stack,
  target: Target,
  options: Choice & { changed?: boolean | undefined },
): Promise<RunPlan> {
  const repos = selectRepos(stack, options, true);
  const affected = options.changed ? await findAffected(stack) : undefined;
  const skipped = new Map<string, string>();
  const bodies = new Map<string, Step>();
  await mapLimited(repos, 2 * availableParallelism(), async (repo) => {
    try {
      if (!isPresent(repo)) return skipped.set(repo.name, 'not cloned');
      if (affected && !affected.has(repo.name)) return skipped.set(repo.name, 'no changes');
      const steps = await stepsFor(stack, repo, target);
      return steps.length > 0
        ? bodies.set(repo.name, { kind: 'serial', steps })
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
  if (bodies.size === 0 && ![...skipped.values()].includes('no changes'))
    throw await nothingToRun(stack, target, skipped);
  // If nothing runs in a repo, its dependents wait for that repo's own dependencies instead.
  const standsFor = new Map<string, Task[]>();
  const tasks: Task[] = [];
  for (const { name, dependsOn } of inDependencyOrder(stack.repos)) {
    const deps = runsForever(target)
      ? []
      : [...new Set(dependsOn.flatMap((other) => standsFor.get(other) ?? []))];
    const body = bodies.get(name);
    const own: Task[] = body ? [{ kind: 'task', name, deps, body, once: true }] : [];
    tasks.push(...own);
    standsFor.set(name, body ? own : deps);
  }
  return { repos, tasks, skipped };
}

/** The repos with local changes or unpushed commits, and all that depend on them. */
async function findAffected(stack: Stack): Promise<Set<string>> {
  const affected = new Set<string>();
  for (const row of await stackStatus(stack)) {
    const { name, path, commit, ahead, push, pinned, error } = row;
    const edits = row.staged + row.changed + row.untracked + row.conflicts + row.hidden;
    const isUnpushed = async (): Promise<boolean> => {
      if (ahead !== null || commit === null) return Boolean(ahead || push?.ahead);
      const published = pinned ? ['--remotes', '--tags'] : ['--remotes'];
      return (await Git.at(path).run(['rev-list', '-1', 'HEAD', '--not', ...published])) !== '';
    };
    if (error || edits > 0 || (await isUnpushed())) affected.add(name);
  }
  for (const { name, dependsOn } of inDependencyOrder(stack.repos))
    if (dependsOn.some((other) => affected.has(other))) affected.add(name);
  return affected;
}

async function nothingToRun(
  stack: Stack,
  target: Target,
  skipped: Map<string, string>,
): Promise<SuperRepoError> {
  if (skipped.size === 0)
    return new SuperRepoError('There is no stack repo to run in.', {
      hint: 'Add one to "repos" in the config.',
    });
  if (!('name' in target) || [...skipped.values()].every((reason) => reason === 'not cloned'))
    return new SuperRepoError('No repo is cloned yet.', { hint: 'Run "super pull".' });
  const known = [stack.config, ...stack.repos].flatMap(({ commands }) =>
    Object.keys(commands ?? {}),
  );
  for (const { path } of stack.repos.filter(({ name }) => skipped.get(name)?.startsWith('no "'))) {
    const { scripts } = (await findPackageJson(path).catch(() => undefined))?.data ?? {};
    if (isRecord(scripts)) known.push(...Object.keys(scripts));
  }
  return new SuperRepoError(`No repo has a command or a script "${target.name}".`, {
    hint:
      didYouMean(
        target.name,
        known.filter((name) => name !== target.name),
      ) ?? 'Add it to "commands" in the config, or to the scripts of a repo.',
  });
}
