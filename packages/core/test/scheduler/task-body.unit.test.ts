import { expect, test, vi } from 'vitest';
import { SuperRepoError } from '../../src/errors';
import { concurrent, serial, stage } from './stage';

// Whether a task's body runs, how often, and for how long.

const twice = { count: 2, delayMs: 500 };

test('a retry waits for its delay, and repeats neither dependencies nor hooks', async () => {
  const run = stage();
  run.stopClock();
  const { task } = run;
  const flaky = task('flaky', { retries: twice, deps: [task('dep')], before: task('pre') });
  await run.start(concurrent(task('other'), flaky));
  await run.finish('dep', 'pre');
  await run.fail('flaky');
  await run.wait(499);
  expect(run.running).toEqual(['other']);
  await run.wait(1);
  await run.finish('flaky', 'other');
  expect(run.result).toEqual({ exitCode: 0, failures: [] });
});

test('only the failure of the last attempt counts', async () => {
  const run = stage();
  run.stopClock();
  await run.start(run.task('flaky', { retries: twice }));
  for (const message of ['first', 'second', 'third']) {
    await run.fail('flaky', new Error(message));
    await run.wait(500);
  }
  expect(run.eventsOf('retry')).toMatchObject([
    { attempt: 2, attempts: 3, failure: { message: 'failed: first' } },
    { attempt: 3, attempts: 3, failure: { message: 'failed: second' } },
  ]);
  expect(run.result.failures).toMatchObject([{ message: 'failed: third' }]);
});

test('a failed attempt stops its own other steps', async () => {
  const run = stage();
  const body = concurrent(run.step('a'), run.step('b'));
  await run.start(run.task('flaky', { retries: twice, body }));
  await run.fail('a');
  expect(run.aborted).toEqual(['b']);
});

test('once the run is ending, a failed attempt is reported and not repeated', async () => {
  const run = stage();
  const plan = concurrent(run.task('a'), run.task('flaky', { retries: twice }));
  await run.start(plan, { stopOnError: 'soft' });
  await run.fail('a');
  await run.fail('flaky');
  expect(run.eventsOf('retry')).toEqual([]);
  expect(run.result.failures).toMatchObject([{ name: 'a' }, { name: 'flaky' }]);
});

test('a timeout covers all steps of the body, but not dependencies or hooks', async () => {
  const run = stage();
  run.stopClock();
  const { task, step } = run;
  const body = serial(step('a'), step('b'));
  await run.start(
    task('slow', { timeoutMs: 1500, deps: [task('dep')], before: task('pre'), body }),
  );
  for (const [name, milliseconds] of Object.entries({ dep: 9000, pre: 9000, a: 1000 })) {
    await run.wait(milliseconds);
    await run.finish(name);
  }
  await run.wait(499);
  expect(run.running).toEqual(['b']);
  await run.wait(1);
  expect(run.statuses.slow).toBe('failed');
  expect(run.result).toEqual({
    exitCode: 124,
    failures: [
      {
        kind: 'timeout',
        code: 'TIMED_OUT',
        name: 'slow',
        exitCode: 124,
        message: 'timed out after 1.5s',
      },
    ],
  });
});

test('each attempt has the whole timeout, and no timer outlives the task', async () => {
  const run = stage();
  run.stopClock();
  const body = serial(run.step('slow'), run.step('last'));
  await run.start(run.task('slow', { timeoutMs: 1000, retries: twice, body }));
  for (const milliseconds of [1000, 500, 999]) await run.wait(milliseconds);
  await run.finish('slow', 'last');
  expect(run.started).toEqual(['slow', 'slow', 'last']);
  expect(run.result.exitCode).toBe(0);
  expect(vi.getTimerCount()).toBe(0);
});

test('a shared dependency goes on when the task that started it times out', async () => {
  const run = stage();
  run.stopClock();
  const needing = (name) => run.task(name, { deps: [run.task('build')] });
  const hasty = run.task('hasty', { timeoutMs: 1000, body: needing('inner') });
  await run.start(concurrent(hasty, serial(run.step('a'), needing('patient'))), {
    stopOnError: 'no',
  });
  await run.finish('a');
  await run.wait(1000);
  expect(run.statuses).toEqual({ inner: 'skipped', hasty: 'failed' });
  await run.finish('build', 'patient');
  expect(run.aborted).toEqual([]);
});

const files = { name: 'build', cwd: '.', inputs: ['src/**'], outputs: [], variables: [] };

function checker(upToDate) {
  const closed = [];
  const close = (succeeded) => closed.push(succeeded);
  return { closed, checkUpToDate: vi.fn(async () => ({ upToDate, close })) };
}

test('a task that is up to date skips its body, but not its hooks', async () => {
  const run = stage();
  const { closed, checkUpToDate } = checker(true);
  const build = run.task('build', { files, env: { MODE: 'fast' }, after: run.task('post') });
  await run.start(serial({ kind: 'env', env: { CI: null } }, build), { checkUpToDate });
  await run.finish('post');
  expect(run.eventsOf('task-end')).toMatchObject([
    { name: 'post', upToDate: false },
    { name: 'build', upToDate: true, status: 'succeeded' },
  ]);
  expect(closed).toEqual([true]);
  expect(checkUpToDate).toHaveBeenCalledExactlyOnceWith(
    build,
    { within: [expect.objectContaining({ env: { MODE: 'fast' } })], changes: { CI: null } },
    expect.any(AbortSignal),
  );
});

test('a task with outputs but no inputs always runs', async () => {
  const run = stage();
  const { checkUpToDate } = checker(true);
  await run.start(run.task('build', { files: { ...files, inputs: undefined } }), { checkUpToDate });
  expect(run.running).toEqual(['build']);
});

test.each([
  { how: 'succeeds', end: (run) => run.finish('build'), succeeded: true },
  { how: 'fails', end: (run) => run.fail('build'), succeeded: false },
  { how: 'is aborted', end: (run) => run.abort(), succeeded: false },
  { how: 'stops the run', end: (run) => run.give('build', { kind: 'stop' }), succeeded: false },
])('when the body $how, the check is closed with $succeeded', async ({ end, succeeded }) => {
  const run = stage();
  const { closed, checkUpToDate } = checker(false);
  await run.start(run.task('build', { files }), { checkUpToDate, stopOnError: 'no' });
  expect(closed).toEqual([]);
  await end(run);
  expect(closed).toEqual([succeeded]);
});

test('a check that is waiting is told when the run stops, and the body does not start', async () => {
  const run = stage();
  const { closed, checkUpToDate: answer } = checker(false);
  const checkUpToDate = (_task, _request, signal) =>
    new Promise((resolve) => signal.addEventListener('abort', () => resolve(answer())));
  await run.start(run.task('build', { files }), { checkUpToDate });
  await run.abort();
  expect(closed).toEqual([false]);
  expect(run.started).toEqual([]);
});

test('an error from the check fails the task, with its hint', async () => {
  const run = stage();
  const error = new SuperRepoError('No input matches.', { hint: 'Correct the glob.' });
  await run.start(run.task('build', { files }), { checkUpToDate: () => Promise.reject(error) });
  expect(run.started).toEqual([]);
  expect(run.result).toMatchObject({
    exitCode: 1,
    failures: [{ name: 'build', message: 'failed: No input matches. Correct the glob.' }],
  });
});
