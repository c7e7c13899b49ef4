import { createHook } from 'node:async_hooks';
import { SuperRepoError } from '@super-repo/core/errors';
import { FinalError } from '@super-repo/core/scheduler';

// All function steps share one `process.exitCode`, and Node does not let us intercept a write to
// it. So we look at it after every callback, and blame each function that could have set it.

/** One call of a function step. */
export interface Suspect {
  script: string;
  /** The function step that ran this one and is waiting for it. */
  caller: Suspect | undefined;
  failLate(error: unknown): void;
}

export class ExitCodeWatch {
  /** The functions that are running, each with the failure that it will end in. */
  private readonly running = new Map<Suspect, Error | undefined>();
  /** The exit code as we last left it. */
  private expected = process.exitCode;
  /** The program's own exit code, which is set aside while functions run. */
  private outer = process.exitCode;

  /** `current` gives the function whose code is running now, even if its step has ended. */
  constructor(private readonly current: () => Suspect | undefined) {
    createHook({ after: () => this.look() }).enable();
  }

  enter(step: Suspect): void {
    this.look();
    if (this.running.size === 0) this.outer = process.exitCode;
    this.running.set(step, undefined);
    this.reset(undefined);
  }

  /** Returns the failure that an exit code has caused for this function, if any. */
  leave(step: Suspect): Error | undefined {
    this.look();
    const fault = this.running.get(step);
    this.running.delete(step);
    this.reset(this.running.size === 0 ? this.outer : undefined);
    return fault;
  }

  /** Reports a failure of work that a function left running, which may set the exit code. */
  failLate(step: Suspect, error: unknown): void {
    step.failLate(error);
    this.expected = process.exitCode;
  }

  /** Blames whoever has changed the exit code since the last look. */
  look(): void {
    if (process.exitCode === this.expected) return;
    const fault = exitError(process.exitCode);
    const current = this.current();
    if (current && !this.running.has(current)) {
      // Work that a function left running can add a failure, but never clear one.
      this.reset(this.expected);
      if (fault) current.failLate(fault);
    } else if (this.running.size > 0) {
      const callers = new Set([...this.running.keys()].map(({ caller }) => caller));
      const suspects = [...this.running.keys()].filter(
        (step) => step === current || !callers.has(step),
      );
      // A function that runs alone keeps seeing its exit code, and may still take it back.
      if (suspects.length === 1) this.blame(suspects, fault);
      else {
        if (fault) this.blame(suspects, sharedError(suspects, fault.exitCode));
        this.reset(undefined);
      }
    }
    this.expected = process.exitCode;
  }

  private blame(suspects: readonly Suspect[], fault: Error | undefined): void {
    for (const step of suspects)
      if (!(this.running.get(step) instanceof FinalError)) this.running.set(step, fault);
  }

  private reset(code: typeof process.exitCode): void {
    process.exitCode = code;
    this.expected = process.exitCode;
  }
}

function sharedError(suspects: readonly Suspect[], exitCode: number): FinalError {
  const names = [...new Set(suspects.map(({ script }) => script))].join(', ');
  const error = new FinalError(
    `a function set the exit code ${exitCode}, and rune cannot tell which: those of ${names} ran together.`,
    {
      code: 'INVALID_CONFIG',
      hint: 'To fail one script only, throw an error or call process.exit().',
    },
  );
  return Object.assign(error, { exitCode });
}

/** The failure that an exit code stands for. Undefined if the code means success. */
export function exitError(code: unknown): SuperRepoError | undefined {
  const exitCode = Number(code ?? 0) & 255;
  return exitCode === 0
    ? undefined
    : Object.assign(
        new SuperRepoError(`its function set the exit code ${exitCode}`, {
          code: 'COMMAND_FAILED',
        }),
        { exitCode },
      );
}
