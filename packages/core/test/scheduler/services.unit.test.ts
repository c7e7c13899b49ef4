import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { createProbe } from '../../src/scheduler/readiness';
import { concurrent, serial, stage } from './stage';

/** A loopback server that answers each path with the status that `statusOf` gives. */
async function listen(statusOf) {
  const server = createServer(({ url }, response) => response.writeHead(statusOf(url)).end());
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  onTestFinished(close);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return { port, url: `http://127.0.0.1:${port}`, close };
}

/** A stage with services. Unless the test says otherwise, one is ready while its step runs. */
async function withServices(isReady = (name, run) => run.running.includes(name)) {
  const run = stage();
  const { url } = await listen((path) => (isReady(path.slice(1), run) ? 200 : 503));
  const service = (name, { timeoutMs = 60_000, ...rest } = {}) =>
    run.task(name, { ready: { url: `${url}/${name}`, timeoutMs }, ...rest });
  const untilRunning = (...names) =>
    expect.poll(() => run.running, { interval: 1, timeout: 10_000 }).toEqual(names);
  return { run, service, untilRunning, url };
}

test('a task starts only when its service is ready', async () => {
  const runningAtProbe = [];
  const { run, service, untilRunning } = await withServices(
    (_name, { running }) => runningAtProbe.push(running) === 3,
  );
  await run.start(run.task('test', { deps: [service('db')] }));
  await untilRunning('db', 'test');
  expect(runningAtProbe).toEqual([[], ['db'], ['db']]);
  expect(run.eventsOf('service-ready')).toMatchObject([{ name: 'db' }]);
});

test('a service starts once, and is stopped after the last task that needs it', async () => {
  const { run, service, untilRunning } = await withServices();
  const [a, b, c] = ['a', 'b', 'c'].map((name) => run.task(name, { deps: [service('db')] }));
  await run.start(serial(concurrent(a, b), run.task('between'), c, run.task('last')));
  await untilRunning('a', 'b', 'db');
  await run.finish('a', 'b');
  expect(run.running).toEqual(['between', 'db']);
  await run.finish('between', 'c');
  expect(run.running).toEqual(['last']);
  await run.finish('last');
  expect(run.started.filter((name) => name === 'db')).toHaveLength(1);
  expect(run.statuses.db).toBe('succeeded');
  expect(run.result).toEqual({ exitCode: 0, failures: [] });
});

test('a stopped run keeps services up for a finally, and then stops dependents first', async () => {
  const { run, service, untilRunning } = await withServices();
  const api = service('api', { deps: [service('db')] });
  await run.start(run.task('test', { deps: [api], cleanup: run.step('finally') }));
  await untilRunning('api', 'db', 'test');
  await run.abort();
  expect(run.running).toEqual(['api', 'db', 'finally']);
  await run.finish('finally');
  expect(run.aborted).toEqual(['test', 'api', 'db']);
});

test('a service that is named to run stays up when its users have ended', async () => {
  const { run, service, untilRunning } = await withServices();
  await run.start(concurrent(service('db'), run.task('seed', { deps: [service('db')] })));
  await untilRunning('db', 'seed');
  await run.finish('seed');
  expect(run.running).toEqual(['db']);
  await run.abort();
  expect(run.result.exitCode).toBe(143);
});

test.each([
  { end: 'fail', message: 'failed: db broke' },
  { end: 'finish', message: 'is a service, and ended while it was still needed' },
])('a service that dies takes only its users with it: $message', async ({ end, message }) => {
  const { run, service, untilRunning } = await withServices();
  const plan = concurrent(run.task('test', { deps: [service('db')] }), run.task('lint'));
  await run.start(plan, { stopOnError: 'no' });
  await untilRunning('db', 'lint', 'test');
  await run[end]('db');
  await run.finish('lint');
  expect(run.statuses).toEqual({ db: 'failed', test: 'failed', lint: 'succeeded' });
  expect(run.result).toMatchObject({ exitCode: 1, failures: [{ name: 'db', message }] });
});

test('a service that dies before it is ready skips its users', async () => {
  const { run, service, untilRunning } = await withServices(() => false);
  await run.start(run.task('test', { deps: [service('db')] }), { stopOnError: 'no' });
  await untilRunning('db');
  await run.fail('db');
  expect((await run.done).exitCode).toBe(1);
  expect(run.statuses).toEqual({ db: 'failed', test: 'skipped' });
});

test.each([
  { answers: false, started: ['db'], message: 'was not ready after 0ms: waited for URL' },
  {
    answers: true,
    started: [],
    message: 'cannot start: URL is already in use. Stop what is using it',
  },
])('a service fails with: $message', async ({ answers, started, message }) => {
  const { run, service, url } = await withServices(() => answers);
  await run.start(run.task('test', { deps: [service('db', { timeoutMs: 0 })] }));
  expect((await run.done).failures).toEqual([
    {
      kind: 'service',
      code: 'COMMAND_FAILED',
      name: 'db',
      exitCode: 1,
      message: message.replace('URL', `${url}/db`),
    },
  ]);
  expect(run.started).toEqual(started);
});

test('a URL is ready when its status is below 400', async () => {
  const { url } = await listen((path) => Number(path.slice(1)));
  const answers = {};
  for (const status of [200, 302, 399, 400, 500])
    answers[status] = await createProbe({ url: `${url}/${status}` }).check();
  expect(answers).toEqual({ 200: true, 302: true, 399: true, 400: false, 500: false });
});

test('a port is ready whatever it answers, and nothing is ready that refuses to connect', async () => {
  const { port, url, close } = await listen(() => 500);
  expect(await createProbe({ port }).check(), 'the open port').toBe(true);
  await close();
  expect(await createProbe({ port }).check(), 'the closed port').toBe(false);
  expect(await createProbe({ url }).check(), 'its URL').toBe(false);
});

test('a log line is found through colours and broken chunks, and is not forgotten', async () => {
  const probe = createProbe({ log: /^prêt on \d+$/giy });
  probe.tap(Buffer.from('not prêt on 1\n'));
  expect(await probe.check()).toBe(false);
  for (const byte of Buffer.from('\x1b[32mPrêt\x1b[0m on 3000\n')) probe.tap(Buffer.of(byte));
  expect(await probe.check()).toBe(true);
  for (const noise of ['x'.repeat(20_000), 'y']) probe.tap(Buffer.from(noise));
  expect(await probe.check()).toBe(true);
});
