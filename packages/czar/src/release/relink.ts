import type { Journal } from './journal';
import type { Host, ReleaseRow } from './types';

/** Restores the links, after a failure too. After Ctrl-C, that is left to the next run. */
export async function relink(
  host: Host,
  journal: Journal,
  rows: readonly ReleaseRow[],
): Promise<void> {
  const unlinked = journal.data.repos.filter(({ isUnlinked }) => isUnlinked);
  if (unlinked.length === 0 || host.signal?.aborted) return;
  const faults = await host.relink?.(unlinked.map(({ name }) => name));
  for (const progress of unlinked) {
    const fault = faults?.get(progress.name);
    if (fault)
      rows
        .find(({ name }) => name === progress.name)
        ?.warnings.push(`Its links are not restored: ${fault}`);
    else journal.update(progress, { isUnlinked: false });
  }
}
