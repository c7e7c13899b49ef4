import { AsyncLocalStorage } from 'node:async_hooks';
import { SuperRepoError } from '@super-repo/core/errors';

// Function steps run in rune's own process. This file makes `process.exit()` and uncaught errors
// end only the step that caused them.

interface Watched {
  /** Ends the step, as a success if `error` is undefined. Returns false if it had already ended. */
  end(error?: unknown): boolean;
  failLate(error: unknown): void;
}

const watched = new AsyncLocalStorage<Watched>();
/** Thrown in place of exiting, so that the code after `process.exit()` does not run. */
const EXITED = new Error('process.exit() has ended this step');
let installed = false;

/**
 * Runs `work`. Inside it, `process.exit()` ends only `work`, and a nonzero exit code or an uncaught
 * error makes it fail. An error thrown after `work` has ended goes to `failLate`.
 */
export function contain<Value>(
  work: () => Promise<Value>,
  failLate: Watched['failLate'],
): Promise<Value | undefined> {
  install();
  const codeBefore = process.exitCode;
  return new Promise((resolve, reject) => {
    let isOver = false;
    const end = (error?: unknown, value?: Value): boolean => {
      if (isOver) return false;
      isOver = true;
      const fault =
        error ?? (process.exitCode === codeBefore ? undefined : exited(process.exitCode));
      process.exitCode = codeBefore;
      if (fault === undefined) resolve(value);
      else reject(fault);
      return true;
    };
    watched.run({ end, failLate }, work).then(
      (value) => end(undefined, value),
      (error) => end(error ?? new Error('it threw nothing that could be shown')),
    );
  });
}

function exited(code: unknown): Error | undefined {
  const exitCode = Number(code ?? 0) & 255;
  return exitCode === 0
    ? undefined
    : Object.assign(new SuperRepoError(`its function set the exit code ${exitCode}`), { exitCode });
}

function install(): void {
  if (installed) return;
  installed = true;
  const { exit } = process;
  process.exit = (...given) => {
    if (watched.getStore()?.end(exited(given[0]))) throw EXITED;
    return exit.apply(process, given);
  };
  const onUncaught = (error: unknown): void => {
    if (error === EXITED) return;
    const step = watched.getStore();
    if (step) {
      if (!step.end(error)) step.failLate(error);
    } else if (process.listenerCount('uncaughtException') === 1) {
      // The error did not come from a step. Rethrow it, so that it ends the process as usual.
      process.off('uncaughtException', onUncaught);
      process.nextTick(() => {
        throw error;
      });
    }
  };
  process.on('uncaughtException', onUncaught);
}
