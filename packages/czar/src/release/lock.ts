import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { tryLock } from '@super-repo/core/lock';
import type { Host, Member } from './types';

/** Keeps `czar release` and `super release` out of each other's repos. Gives the way to unlock. */
export async function lock(host: Host, members: readonly Member[]): Promise<() => void> {
  const held: (() => void)[] = [];
  const unlock = (): void => {
    for (const each of held) each();
  };
  for (const { name, git } of members.filter(({ isChosen, absence }) => isChosen && !absence)) {
    const path = join(await git.gitDir(), 'super-repo-release.lock');
    const taken = tryLock(path, host.command);
    if ('release' in taken) held.push(taken.release);
    else {
      unlock();
      const { purpose, pid, host: machine } = taken.owner;
      throw new SuperRepoError(`"${purpose}" is at work in ${name} (pid ${pid} on ${machine}).`, {
        code: 'LOCKED',
        hint: `Wait for it to end. If that machine is gone, delete ${displayPath(path)}.`,
      });
    }
  }
  return unlock;
}
