import { expect, test } from 'vitest';
import { mapLimited, Slots } from '../../src/scheduler';
import { concurrent, settle, shell, stage } from './stage';

/** Work that goes on until the test ends it. */
function workshop() {
  const open = new Map();
  return {
    work: (name) => new Promise((resolve, reject) => open.set(name, { resolve, reject })),
    running: () => [...open.keys()],
    async end(name, how = 'resolve') {
      open.get(name)[how](name.toUpperCase());
      open.delete(name);
      await settle();
    },
  };
}

test('mapLimited starts items in order as slots come free, and keeps the order of results', async () => {
  const { work, running, end } = workshop();
  const results = mapLimited(['a', 'b', 'c', 'd'], 2, work);
  expect(running()).toEqual(['a', 'b']);
  await end('b');
  expect(running()).toEqual(['a', 'c']);
  for (const name of ['c', 'd', 'a']) await end(name);
  expect(await results).toEqual(['A', 'B', 'C', 'D']);
});

test('work that fails gives its slot back', async () => {
  const { work, running, end } = workshop();
  const slots = new Slots(1);
  const failing = slots.use(() => work('a')).catch((error) => ({ error }));
  await end('a', 'reject');
  expect(await failing).toEqual({ error: 'A' });
  for (const name of ['b', 'c']) void slots.use(() => work(name));
  expect(running()).toEqual(['b']);
});

test('shrinking takes effect as work ends, and never takes the last slot', async () => {
  const { work, running, end } = workshop();
  const slots = new Slots(2);
  for (const name of ['a', 'b', 'c', 'd']) void slots.use(() => work(name));
  slots.shrink();
  slots.shrink();
  await end('a');
  expect(running()).toEqual(['b']);
  await end('b');
  expect(running()).toEqual(['c']);
});

test.each([
  { jobs: 2, most: 2 },
  { jobs: undefined, most: 3 },
])('with jobs: $jobs, $most of three commands run at once', async ({ jobs, most }) => {
  const run = stage();
  await run.start(concurrent(shell(':'), shell(':'), shell(':')), { jobs });
  await run.done;
  expect(run.events.findIndex(({ type }) => type === 'command-end')).toBe(most);
  expect(run.eventsOf('command-end')).toHaveLength(3);
});

test('a command that waits for a slot does not start after a failure', async () => {
  const run = stage();
  await run.start(concurrent(shell('exit 3'), shell(':')), { jobs: 1 });
  expect(await run.done).toMatchObject({
    exitCode: 3,
    failures: [{ kind: 'exit', message: 'exited with code 3' }],
  });
  expect(run.eventsOf('command-start')).toMatchObject([{ command: 'exit 3' }]);
});

test('the first failure gives the exit code of a run that goes on', async () => {
  const run = stage();
  await run.start(concurrent(shell('exit 3'), shell('exit 4')), { jobs: 1, stopOnError: 'no' });
  expect(await run.done).toMatchObject({
    exitCode: 3,
    failures: [{ exitCode: 3 }, { exitCode: 4 }],
  });
});
