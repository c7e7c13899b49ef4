import type { Interrupt } from '../process';
import type { Failure } from './events';

export type Halt =
  | { reason: 'signal'; interrupt: Interrupt }
  | { reason: 'timeout' | 'failure'; failure: Failure }
  | { reason: 'stop' };

/** A part of a run that can be stopped as one: the whole run, a task, an attempt, a `finally`. */
export class Zone {
  /** Set when the work in this zone must stop. */
  halt: Halt | undefined;
  private draining = false;
  private readonly listeners = new Set<(halt: Halt) => void>();
  /** Call when the zone's work is over. */
  readonly leave: () => void;

  /** A zone stops with its `parent`. Failures in it go to `report`. */
  constructor(
    readonly report: (failure: Failure) => void,
    private readonly parent?: Zone,
  ) {
    this.leave = parent?.onHalt((halt) => this.stop(halt)) ?? (() => {});
  }

  child(): Zone {
    return new Zone(this.report, this);
  }

  /** True when no new work may start in this zone. */
  get closed(): boolean {
    return this.draining || this.halt !== undefined || (this.parent?.closed ?? false);
  }

  /** Lets running work finish, but allows no new work to start. */
  drain(): void {
    this.draining = true;
  }

  stop(halt: Halt): void {
    if (this.halt) return;
    this.halt = halt;
    for (const listener of [...this.listeners]) listener(halt);
  }

  onHalt(listener: (halt: Halt) => void): () => void {
    if (this.halt) listener(this.halt);
    else this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Waits for `work`, or gives undefined as soon as the zone halts. */
  async unlessHalted<Value>(work: Promise<Value>): Promise<Value | undefined> {
    let stopListening = (): void => {};
    const halted = new Promise<undefined>((resolve) => {
      stopListening = this.onHalt(() => resolve(undefined));
    });
    return Promise.race([work, halted]).finally(stopListening);
  }

  async sleep(milliseconds: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await this.unlessHalted(
      new Promise((resolve) => {
        timer = setTimeout(resolve, milliseconds);
      }),
    );
    clearTimeout(timer);
  }
}
