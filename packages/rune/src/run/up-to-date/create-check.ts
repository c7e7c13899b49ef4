import type { RunOptions, Step } from '@super-repo/core/scheduler';
import { type EnvSources, sourcesOf } from '../env/sources';
import type { Messages } from './after-run';
import type { Checker } from './checker';

interface Settings extends Partial<Messages> {
  force?: boolean | undefined;
}

/** Creates the up-to-date check. Its code loads only when a script has `inputs` or `clean`. */
export function createUpToDateCheck(
  sources: EnvSources,
  plan: Step,
  { force, note = () => {}, warn = () => {} }: Settings = {},
): NonNullable<RunOptions['checkUpToDate']> {
  const startedAt = Date.now();
  let checker: Checker | undefined;
  return async (task, request, signal) => {
    const { Checker, checkUpToDate } = await import('./check');
    checker ??= new Checker(plan, { note, warn }, force, startedAt);
    return checkUpToDate(
      { task, sources: sourcesOf(sources, task.owner), request },
      checker,
      signal,
    );
  };
}
