import { join } from 'node:path';
import { exists } from '@super-repo/core/files';
import type { Stack } from '../stack';
import { journalPath } from './path';

/** The repos that an atomic commit has not finished with. Usually there is no journal to load. */
export async function unfinishedRepos(stack: Stack): Promise<Map<string, 'commit' | 'push'>> {
  if (!exists(journalPath(stack))) return new Map();
  // One that is still running has left nothing for the user to do.
  const { ownerOf } = await import('@super-repo/core/lock');
  if (ownerOf(join(stack.stateDir, 'stack.lock'))?.purpose === 'super commit') return new Map();
  const { committing, unpushed } = (await (await import('./journal')).Journal.open(stack)).data;
  return new Map([
    ...unpushed.map(({ name }) => [name, 'push'] as const),
    ...(committing?.repos ?? []).map(({ name }) => [name, 'commit'] as const),
  ]);
}
