import type { RunOptions } from '@super-repo/core/scheduler';
import type { EnvSources } from '../env/resolve';
import type { Messages } from './after-run';
import type { Results } from './verdict';

interface Settings extends Partial<Messages> {
  force?: boolean | undefined;
}

/** Creates the up-to-date check. Its code loads only when a script has `inputs`. */
export function createUpToDateCheck(
  sources: EnvSources,
  { force, note = () => {}, warn = () => {} }: Settings = {},
): NonNullable<RunOptions['checkUpToDate']> {
  const results: Results = new Map();
  return async (task, request, signal) =>
    (await import('./check')).checkUpToDate(
      { task, sources, request, results },
      { force, signal, note, warn },
    );
}
