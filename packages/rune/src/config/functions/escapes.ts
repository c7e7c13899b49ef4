import { AsyncLocalStorage } from 'node:async_hooks';
import { FinalError } from '@super-repo/core/scheduler';
import { isCommandRunning } from '@super-repo/core/terminal';
import { ExitCodeWatch, exitError, type Suspect } from './exit-code';

// Function steps run in rune's own process. This file makes `process.exit()` and uncaught errors
// end only the step that caused them.

interface Watched extends Suspect {
  /** Ends the step, as a success if `error` is undefined. Returns false if it had already ended. */
  end(error?: unknown): boolean;
  /** The function has called `process.exit()`. In a process of its own, nothing more would run. */
  hasExited?: boolean;
}

const watched = new AsyncLocalStorage<Watched>();
/** Thrown in place of exiting, so that the code after `process.exit()` does not run. */
const EXITED = new Error('process.exit() has ended this step');
let exitCodes: ExitCodeWatch | undefined;

/**
 * Runs `work`. Inside it, `process.exit()` ends only `work`, and a nonzero exit code or an uncaught
 * error makes it fail. An error thrown after `work` has ended goes to `failLate`.
 */
export function contain<Value>(
  script: string,
  work: () => Promise<Value>,
  failLate: Watched['failLate'],
): Promise<Value | undefined> {
  exitCodes ??= install();
  return new Promise((resolve, reject) => {
    let isOver = false;
    const end = (error?: unknown, value?: Value): boolean => {
      if (isOver) return false;
      isOver = true;
      const blamed = exitCodes?.leave(step);
      const fault = blamed instanceof FinalError ? blamed : (error ?? blamed);
      if (fault === undefined) resolve(value);
      else reject(fault);
      return true;
    };
    const step: Watched = { script, caller: watched.getStore(), end, failLate };
    exitCodes?.enter(step);
    const working = watched.run(step, () => {
      const started = work();
      exitCodes?.look();
      return started;
    });
    working.then(
      // Node reports a promise that was rejected and not awaited only at the end of this turn.
      (value) => setImmediate(() => end(undefined, value)),
      (error) => end(error ?? new Error('it threw nothing that could be shown')),
    );
  });
}

function install(): ExitCodeWatch {
  const { exit } = process;
  process.exit = (...given) => {
    const step = watched.getStore();
    const fault = exitError(given[0]);
    if (!step) return exit.apply(process, given);
    if (!step.end(fault)) {
      // Once all scripts have ended, work that a function left running may end the process.
      if (!isCommandRunning()) return exit.call(process, process.exitCode || given[0]);
      if (fault && !step.hasExited) exitCodes?.failLate(step, fault);
    }
    step.hasExited = true;
    throw EXITED;
  };
  const onUncaught = (error: unknown): void => {
    if (error === EXITED) return;
    const step = watched.getStore();
    if (step) {
      if (!step.end(error)) exitCodes?.failLate(step, error);
    } else if (process.listenerCount('uncaughtException') === 1) {
      // The error did not come from a step. Rethrow it, so that it ends the process as usual.
      process.off('uncaughtException', onUncaught);
      process.nextTick(() => {
        throw error;
      });
    }
  };
  process.on('uncaughtException', onUncaught);
  return new ExitCodeWatch(() => watched.getStore());
}
