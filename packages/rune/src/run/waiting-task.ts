import type { Task } from '@super-repo/core/scheduler';

/** A task that only waits for `work`. */
export function waitingTask(
  { name, deps }: Pick<Task, 'name' | 'deps'>,
  work: (signal: AbortSignal) => Promise<void>,
): Task {
  return {
    kind: 'task',
    name,
    deps,
    body: {
      kind: 'call',
      label: '',
      cwd: process.cwd(),
      call: ({ signal }) => work(signal).then(() => undefined),
    },
  };
}
