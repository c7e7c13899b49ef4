import type { RunOptions } from '@super-repo/core/scheduler';
import type { EnvSources } from '../env/resolve';
import type { Results } from './verdict';

interface Settings {
  force?: boolean | undefined;
  note?: (text: string) => void;
}

/** Creates the up-to-date check. Its code loads only when a script has `inputs`. */
export function createUpToDateCheck(
  sources: EnvSources,
  { force, note = () => {} }: Settings = {},
): NonNullable<RunOptions['checkUpToDate']> {
  const results: Results = new Map();
  return async (task, request, signal) =>
    (await import('./check')).checkUpToDate(
      { task, sources, request, results },
      { force, signal, note },
    );
}
