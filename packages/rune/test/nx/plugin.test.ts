import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { ran, workspace } from './fixture';

const BUILD = 'nx run-many -t build';

test('scripts are cached targets, on this machine and through a remote cache', async () => {
  const stored = new Map();
  const server = createServer(async (request, response) => {
    if (request.method === 'PUT') stored.set(request.url, await buffer(request));
    response
      .writeHead(stored.has(request.url) ? 200 : 404, {
        'content-type': 'application/octet-stream',
      })
      .end(request.method === 'GET' ? stored.get(request.url) : '');
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  const [box, copy] = [await workspace(), await workspace()];
  for (const { env } of [box, copy])
    env.NX_SELF_HOSTED_REMOTE_CACHE_SERVER = `http://127.0.0.1:${server.address().port}`;

  expect(await ran(box, BUILD)).toBe('assets:build site:build site:generate');
  expect(await ran(box, `rm -r packages/*/dist; ${BUILD}`)).toBe('');
  expect(await ran(copy, BUILD)).toBe('');
  for (const each of [box, copy])
    expect(each.read('packages/site/dist/index.html')).toBe('<h1>HELLO</h1>\n');
  expect(await ran(box, `SUFFIX=! ${BUILD}`)).toBe('site:build');
  expect(
    await ran(box, 'echo Bye > packages/site/src/title.txt; nx affected -t build --base HEAD'),
  ).toBe('site:build site:generate');
  expect(await ran(box, `echo '// edited' >> packages/site/rune.config.ts; ${BUILD}`)).toBe(
    'site:build site:generate',
  );
}, 300_000);
