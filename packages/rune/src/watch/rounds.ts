import { SuperRepoError } from '@super-repo/core/errors';
import { type RunResult, type Task, walkPlan } from '@super-repo/core/scheduler';
import { rewritePlan } from '../plan/rewrite';
import { type ExecuteOptions, execute, type Prepared } from '../run/execute';
import { recipeOf } from '../run/up-to-date/recipe';
import { waitingTask } from '../run/waiting-task';

interface Running {
  controller: AbortController;
  done: Promise<unknown>;
}

/** Runs one plan again and again. Its services live between rounds, each in a run of its own. */
export class Rounds {
  private readonly services = new Map<string, Running & { ready: Promise<void> }>();
  private readonly succeeded = new Set<string>();

  private readonly hasServices: boolean;
  private current: Running | undefined;

  constructor(
    private readonly prepared: Prepared,
    private readonly options: ExecuteOptions,
  ) {
    this.hasServices = [...walkPlan(prepared.plan)].some(
      (step) => step.kind === 'task' && step.ready,
    );
  }

  /** Stops the round under way, and the services among `affected`, or all of them. */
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

  /** Runs what has not succeeded since it was last affected. */
  run(): Promise<RunResult> {
    const plan = rewritePlan(this.prepared.plan, (task) => {
      if (task.ready) return waitingTask(task, (signal) => this.serve(task, signal));
      // A script with inputs is left to the up-to-date check, which also notices a deleted output.
      const isSettled =
        this.succeeded.has(task.name) && task.files?.inputs && recipeOf(task).always;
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

  /** Resolves when the service is ready, starting it if it does not run. */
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
        void done.then(() => reject(new SuperRepoError('it ended before it was ready')));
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
