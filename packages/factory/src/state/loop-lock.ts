import { rmSync } from 'node:fs';
import { SuperRepoError } from '@super-repo/core/errors';
import { exists, writeFileAtomic } from '@super-repo/core/files';
import { ownerOf, tryLock } from '@super-repo/core/lock';
import { noteChild, type ProcessId, processIdSchema, stopOrphan } from '@super-repo/core/orphan';
import { StoredFile } from '@super-repo/core/stored';
import * as z from 'zod/mini';
import { type Factory, statePath, writablePath } from '../factory';

export interface Activity {
  pid: number;
  slug?: string | undefined;
  phase?: string | undefined;
}

type LoopData = Omit<Activity, 'pid'> & { child?: ProcessId | undefined };

/**
 * The lock that allows only one loop on a stack. It records each command that starts, so that if
 * this loop is killed, the next loop can stop that command.
 */
export interface LoopLock {
  /** Aborted by the caller's signal, and by `stopLoop`. */
  signal: AbortSignal;
  announce(activity: Omit<Activity, 'pid'>): void;
  onStart(pid: number): void;
}

const POLL_MS = 100;

function loopFile(factory: Factory): StoredFile<LoopData> {
  const schema = z.object({
    slug: z.optional(z.string()),
    phase: z.optional(z.string()),
    child: z.optional(processIdSchema),
  });
  return new StoredFile(statePath(factory, 'loop.json'), {
    version: 1,
    schema,
    advice: 'Delete that file.',
  });
}

/**
 * Runs `work` as the only loop on the stack. If an earlier loop died, takes over its lock and stops
 * the command that it left running.
 */
export async function withLoopLock<Value>(
  factory: Factory,
  purpose: string,
  outer: AbortSignal | undefined,
  work: (lock: LoopLock) => Promise<Value>,
): Promise<Value> {
  const lock = tryLock(writablePath(factory, 'loop.lock'), purpose);
  if ('owner' in lock) {
    throw new SuperRepoError(
      `"${lock.owner.purpose}" is already at work on this stack (pid ${lock.owner.pid} on ${lock.owner.host}).`,
      {
        code: 'LOCKED',
        hint: 'Watch it with "super factory status", or end it with "super factory stop".',
      },
    );
  }
  const file = loopFile(factory);
  const request = stopRequest(factory, process.pid);
  const stopped = new AbortController();
  rmSync(request, { force: true });
  const timer = setInterval(() => exists(request) && stopped.abort(), POLL_MS).unref();
  try {
    await stopLeftover(factory);
    const data: LoopData = {};
    const record = (change: LoopData): void => file.write(Object.assign(data, change));
    const result = await work({
      signal: AbortSignal.any(outer ? [outer, stopped.signal] : [stopped.signal]),
      announce: record,
      onStart: (pid) => noteChild(pid, (child) => record({ child })),
    });
    rmSync(file.path, { force: true });
    return result;
  } finally {
    clearInterval(timer);
    rmSync(request, { force: true });
    lock.release();
  }
}

/** What the loop is doing. Null if none runs. */
export async function readActivity(factory: Factory): Promise<Activity | null> {
  const owner = ownerOf(statePath(factory, 'loop.lock'));
  if (!owner) return null;
  const data = await loopFile(factory)
    .read()
    .catch(() => undefined);
  return { pid: owner.pid, slug: data?.slug, phase: data?.phase };
}

/** Stops the running loop and waits for it to end. Returns false if no loop was running. */
export async function stopLoop(factory: Factory): Promise<boolean> {
  const lock = statePath(factory, 'loop.lock');
  const pid = ownerOf(lock)?.pid;
  for (const deadline = Date.now() + 30_000; pid !== undefined && ownerOf(lock)?.pid === pid; ) {
    if (Date.now() > deadline)
      throw new SuperRepoError(`The loop (pid ${pid}) has not stopped after 30 s.`, {
        code: 'TIMED_OUT',
        hint: 'End that process; the next run resumes safely.',
      });
    // Ask with a file, because a signal would also hit any program that runs the loop as a library.
    writeFileAtomic(stopRequest(factory, pid), '', { durable: false });
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  if (pid !== undefined) rmSync(stopRequest(factory, pid), { force: true });
  if (!ownerOf(lock)) await stopLeftover(factory);
  return pid !== undefined;
}

function stopRequest(factory: Factory, pid: number): string {
  return statePath(factory, `stop-${pid}`);
}

async function stopLeftover(factory: Factory): Promise<void> {
  const data = await loopFile(factory).read();
  await stopOrphan(data?.child);
}
