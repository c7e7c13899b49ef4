import { createServer } from 'node:http';
import { until } from '@super-repo/testing';
import { expect, onTestFinished, test } from 'vitest';
import { project } from '../project';

/** A project whose service counts as ready when a server of the test's own says so. */
async function withHealthCheck(status, timeout = '60s') {
  const health = { status, paths: [] };
  const server = createServer((request, response) => {
    health.paths.push(request.url);
    response.writeHead(health.status).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}/health?deep=1`;
  const box = project(`
    api: { run: 'touch started; tail -f /dev/null', ready: { url: '${url}', timeout: '${timeout}' } },
    use: { deps: ['api'], run: 'touch used' },`);
  return { box, health, url };
}

test.each([200, 302])('a dependent waits until the URL answers with %d', async (status) => {
  const { box, health } = await withHealthCheck(503);
  const rune = box.start('rune use');
  await until(() => box.exists('started') && health.paths.length > 5);
  expect(box.exists('used'), 'the dependent has run').toBe(false);
  health.status = status;
  expect(await rune.done).toMatchObject({ code: 0 });
  expect(box.exists('used'), 'the dependent has run').toBe(true);
  expect(new Set(health.paths)).toEqual(new Set(['/health?deep=1']));
});

test('a URL that only ever gives an error fails the run, and is named', async () => {
  const { box, url } = await withHealthCheck(404, '300ms');
  expect(await box.run('rune use')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`api was not ready after 300ms: waited for ${url}`),
  });
  expect(box.exists('used'), 'the dependent has run').toBe(false);
});

test('a URL that answers before its service starts is some other server, and is refused', async () => {
  const { box, url } = await withHealthCheck(200);
  expect(await box.run('rune use')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`${url} is already in use`),
  });
  expect({ started: box.exists('started'), used: box.exists('used') }).toEqual({
    started: false,
    used: false,
  });
});
