import { SuperRepoError } from '@super-repo/core/errors';
import { ensureStateFolder } from '@super-repo/core/files';
import { ownerOf, tryLock } from '@super-repo/core/lock';
import type { Step, Task } from '@super-repo/core/scheduler';
import { formatDuration } from '@super-repo/core/terminal';
import { namedTasks, rewritePlan } from '../plan/rewrite';
import type { Project } from '../project/project';
import { recordPath, stateFolder } from '../run/up-to-date/record';
import { waitingTask } from '../run/waiting-task';

/** Returns the dependencies that are Nx targets. One with arguments is not, so rune runs it. */
export function targetDeps(project: Project, { deps }: Task): Task[] {
  return deps.filter(({ name }) => project.scripts.find(name));
}

/**
 * Rewrites a plan for `--no-deps` and for Nx. Another tool has started the dependencies, so rune
 * leaves them out and only waits for those that are services to be ready. `started` names them, if
 * that tool may not have started all.
 */
export function withoutDependencies(
  project: Project,
  plan: Step,
  started?: ReadonlySet<string>,
): Step {
  const outside = new Set(namedTasks(plan).flatMap((task) => targetDeps(project, task)));
  for (const task of outside) for (const dep of targetDeps(project, task)) outside.add(dep);
  const names = started ?? new Set([...outside].map(({ name }) => name));
  const running = [...namedTasks(plan), ...[...outside].filter(({ name }) => !names.has(name))];
  const direct = new Set(running.flatMap(({ deps }) => deps.map(({ name }) => name)));
  const standIn = (dep: Task): Task[] => {
    if (!names.has(dep.name)) return [dep];
    return dep.ready && direct.has(dep.name)
      ? [waitingTask({ name: dep.name, deps: [] }, (signal) => awaitService(project, dep, signal))]
      : [];
  };
  // rune cannot know what those dependencies did, so it drops `files` from a script with
  // dependencies. That script is then never skipped, and never recorded as up to date. Nor is
  // Nx's own target skipped, since Nx has decided that it must run.
  const forced = new Set(started ? namedTasks(plan).map(({ name }) => name) : []);
  return rewritePlan(plan, (task) => ({
    ...task,
    deps: task.deps.flatMap(standIn),
    files: task.deps.length > 0 || forced.has(task.name) ? undefined : task.files,
  }));
}

/**
 * Tells dependents in other processes that a service is ready, by taking a lock that lasts as long
 * as this process.
 */
export function announceReady({ root }: Project, name: string): void {
  ensureStateFolder(stateFolder(root));
  tryLock(readyMark(root, name), `rune ${name}`);
}

async function awaitService(
  { root }: Project,
  { name, ready }: Task,
  signal: AbortSignal,
): Promise<void> {
  const timeoutMs = ready?.timeoutMs ?? 0;
  for (
    const deadline = Date.now() + timeoutMs;
    !ownerOf(readyMark(root, name)) && !signal.aborted;
  ) {
    if (Date.now() > deadline)
      throw new SuperRepoError(`it was not ready after ${formatDuration(timeoutMs)}.`, {
        hint: `Start it with "rune --no-deps ${name}"`,
      });
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}

function readyMark(root: string, name: string): string {
  return `${recordPath(root, name, '')}.ready`;
}
