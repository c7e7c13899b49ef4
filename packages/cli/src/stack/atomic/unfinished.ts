import { join } from 'node:path';
import { exists } from '@super-repo/core/files';
import type { Stack } from '../stack';
import { journalPath } from './path';

/**
 * Lists the repos where an atomic commit is unfinished. Usually there is no journal, so the
 * journal's code is loaded only when the file exists.
 */
export async function unfinishedRepos(stack: Stack): Promise<Map<string, 'commit' | 'push'>> {
  if (!exists(journalPath(stack))) return new Map();
  // While `super commit` is still running, the user has nothing to finish.
  const { ownerOf } = await import('@super-repo/core/lock');
  if (ownerOf(join(stack.stateDir, 'stack.lock'))?.purpose === 'super commit') return new Map();
  const { committing, unpushed } = (await (await import('./journal')).Journal.open(stack)).data;
  const { pending } = await (await import('./unpushed')).checkUnpushed(stack, unpushed);
  return new Map([
    ...pending.map(({ name }) => [name, 'push'] as const),
    ...(committing?.repos ?? []).map(({ name }) => [name, 'commit'] as const),
  ]);
}
