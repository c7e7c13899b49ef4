import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { LIMITS, SuperRepoError, UsageError } from '../../src/errors';
import { call, concurrent, serial, shell, stage } from './stage';

const env = (changes) => ({ kind: 'env', env: changes });

test('an env step holds for later steps, and stays inside its concurrent branch', async () => {
  const run = stage();
  const { step } = run;
  const branches = concurrent(serial(env({ A: null }), step('left')), serial(step('a'), step('b')));
  await run.start(serial(step('first'), env({ A: '1' }), env({ B: '2' }), branches, step('last')));
  await run.finish('first', 'a', 'b', 'left');
  expect(run.contexts.first.env).toEqual({});
  expect(run.contexts.left.env).toEqual({ A: null, B: '2' });
  expect(run.contexts.b.env).toEqual({ A: '1', B: '2' });
  expect(run.contexts.last.env).toEqual({ A: '1', B: '2' });
});

test("a task's variables reach the tasks that it calls, but no hook or dependency", async () => {
  const run = stage();
  const { task } = run;
  const inner = task('inner', { env: { B: 'inner' }, deps: [task('dep')] });
  const variables = { A: 'outer', B: 'outer' };
  await run.start(task('outer', { env: variables, before: task('pre'), body: inner }));
  await run.finish('pre', 'dep');
  expect(run.contexts.pre.env).toEqual({});
  expect(run.contexts.dep.env).toEqual({});
  expect(run.contexts.inner.env).toEqual({ A: 'outer', B: 'inner' });
});

test('a returned step runs next, as a part of the same task', async () => {
  const run = stage();
  await run.start(serial(run.task('choose'), run.step('never')));
  await run.give('choose', run.step('chosen'));
  expect(run.running).toEqual(['chosen']);
  await run.fail('chosen');
  expect(run.result.failures).toMatchObject([{ name: 'choose', message: 'failed: chosen broke' }]);
});

test('a function that keeps returning itself fails at the limit on depth', async () => {
  const run = stage();
  let calls = 0;
  const again = call(async () => (++calls < 2 * LIMITS.taskDepth ? again : undefined));
  await run.start(again);
  expect(calls).toBe(LIMITS.taskDepth + 1);
  expect((await run.done).failures[0].message).toMatch(/^nests more than 200 steps deep/);
});

test.each([
  { how: 'returns', add: (run, step) => run.give('build', step) },
  {
    how: 'runs',
    add: async (run, step) => {
      const failure = await run.contexts.build.run(step);
      await run.fail('build', new Error(failure.message));
    },
  },
])('a function that $how a step which needs its own dependent is a cycle', async ({ add }) => {
  const run = stage();
  const deploy = run.task('deploy', { deps: [run.task('build')] });
  await run.start(deploy);
  await add(run, run.task('check', { deps: [deploy] }));
  expect(run.result.failures).toMatchObject([
    { message: expect.stringContaining('needs deploy, which is waiting for it: a cycle') },
  ]);
});

test('a returned step may wait for a running task that does not wait for it', async () => {
  const run = stage();
  const build = run.task('build');
  await run.start(concurrent(build, run.task('choose')));
  await run.give('choose', run.task('check', { deps: [build] }));
  await run.finish('build', 'check');
  expect(run.result).toEqual({ exitCode: 0, failures: [] });
});

test('the failure of a step that a function runs is given back, and stops nothing else', async () => {
  const run = stage();
  await run.start(concurrent(run.task('outer'), run.task('other')));
  const failure = await run.contexts.outer.run(call(() => Promise.reject(new Error('no luck'))));
  expect(failure).toMatchObject({ name: 'outer', message: 'failed: no luck' });
  await run.finish('outer', 'other');
  expect(run.result).toEqual({ exitCode: 0, failures: [] });
});

test('work that a finished function left behind can still fail the run', async () => {
  const run = stage();
  await run.start(serial(run.task('early'), run.task('late')));
  await run.finish('early');
  run.contexts.early.failLate(new Error('timer broke'));
  expect(run.aborted).toEqual(['late']);
  expect((await run.done).failures).toMatchObject([
    { name: 'early', message: 'failed: timer broke' },
  ]);
});

test.each([
  { thrown: 'a string', exitCode: 1 },
  { thrown: new UsageError('usage'), exitCode: 1 },
  { thrown: Object.assign(new SuperRepoError('ours'), { exitCode: 7 }), exitCode: 7 },
  { thrown: Object.assign(new Error('foreign'), { exitCode: 7 }), exitCode: 1 },
])('throwing $thrown gives exit code $exitCode', async ({ thrown, exitCode }) => {
  const run = stage();
  await run.start(run.step('a'));
  await run.fail('a', thrown);
  expect(run.result).toMatchObject({ exitCode, failures: [{ name: 'the run', cause: thrown }] });
});

test('a move affects only the later commands that ask to follow it', async () => {
  const box = sandbox({ 'app/web/.keep': '' });
  let folder;
  const run = stage();
  const follows = { cwd: box.dir, cwdAfterMove: (moved) => `${moved}/web` };
  const move = call(async () => {
    folder = box.path('app');
  });
  const stays = shell(': > stays', { cwd: box.dir });
  await run.start(serial(shell(': > early', follows), move, shell(': > moves', follows), stays), {
    movedTo: () => folder,
  });
  await run.done;
  for (const file of ['early', 'app/web/moves', 'stays']) expect(box.exists(file), file).toBe(true);
});
