import { SuperRepoError } from '@super-repo/core/errors';
import { ensureStateFolder } from '@super-repo/core/files';
import { ownerOf, tryLock } from '@super-repo/core/lock';
import { ownName, type Step, type Task, tasksIn } from '@super-repo/core/scheduler';
import { formatDuration } from '@super-repo/core/terminal';
import { namedTasks, rewritePlan } from '../plan/rewrite';
import type { Project } from '../project/project';
import type { Prepared } from '../run/execute';
import { usedDeps } from '../run/up-to-date/recipe';
import { recordPath, stateFolder } from '../run/up-to-date/record';
import { waitingTask } from '../run/waiting-task';

/** Returns the dependencies that can be Nx targets. One with arguments cannot, so rune runs it. */
export function targetDeps(task: Task): Task[] {
  return usedDeps(task).filter(({ once }) => once !== false);
}

/**
 * Rewrites a plan for `--no-deps` and for Nx. Another tool has started the dependencies, so rune
 * leaves them out and only waits for those that are services to be ready. `isStarted` picks them,
 * if that tool may not have started all.
 */
export function withoutDependencies(
  { project, plan }: Prepared,
  isStarted?: (task: Task) => boolean,
): Step {
  const named = namedTasks(plan);
  const outside = new Set(named.flatMap(targetDeps));
  for (const task of outside) for (const dep of targetDeps(task)) outside.add(dep);
  // With -r, the named scripts keep their order.
  const inOrder = new Set(named.flatMap(({ name, owner }) => (owner?.prefix ? name : [])));
  const all = isStarted ? tasksIn(plan) : [...outside];
  const names = new Set(
    all
      .filter((task) => !inOrder.has(task.name) && (isStarted?.(task) ?? true))
      .map(({ name }) => name),
  );
  const running = [...named, ...[...outside].filter(({ name }) => !names.has(name))];
  const direct = new Set(running.flatMap(({ deps }) => deps.map(({ name }) => name)));
  const standIn = (dep: Task): Task[] => {
    if (!names.has(dep.name)) return [dep];
    return dep.ready && direct.has(dep.name)
      ? [waitingTask({ name: dep.name, deps: [] }, (signal) => awaitService(project, dep, signal))]
      : [];
  };
  // rune cannot know what those dependencies did, so a script that has any is never skipped, and
  // never recorded as up to date. Nor is Nx's own target, since Nx has decided that it must run.
  const forced = new Set(isStarted ? named.map(({ name }) => name) : []);
  return rewritePlan(plan, (task) => {
    const isForced = usedDeps(task).length > 0 || forced.has(task.name);
    return {
      ...task,
      deps: task.deps.flatMap(standIn),
      files: task.files && isForced ? { ...task.files, isForced } : task.files,
    };
  });
}

/**
 * Tells dependents in other processes that a service is ready, by taking a lock that lasts as long
 * as this process.
 */
export function announceReady(project: Project, task: Task): void {
  tryLock(markOf(project, task, 'ready'), `rune ${task.name}`);
}

async function awaitService(project: Project, task: Task, signal: AbortSignal): Promise<void> {
  const { name, ready } = task;
  const mark = markOf(project, task, 'ready');
  const timeoutMs = ready?.timeoutMs ?? 0;
  for (const deadline = Date.now() + timeoutMs; !ownerOf(mark) && !signal.aborted; ) {
    if (Date.now() > deadline)
      throw new SuperRepoError(`it was not ready after ${formatDuration(timeoutMs)}.`, {
        code: 'TIMED_OUT',
        hint: `Start it with "rune --no-deps ${name}"`,
      });
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

/** The path of a file through which rune processes tell each other about a script. */
export function markOf(project: Project, task: Task, extension: string): string {
  const { root } = task.owner ?? project;
  ensureStateFolder(stateFolder(root));
  return `${recordPath(root, ownName(task), '')}.${extension}`;
}
