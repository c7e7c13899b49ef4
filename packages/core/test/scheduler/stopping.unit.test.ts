import { expect, test, vi } from 'vitest';
import { GRACE_MS } from '../../src/process';
import { Zone } from '../../src/scheduler/zone';
import { concurrent, independent, serial, stage } from './stage';

test.each([
  { stopOnError: undefined, rest: [], statuses: { b: 'stopped' } },
  { stopOnError: 'full', rest: [], statuses: { b: 'stopped' } },
  { stopOnError: 'soft', rest: ['b'], statuses: { b: 'succeeded' } },
  { stopOnError: 'no', rest: ['b', 'c'], statuses: { b: 'succeeded', c: 'succeeded' } },
])(
  'with stopOnError: $stopOnError, a failure lets $rest finish',
  async ({ stopOnError, rest, statuses }) => {
    const run = stage();
    const { task } = run;
    await run.start(concurrent(task('a'), independent(task('b'), task('c'))), { stopOnError });
    await run.fail('a');
    await run.finish(...rest);
    expect(run.statuses).toEqual({ a: 'failed', ...statuses });
    expect(run.result).toMatchObject({
      exitCode: 1,
      failures: [{ kind: 'throw', name: 'a', message: 'failed: a broke' }],
    });
  },
);

test('a soft stop also keeps a running task from starting its next step', async () => {
  const run = stage();
  const long = run.task('long', { body: serial(run.step('first'), run.step('second')) });
  await run.start(concurrent(run.task('a'), long), { stopOnError: 'soft' });
  await run.fail('a');
  await run.finish('first');
  expect(run.statuses).toEqual({ a: 'failed', long: 'stopped' });
});

test('a stop step ends the whole run as a success', async () => {
  const run = stage();
  const body = serial(run.step('a'), { kind: 'stop' }, run.step('never'));
  await run.start(concurrent(run.task('watch'), run.task('quit', { body })));
  await run.finish('a');
  expect(run.aborted).toEqual(['watch']);
  expect(run.result).toEqual({ exitCode: 0, failures: [] });
});

test('the abort signal stops the run as SIGTERM would', async () => {
  const run = stage();
  await run.start(run.task('test', { deps: [run.task('build')] }));
  await run.abort();
  expect(run.statuses).toEqual({ build: 'stopped', test: 'skipped' });
  expect(run.result).toEqual({ exitCode: 143, failures: [], signal: 'SIGTERM' });
});

test('nothing starts under a signal that is already aborted', async () => {
  const run = stage();
  await run.start(run.task('a'), { signal: AbortSignal.abort() });
  expect(run.events).toEqual([]);
  expect(run.result.exitCode).toBe(143);
});

test('a function that ignores the stop is abandoned after the grace period', async () => {
  const run = stage();
  run.stopClock();
  await run.start(run.step('deaf', { stubborn: true }));
  await run.abort();
  await run.wait(GRACE_MS - 1);
  expect(run.result).toBeUndefined();
  await run.wait(1);
  expect(run.result.exitCode).toBe(143);
});

test('a run leaves no listeners on the process', async () => {
  const counts = () => ({
    SIGINT: process.listenerCount('SIGINT'),
    beforeExit: process.listenerCount('beforeExit'),
  });
  const before = counts();
  const run = stage();
  await run.start(run.step('a'));
  await run.finish('a');
  expect(counts()).toEqual(before);
});

test.each([
  { outcome: 'success', end: (run) => run.finish('body'), error: undefined },
  { outcome: 'failure', end: (run) => run.fail('body'), error: 'failed: body broke' },
  { outcome: 'timeout', end: (run) => run.wait(2000), error: 'timed out after 2s' },
  { outcome: 'stopped', end: (run) => run.fail('other'), error: undefined },
])('a finally is told of the outcome $outcome', async ({ outcome, end, error }) => {
  const run = stage();
  run.stopClock();
  const task = run.task('body', { timeoutMs: 2000, cleanup: run.step('finally') });
  await run.start(concurrent(task, run.step('other')));
  await end(run);
  expect(run.contexts.finally).toMatchObject({ outcome, error, env: { OUTCOME: outcome } });
});

test("a caller's timeout ends a task that has a longer one, and its finally is told", async () => {
  const run = stage();
  run.stopClock();
  const body = run.task('inner', { timeoutMs: 9000, cleanup: run.step('finally') });
  await run.start(run.task('outer', { timeoutMs: 1000, body }));
  await run.wait(1000);
  expect(run.contexts.finally).toMatchObject({ outcome: 'timeout' });
});

test('a finally is not stopped with the run, and may have dependencies of its own', async () => {
  const run = stage();
  const cleanup = run.task('tidy', { deps: [run.task('connect')] });
  await run.start(run.task('body', { cleanup }));
  await run.finish('body');
  await run.abort();
  await run.finish('connect');
  expect(run.result).toBeUndefined();
  await run.finish('tidy');
  expect(run.result.exitCode).toBe(143);
});

test.each([
  { body: 'finish', messages: ['failed: finally broke'] },
  { body: 'fail', messages: ['failed: body broke', 'failed: finally broke'] },
])('a failing finally fails the task, and hides no failure: $messages', async (given) => {
  const run = stage();
  await run.start(run.task('body', { cleanup: run.step('finally') }));
  await run[given.body]('body');
  await run.fail('finally');
  expect(run.result.failures.map(({ message }) => message)).toEqual(given.messages);
  expect(run.eventsOf('task-end')).toMatchObject([
    { status: 'failed', failure: { message: given.messages[0] } },
  ]);
});

test('a stop goes down to the zones inside, except those that have left, and never up', () => {
  const root = new Zone(() => {});
  const middle = root.child();
  const [inner, left] = [middle.child(), middle.child()];
  left.leave();
  const halt = { reason: 'stop' };
  middle.stop(halt);
  expect(inner.halt).toBe(halt);
  expect(middle.child().halt, 'a zone that is made after the stop').toBe(halt);
  expect(left.halt).toBeUndefined();
  expect(root.closed).toBe(false);
});

test('a zone keeps its first reason to stop, and tells it once', () => {
  const zone = new Zone(() => {});
  const heard = [];
  zone.onHalt(({ reason }) => heard.push(reason));
  zone.stop({ reason: 'timeout' });
  zone.stop({ reason: 'stop' });
  expect(heard).toEqual(['timeout']);
  expect(zone.halt).toEqual({ reason: 'timeout' });
});

test('a stop ends a sleep in the zone, and leaves no timer', async () => {
  stage().stopClock();
  const zone = new Zone(() => {});
  const sleeping = zone.sleep(60_000);
  zone.stop({ reason: 'stop' });
  await sleeping;
  expect(vi.getTimerCount()).toBe(0);
});
