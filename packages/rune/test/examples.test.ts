import { createServer } from 'node:net';
import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';

test.each([
  ['basic', '-s hello steps', 'Hello from rune\nfirst\nsecond\n'],
  ['expanded', '-s greet staged choose --long', 'Hello, world\nstage: test\nfirst\nsecond\n'],
  ['expanded', '-j 1 --output raw release', 'Hello, world\nHello from rune\nreleased\nsuccess\n'],
  ['expanded', '-j 1 --output raw both', 'Hello from rune\nfirst\nsecond\n'],
  ['env-files', 'env:show -e dev', 'dev at http://localhost:3000\n'],
  ['env-files', 'env:show -e test -e prod', 'prod at https://api.example.com\n'],
])('%s.config.ts: %s', async (name, words, stdout) => {
  expect(
    await sandbox().out(`rune -c packages/rune/examples/${name}.config.ts ${words}`, {
      cwd: CHECKOUT,
    }),
  ).toBe(stdout);
});

test('e2e runs against two real servers, and refuses a port that is taken', async () => {
  const servers = [createServer(), createServer()];
  await Promise.all(
    servers.map((server) => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))),
  );
  const [API_PORT, WEB_PORT] = servers.map((server) => String(server.address().port));
  const run = () =>
    sandbox().run('rune e2e', {
      cwd: `${CHECKOUT}/packages/rune/examples/e2e`,
      env: { API_PORT, WEB_PORT },
    });
  expect(await run()).toMatchObject({ code: 1, stderr: expect.stringContaining('already in use') });
  await Promise.all(servers.map((server) => new Promise((resolve) => server.close(resolve))));
  expect(await run()).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('the page shows what the API says'),
  });
});
