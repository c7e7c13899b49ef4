import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { isAlive } from '@super-repo/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { GRACE_MS } from '../../src/process/job';
import { noteChild, processIdSchema, stopOrphan } from '../../src/process/orphan';
import { isRunning } from '../../src/process/table';

/** Starts a shell that waits for a program of its own, and notes the shell as a journal would. */
async function startNoted({ prelude = '', detached = true } = {}) {
  // Both end when the pipe is closed. It is not stdin, which Node closes as soon as the shell ends.
  const script = `${prelude} cat <&3 & echo $!; wait`;
  const stdio = ['ignore', 'pipe', 'ignore', 'pipe'];
  const shell = spawn('sh', ['-c', script], { detached, stdio });
  onTestFinished(() => void shell.stdio[3].destroy());
  const [printed] = await once(shell.stdout, 'data');
  const save = vi.fn();
  noteChild(shell.pid, save);
  const child = processIdSchema.parse(save.mock.lastCall[0]);
  return { child, alive: () => [shell.pid, Number(printed)].map(isAlive) };
}

test.each([
  { group: 'a process group of its own', detached: true },
  { group: 'a shared process group', detached: false },
])('a noted program in $group is stopped, with what it started', async ({ detached }) => {
  const { child, alive } = await startNoted({ detached });
  expect(isRunning(child)).toBe(true);
  await stopOrphan(child);
  expect(alive()).toEqual([false, false]);
  expect(isRunning(child)).toBe(false);
});

test('a program that ignores SIGTERM is killed after the grace period', async () => {
  const { child, alive } = await startNoted({ prelude: 'trap "" TERM;' });
  const stopping = stopOrphan(child);
  expect(alive()).toEqual([true, true]);
  const { now } = Date;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => now() + GRACE_MS);
  await stopping.finally(() => clock.mockRestore());
  expect(alive()).toEqual([false, false]);
});

test('a later process that has been given the pid is left alone', async () => {
  const { child, alive } = await startNoted();
  const earlier = { pid: child.pid, started: child.started - 1 };
  await stopOrphan(earlier);
  expect(isRunning(earlier)).toBe(false);
  expect(alive()).toEqual([true, true]);
});

test('a process that was noted without its start time counts as running, and is left alone', async () => {
  const { child, alive } = await startNoted();
  await stopOrphan({ pid: child.pid });
  expect(isRunning({ pid: child.pid })).toBe(true);
  expect(alive()).toEqual([true, true]);
});

test('a journal that cannot be saved does not fail the program that has started', () => {
  const save = vi.fn(() => {
    throw new Error('the disk is full');
  });
  noteChild(process.pid, save);
  expect(save.mock.calls).toEqual([[{ pid: process.pid, started: expect.any(Number) }]]);
});
