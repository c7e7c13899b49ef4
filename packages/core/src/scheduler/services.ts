import { formatDuration } from '../terminal';
import { dependencyScope, refuseCycle, startTask } from './executions';
import { type Readiness, type Task, walkPlan } from './plan';
import { createProbe } from './readiness';
import {
  CANCELLED,
  fail,
  OK,
  type Result,
  type Run,
  type Scope,
  type Services,
  type TaskRun,
} from './scope';
import { Zone } from './zone';

interface Service {
  zone: Zone;
  execution: TaskRun;
  ready: Promise<Result>;
  /** The zones of the tasks that use it now. */
  users: Set<Zone>;
  /** The service was run by name, so it stays up even when no task needs it. */
  kept: boolean;
}

export class ServicePool implements Services {
  private readonly live = new Map<string, Service>();
  /** For each service, the tasks of the plan that need it and have not ended. */
  private readonly expected = new Map<string, Set<string>>();

  constructor(private readonly run: Run) {
    for (const step of walkPlan(run.plan)) {
      if (step.kind !== 'task' || run.tasks.get(step.name)?.result) continue;
      for (const { name, ready } of step.deps) {
        if (ready) this.expected.set(name, (this.expected.get(name) ?? new Set()).add(step.name));
      }
    }
  }

  get running(): number {
    return [...this.live.values()].filter(({ execution }) => !execution.result).length;
  }

  async need(task: Task, scope: Scope): Promise<Result> {
    const service = await this.start(task, scope);
    service.users.add(scope.zone);
    const ended = service.execution.result;
    const result =
      refuseCycle(service.execution, scope) ??
      ended ??
      (await scope.zone.unlessHalted(service.ready));
    return result ?? CANCELLED;
  }

  async keepUp(task: Task, scope: Scope): Promise<Result> {
    const service = await this.start(task, scope);
    service.kept = true;
    const stopListening = scope.zone.onHalt(() => {
      service.kept = false;
      if (service.users.size === 0) void this.stop(service);
    });
    return service.execution.done.finally(stopListening);
  }

  async release(task: Task, zone: Zone): Promise<void> {
    await Promise.all(
      task.deps.map(async ({ name }) => {
        this.expected.get(name)?.delete(task.name);
        const service = this.live.get(name);
        service?.users.delete(zone);
        const awaited = !this.run.root.closed && this.expected.get(name)?.size;
        if (service && service.users.size === 0 && !service.kept && !awaited)
          await this.stop(service);
      }),
    );
  }

  /**
   * Stops the services that have no users. As each ends, it releases the services that it needs.
   */
  async stopAll(): Promise<void> {
    this.expected.clear();
    await Promise.all(
      [...this.live.values()].map((service) => service.users.size === 0 && this.stop(service)),
    );
  }

  private async stop({ zone, execution }: Service): Promise<void> {
    const { halt } = this.run.root;
    zone.stop(halt?.reason === 'signal' ? halt : { reason: 'stop' });
    await execution.done;
  }

  private async start(task: Task, from: Scope): Promise<Service> {
    const known = this.live.get(task.name);
    const wasStopped = known?.zone.halt && known.zone.halt.reason !== 'failure';
    if (known && !wasStopped && known.execution.result?.status !== 'ok') return known;
    if (known && !known.execution.result)
      return known.execution.done.then(() => this.start(task, from));

    // The zone has no parent, so the service stays up when the run is halted. The `finally` of a
    // task that needs the service can then still reach it.
    const zone = new Zone(from.base.report);
    let announce: (result: Result) => void = () => {};
    const ready = new Promise<Result>((resolve) => {
      announce = resolve;
    });
    const scope = { ...dependencyScope(from), zone, concurrent: true, capped: false };
    const execution = startTask(task, scope, false, {
      around: (inner, body) => this.serve(service, task.ready as Readiness, inner, body, announce),
    });
    const service: Service = { zone, execution, ready, users: new Set(), kept: false };
    void execution.done.then((result) => announce(result.status === 'ok' ? CANCELLED : result));
    this.live.set(task.name, service);
    return service;
  }

  private async serve(
    service: Service,
    readiness: Readiness,
    scope: Scope,
    body: (scope: Scope) => Promise<Result>,
    announce: (result: Result) => void,
  ): Promise<Result> {
    const refuse = (message: string): Result =>
      fail(scope, { kind: 'service', code: 'COMMAND_FAILED', exitCode: 1, message });
    const probe = createProbe(readiness);
    // Refuse if something already answers. Dependents would run against it, and it may be an old
    // build.
    if (await probe.check())
      return refuse(`cannot start: ${probe.target} is already in use. Stop what is using it`);

    const startedAt = Date.now();
    const zone = scope.zone.child();
    let late: Result | undefined;
    const watching = (async () => {
      while (!zone.halt && !(await probe.check())) {
        if (Date.now() - startedAt < readiness.timeoutMs) await zone.sleep(25);
        else {
          late = refuse(
            `was not ready after ${formatDuration(readiness.timeoutMs)}: waited for ${probe.target}`,
          );
          zone.stop({ reason: 'stop' });
        }
      }
      if (zone.halt) return;
      this.run.emit({
        type: 'service-ready',
        name: service.execution.name,
        durationMs: Date.now() - startedAt,
      });
      announce(OK);
    })();
    let result = await body({ ...scope, zone, tap: probe.tap });
    zone.stop({ reason: 'stop' });
    zone.leave();
    await watching;

    const needed = service.users.size > 0 || !service.kept;
    if (result.status === 'ok' && needed)
      result = refuse('is a service, and ended while it was still needed');
    result = late ?? result;
    if (result.status === 'failed') {
      announce(result);
      for (const user of service.users) user.stop({ reason: 'failure', failure: result.failure });
    }
    return result;
  }
}
