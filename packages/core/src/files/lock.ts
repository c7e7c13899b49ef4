import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { systemCodeOf } from '../errors';
import { identify, isRunning, type ProcessId } from '../process/table';
import { fileError } from './text';

export interface LockOwner extends ProcessId {
  version: 1;
  host: string;
  /** What the owner is doing, as the command that was typed. */
  purpose: string;
}

/**
 * Takes a lock, or gives its live owner. A dead owner's lock is taken over.
 *
 * The lock is a folder with one file, named for its owner. A rename replaces a folder only if it is
 * empty, and a dead owner's file is removed by its own name, so two takers can never both win.
 */
export function tryLock(path: string, purpose: string): { release(): void } | { owner: LockOwner } {
  const name = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const draft = `${path}.${name}`;
  const self: LockOwner = { version: 1, ...identify(process.pid), host: hostname(), purpose };
  let isTaken = false;
  try {
    mkdirSync(draft, { recursive: true });
    writeFileSync(join(draft, name), JSON.stringify(self));
    for (let attempt = 0; ; attempt++) {
      try {
        renameSync(draft, path);
        isTaken = true;
        return { release: () => remove(path, [name]) };
      } catch (error) {
        if (attempt > 100 || !['ENOTEMPTY', 'EEXIST', 'EPERM'].includes(systemCodeOf(error) ?? ''))
          throw error;
      }
      const { owner, dead } = inspect(path);
      if (owner) return { owner };
      remove(path, dead);
    }
  } catch (error) {
    throw fileError('lock', path, error);
  } finally {
    if (!isTaken) rmSync(draft, { recursive: true, force: true });
  }
}

/** Waits for a lock. Undefined if `signal` ends the wait. */
export async function waitForLock(
  path: string,
  purpose: string,
  {
    signal,
    onWait,
  }: { signal?: AbortSignal | undefined; onWait?: (owner: LockOwner) => void } = {},
): Promise<{ release(): void } | undefined> {
  for (let pause = 5; !signal?.aborted; pause = Math.min(pause * 2, 200)) {
    const lock = tryLock(path, purpose);
    if ('release' in lock) return lock;
    if (pause === 5) onWait?.(lock.owner);
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
  return undefined;
}

export function ownerOf(path: string): LockOwner | undefined {
  return inspect(path).owner;
}

function inspect(path: string): { owner?: LockOwner; dead: string[] } {
  const names = attempt(() => readdirSync(path)) ?? [];
  for (const name of names) {
    const owner = attempt(() => JSON.parse(readFileSync(join(path, name), 'utf8')) as LockOwner);
    // We cannot check a process on another machine, so we assume that it is alive.
    if (owner?.pid && (owner.host !== hostname() || isRunning(owner))) return { owner, dead: [] };
  }
  return { dead: names };
}

function remove(path: string, names: readonly string[]): void {
  for (const name of names) attempt(() => unlinkSync(join(path, name)));
  attempt(() => rmdirSync(path));
}

/** Ignores errors, because another process may release or take the lock at any moment. */
function attempt<Value>(step: () => Value): Value | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
