import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { concurrent, independent, Stage, serial, stage } from './stage';

test('serial steps wait their turn, and concurrent steps start together', async () => {
  const run = stage();
  const { step } = run;
  await run.start(serial(step('a'), concurrent(step('b'), step('c')), step('d')));
  expect(run.running).toEqual(['a']);
  await run.finish('a');
  expect(run.running).toEqual(['b', 'c']);
  await run.finish('c');
  expect(run.running).toEqual(['b']);
  await run.finish('b', 'd');
  expect(run.result).toEqual({ exitCode: 0, failures: [] });
});

test.each([
  { kind: 'serial', group: serial, next: [] },
  { kind: 'independent', group: independent, next: ['b'] },
])(
  'when the run goes on after a failure, $kind steps go on with $next',
  async ({ group, next }) => {
    const run = stage();
    await run.start(group(run.step('a'), run.step('b')), { stopOnError: 'no' });
    await run.fail('a');
    expect(run.running).toEqual(next);
    await run.finish(...next);
    expect(run.result.exitCode).toBe(1);
  },
);

test('a dependency runs once, whether it is needed while it runs or after it has ended', async () => {
  const run = stage();
  const [a, b, c] = ['a', 'b', 'c'].map((name) => run.task(name, { deps: [run.task('build')] }));
  await run.start(serial(concurrent(a, b), c));
  expect(run.running).toEqual(['build']);
  await run.finish('build', 'a', 'b', 'c');
  expect(run.started).toEqual(['build', 'a', 'b', 'c']);
});

test('a chain of dependencies may be deeper than the call stack', async () => {
  const run = stage();
  let task = run.task('first');
  for (let link = 0; link < 2000; link++) task = { kind: 'task', name: `t${link}`, deps: [task] };
  await run.start(task);
  await run.finish('first');
  expect(run.result.exitCode).toBe(0);
});

test('a task that is named twice runs twice', async () => {
  const run = stage();
  const build = run.task('build', { once: true });
  await run.start(serial(build, build));
  await run.finish('build');
  expect(run.running).toEqual(['build']);
});

test.each([
  { once: true, mentions: 1, runs: 1, reused: 1 },
  { once: true, mentions: 2, runs: 2, reused: 1 },
  { once: undefined, mentions: 1, runs: 2, reused: 0 },
  { once: false, mentions: 1, runs: 2, reused: 0 },
])(
  'with once: $once, a finished dependency and $mentions later mentions make $runs runs',
  async ({ once, mentions, runs, reused }) => {
    const run = stage();
    const build = run.task('build', { once });
    await run.start(serial(run.task('test', { deps: [build] }), ...Array(mentions).fill(build)));
    while (run.running.length > 0) await run.finish(run.running[0]);
    expect(run.started.filter((name) => name === 'build')).toHaveLength(runs);
    expect(run.eventsOf('task-reused')).toHaveLength(reused);
  },
);

test.each([
  { once: undefined, running: ['build'] },
  { once: false, running: ['build', 'build'] },
])('with once: $once, naming a running dependency leaves $running', async ({ once, running }) => {
  const run = stage();
  const build = run.task('build', { once });
  await run.start(concurrent(run.task('test', { deps: [build] }), serial(run.step('a'), build)));
  await run.finish('a');
  expect(run.running).toEqual(running);
});

/** `user` needs `build` while a task with the given settings is already running it by name. */
async function joinBuild(settings) {
  const run = stage();
  run.stopClock();
  const build = run.task('build');
  const user = serial(run.step('a'), run.task('user', { deps: [build] }));
  const plan = concurrent(run.task('caller', { body: build, ...settings }), user);
  await run.start(plan, { stopOnError: 'no' });
  await run.finish('a');
  return run;
}

test("a dependency that another task's timeout has stopped is started again", async () => {
  const run = await joinBuild({ timeoutMs: 1000 });
  await run.wait(1000);
  await run.finish('build', 'user');
  expect(run.statuses).toEqual({ caller: 'failed', build: 'succeeded', user: 'succeeded' });
});

test("a dependency's failure fails the run, even if another task's retry then succeeds", async () => {
  const run = await joinBuild({ retries: { count: 1, delayMs: 10 } });
  await run.fail('build');
  await run.wait(10);
  await run.finish('build');
  expect(run.statuses).toEqual({ caller: 'succeeded', build: 'succeeded', user: 'skipped' });
  expect(run.result.exitCode).toBe(1);
});

function hooked({ task, step }) {
  const hooks = { before: task('pre'), after: task('post'), cleanup: step('finally') };
  return task('body', { deps: [task('dep')], ...hooks });
}

test.each([
  { failing: 'nothing', order: ['dep', 'pre', 'body', 'post', 'finally'], status: 'succeeded' },
  { failing: 'dep', order: ['dep', 'finally'], status: 'skipped' },
  { failing: 'pre', order: ['dep', 'pre', 'finally'], status: 'failed' },
  { failing: 'body', order: ['dep', 'pre', 'body', 'finally'], status: 'failed' },
  { failing: 'post', order: ['dep', 'pre', 'body', 'post', 'finally'], status: 'failed' },
])('when $failing fails, a task with hooks runs $order', async ({ failing, order, status }) => {
  const run = stage();
  await run.start(hooked(run), { stopOnError: 'no' });
  for (const name of order) {
    expect(run.running).toEqual([name]);
    await (name === failing ? run.fail(name) : run.finish(name));
  }
  expect(run.statuses.body).toBe(status);
});

const graphs = fc.record({
  // A task needs only tasks that come before it, so there is no cycle.
  nodes: fc.array(
    fc.record({
      needs: fc.array(fc.nat(), { maxLength: 3 }),
      fails: fc.constantFrom(false, false, false, false, true),
    }),
    { minLength: 2, maxLength: 9 },
  ),
  group: fc.constantFrom(concurrent, independent),
  stopOnError: fc.constantFrom('full', 'soft', 'no'),
  picks: fc.array(fc.nat(), { minLength: 9, maxLength: 9 }),
});

test('in any graph, a task runs at most once and after its dependencies, and a failure shows', async () => {
  const property = fc.asyncProperty(graphs, async ({ nodes, group, stopOnError, picks }) => {
    const run = new Stage();
    const tasks = new Map();
    for (const [index, { needs, fails }] of nodes.entries()) {
      const deps = index === 0 ? [] : needs.map((need) => tasks.get(`t${need % index}`));
      tasks.set(`t${index}`, run.task(`t${index}`, { deps, once: true, fails }));
    }
    const [succeeded, failed] = [[], []];
    const isFree = (name) => tasks.get(name).deps.every((dep) => succeeded.includes(dep.name));
    try {
      await run.start(group(...[...tasks.values()].reverse()), { stopOnError });
      for (const pick of picks) {
        if (run.result) break;
        const early = run.running.filter((name) => !isFree(name));
        expect(early, 'started before their dependencies had succeeded').toEqual([]);
        const name = run.running[pick % run.running.length];
        const { fails } = tasks.get(name);
        await (fails ? run.fail(name) : run.finish(name));
        (fails ? failed : succeeded).push(name);
      }
      expect(run.started).toEqual([...new Set(run.started)]);
      expect(run.result).toMatchObject({
        exitCode: failed.length > 0 ? 1 : 0,
        failures: failed.map((name) => ({ name })),
      });
      if (stopOnError === 'no' || failed.length === 0)
        expect(run.started.toSorted()).toEqual([...tasks.keys()].filter(isFree));
    } finally {
      await run.close();
    }
  });
  await fc.assert(property, { seed: 1, numRuns: effort(40) });
});
