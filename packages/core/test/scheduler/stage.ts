import { onTestFinished, vi } from 'vitest';
import { runPlan } from '../../src/scheduler';
// The scheduler loads this on first use. Loaded now, it never makes a step wait for the disk.
import '../../src/scheduler/call';

export const serial = (...steps) => ({ kind: 'serial', steps });
export const independent = (...steps) => ({ kind: 'serial', steps, independent: true });
export const concurrent = (...steps) => ({ kind: 'concurrent', steps });
export const call = (work) => ({ kind: 'call', label: 'function', cwd: '.', call: work });
export const shell = (text, rest = {}) => ({
  kind: 'command',
  label: text,
  text,
  argv: ['/bin/sh', '-c', text],
  cwd: '.',
  ...rest,
});

/** Resolves when the scheduler has done all that it can do without a timer or a process. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** A stage for one test. Whatever still runs on it when the test ends is stopped. */
export function stage() {
  const created = new Stage();
  onTestFinished(() => created.close());
  return created;
}

/** Runs one plan, whose steps go on until the test finishes them or the scheduler stops them. */
export class Stage {
  /** The names of the steps, in the order in which they started. */
  started = [];
  /** The steps that were told to stop. */
  aborted = [];
  /** What each step was given when it last started. */
  contexts = {};
  events = [];
  /** Undefined until the run has ended. */
  result;
  done;
  private readonly open = new Set();
  private readonly controller = new AbortController();

  /** A `stubborn` step goes on when it is told to stop. */
  step = (name, { stubborn = false } = {}) =>
    call(
      (context) =>
        new Promise((resolve, reject) => {
          const entry = { name, resolve, reject };
          this.started.push(name);
          this.contexts[name] = context;
          this.open.add(entry);
          context.signal.addEventListener('abort', () => {
            this.aborted.push(name);
            if (!stubborn) this.take(name).reject(context.signal.reason);
          });
        }),
    );

  /** A task whose body is a step of the same name. */
  task = (name, rest = {}) => ({ kind: 'task', name, deps: [], body: this.step(name), ...rest });

  get running() {
    return [...this.open].map(({ name }) => name).sort();
  }

  /** How each task last ended. */
  get statuses() {
    return Object.fromEntries(this.eventsOf('task-end').map(({ name, status }) => [name, status]));
  }

  eventsOf(type) {
    return this.events.filter((event) => event.type === type);
  }

  async start(plan, options = {}) {
    this.done = runPlan(plan, {
      environment: ({ within, changes, about, outcome }) =>
        Object.assign(
          {},
          ...within.map(({ env }) => env),
          changes,
          about,
          outcome && { OUTCOME: outcome },
        ),
      onEvent: (event) => this.events.push(event),
      signal: this.controller.signal,
      ...options,
    }).then((result) => {
      this.result = result;
      return result;
    });
    await settle();
  }

  /** Lets the steps succeed, one after another. */
  async finish(...names) {
    for (const name of names) await this.give(name, undefined);
  }

  /** Ends a step by returning another. */
  async give(name, next) {
    this.take(name).resolve(next);
    await settle();
  }

  async fail(name, error = new Error(`${name} broke`)) {
    this.take(name).reject(error);
    await settle();
  }

  async abort() {
    this.controller.abort();
    await settle();
  }

  /** Puts the test in charge of time. Call it before `start`. */
  stopClock() {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  }

  async wait(milliseconds) {
    vi.advanceTimersByTime(milliseconds);
    await settle();
  }

  async close() {
    vi.useRealTimers();
    if (!this.result) await this.abort();
    while (this.open.size > 0) await this.finish(this.running[0]);
  }

  private take(name) {
    const entry = [...this.open].find((each) => each.name === name);
    if (!entry) throw new Error(`"${name}" is not running. These are: ${this.running.join(', ')}`);
    this.open.delete(entry);
    return entry;
  }
}
