import { SuperRepoError } from '@super-repo/core/errors';
import { type RunResult, type Task, tasksIn } from '@super-repo/core/scheduler';
import { rewritePlan } from '../plan/rewrite';
import { type ExecuteOptions, execute, type Prepared } from '../run/execute';
import { recipeOf } from '../run/up-to-date/recipe';
import { waitingTask } from '../run/waiting-task';

interface Running {
  controller: AbortController;
  done: Promise<unknown>;
}

/**
 * Runs one plan again and again; each run is a round. Every service runs separately, so that it can
 * stay up between rounds.
 */
export class Rounds {
  private readonly services = new Map<string, Running & { ready: Promise<void> }>();
  private readonly succeeded = new Set<string>();

  private readonly hasServices: boolean;
  private current: Running | undefined;

  constructor(
    private readonly prepared: Prepared,
    private readonly options: ExecuteOptions,
  ) {
    this.hasServices = tasksIn(prepared.plan).some(({ ready }) => ready);
  }

  /**
   * Stops the current round and the services named in `affected`. Without it, stops every service.
   */
  async stop(affected?: ReadonlySet<string>): Promise<void> {
    this.current?.controller.abort();
    await this.current?.done;
    for (const name of affected ?? []) this.succeeded.delete(name);
    const services = [...this.services]
      .filter(([name]) => affected?.has(name) ?? true)
      .map(([, service]) => service);
    for (const { controller } of services) controller.abort();
    await Promise.all(services.map(({ done }) => done));
  }

  /** Starts a round. Scripts with `inputs` are skipped if no change affected their last success. */
  run(): Promise<RunResult> {
    const plan = rewritePlan(this.prepared.plan, (task) => {
      if (task.ready) return waitingTask(task, (signal) => this.serve(task, signal));
      // The up-to-date check skips most scripts with inputs, and also notices a deleted output.
      // Skip here only those that the check would always run, such as a script with a function
      // step. In a workspace, that includes a script without inputs in a package with no change.
      const isSettled =
        this.succeeded.has(task.name) &&
        (task.files?.inputs || task.owner) &&
        recipeOf(task).always;
      return isSettled ? { kind: 'task', name: task.name, deps: task.deps } : task;
    });
    const controller = new AbortController();
    const done = execute({ ...this.prepared, plan }, this.options, {
      signal: controller.signal,

      concurrent: this.hasServices,
      onEvent: (event) =>
        event.type === 'task-end' && event.status === 'succeeded' && this.succeeded.add(event.name),
    });
    this.current = { controller, done };
    return done;
  }

  /** Starts the service if it is not running, and resolves when it is ready. */
  private serve(task: Task, signal: AbortSignal): Promise<void> {
    let service = this.services.get(task.name);
    if (!service) {
      const controller = new AbortController();
      let announce = (): void => {};
      const onEvent = ({ type }: { type: string }): unknown =>
        type === 'service-ready' && announce();
      const done = execute({ ...this.prepared, plan: { ...task, deps: [] } }, this.options, {
        signal: controller.signal,
        concurrent: true,
        onEvent,
      }).finally(() => this.services.delete(task.name));
      const ready = new Promise<void>((resolve, reject) => {
        announce = resolve;
        void done.then(() =>
          reject(new SuperRepoError('it ended before it was ready', { code: 'COMMAND_FAILED' })),
        );
      });
      service = { controller, done, ready };
      this.services.set(task.name, service);
    }
    return Promise.race([
      service.ready,
      new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve())),
    ]);
  }
}
