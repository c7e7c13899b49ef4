import { describe, expect, test } from 'vitest';
import { cloned, outcome } from '../stack';
import {
  API,
  CORE,
  dirt,
  edit,
  editManifest,
  linksOf,
  MANAGERS,
  seen,
  useRegistry,
  WEB,
  withoutManagers,
} from './world';

const world = useRegistry();

describe.each(MANAGERS)('with %s', (manager) => {
  const frozen = manager === 'npm' ? 'npm ci' : 'pnpm install --frozen-lockfile';

  test('an install that was cut short is made again', async () => {
    const box = await world(manager);
    box.write({ [`${CORE}/node_modules/peer/index.js`]: '' });
    expect(await outcome(box, 'super link')).toBe('0 core:installed api:linked web:linked');
  });

  test('a changed manifest brings a new dependency, command and major', async () => {
    const box = await world(manager);
    await box.out('super link --filter web');
    editManifest(box, API, {
      version: '2.0.0-rc.1',
      bin: { hello: 'cli.js' },
      dependencies: { '@t/core': '^7.0.0', extra: '^1.0.0' },
    });
    // The file exists first, so that it does not become executable.
    box.write({ [`${API}/cli.js`]: '' });
    box.write({
      [`${API}/cli.js`]: "#!/usr/bin/env node\nrequire('extra'); console.log('hello 1');",
    });
    const { stdout, stderr } = await box.run('super exec --filter web hello');
    expect(stdout).toContain('hello 1');
    expect(stderr).toContain('web: linking again, as the package.json of @t/api has changed');
    edit(box, `${API}/cli.js`, 'hello 1', 'hello 2');
    editManifest(box, API, { description: 'Needs no install', devDependencies: { gone: '1' } });
    expect(await box.out('super exec --filter web hello', withoutManagers(box))).toContain(
      'hello 2',
    );
    expect(await seen(box)).toBe('api 1, core 1, drift 1.0.0');
    expect(await box.out('super status')).toContain(
      'out of range: web asks for @t/api@^1.0.0, but api has 2.0.0-rc.1.',
    );
    expect({
      dirt: await dirt(box),
      mode: await box.out(`find ${API}/cli.js -perm -u+x`),
      installed: box.exists(`${API}/node_modules`),
    }).toEqual({ dirt: ' M package.json\n?? cli.js\n', mode: '', installed: false });
  });

  test('status tells of a plain install, and install or a run restores the link', async () => {
    const box = await world(manager);
    edit(box, `${CORE}/index.js`, 'core 1', 'core 2');
    await box.out('super link --filter web');
    await box.out(frozen, { cwd: WEB });
    expect(await seen(box)).toContain('core 1');
    expect(await box.out('super status')).toMatch(
      /web +@t\/api 1.0.0 +api +undone by a plain install/,
    );
    expect(await outcome(box, 'super install')).toBe(
      '0 core:installed api:installed web:installed',
    );
    expect({ web: await seen(box), api: await linksOf(box, 'api'), dirt: await dirt(box) }).toEqual(
      {
        web: 'api 1, core 2, drift 1.0.0',
        api: {},
        dirt: ' M index.js\n',
      },
    );
    await box.out(frozen, { cwd: WEB });
    expect(await box.run('super test')).toMatchObject({
      stdout: expect.stringContaining('core 2, drift 1.0.0'),
      stderr: expect.stringContaining('an install has undone the link to @t/api'),
    });
  });

  test("a sibling's install script runs where it is allowed, unless the package is private", async () => {
    const box = await world(manager);
    const scripts = { postinstall: 'touch made' };
    editManifest(box, API, { scripts });
    editManifest(box, CORE, { scripts, private: true });
    editManifest(box, WEB, { pnpm: { onlyBuiltDependencies: ['@t/api', '@t/core'] } });
    await box.out('super link --filter web');
    expect(await box.out('find node_modules -name made', { cwd: WEB })).toMatch(
      /^.*@t\/api\/made\n$/,
    );
  });

  test('a new lockfile is followed', async () => {
    const box = await world(manager);
    await box.out('super link --filter web');
    const update = manager === 'npm' ? '--package-lock-only' : '--lockfile-only';
    await box.out(
      `${manager} update drift ${update} && git commit -qam 'chore: update' && git push -q ../../remotes/web.git HEAD`,
      {
        cwd: '../elsewhere/web',
      },
    );
    await box.out('super pull');
    box.write({ [`${WEB}/node_modules/.pnpm_patches/drift/index.js`]: 'unfinished' });
    edit(box, `${API}/index.js`, 'api 1', 'api 2');
    expect(await box.out('super test')).toContain('api 2, core 1, drift 1.1.0');
    expect(box.read(`${WEB}/node_modules/.pnpm_patches/drift/index.js`)).toBe('unfinished');
  });

  test('siblings are built in order, each against the working copies before it', async () => {
    const box = await world(manager);
    editManifest(box, CORE, {
      main: 'dist/index.js',
      files: ['dist'],
      scripts: { prepack: 'mkdir -p dist && sed s/1/built/ index.js > dist/index.js' },
    });
    editManifest(box, API, {
      main: './dist/index.js',
      files: ['dist'],
      scripts: { build: 'node build.js' },
    });
    box.write({
      [`${API}/build.js`]: `const fs = require('fs');
fs.rmSync('dist', { recursive: true, force: true }); fs.mkdirSync('dist');
fs.writeFileSync('dist/index.js', 'module.exports = { peer: require("@t/core").peer, text: "from ' + require('@t/core').text + '" }');`,
    });
    expect((await box.json('super link --dry-run --json')).map(({ steps }) => steps)).toEqual([
      [frozen, 'rune prepack'],
      [`${manager} install with @t/core`, 'rune build'],
      [`${manager} install with @t/api, @t/core`],
    ]);
    expect(
      await box.out(
        'ls -d .super/*/node_modules .super/*/dist .super/*/.git/super-repo-links.json || true',
      ),
    ).toBe('');
    await box.out('super link');
    expect(await seen(box)).toContain('from core built');
    box.write({
      [`${CORE}/dist/index.js`]: "module.exports = { text: 'core 3', peer: require('peer') };",
    });
    editManifest(box, WEB, { scripts: { build: 'node test.js' } });
    expect(await box.out('super build', withoutManagers(box))).toContain('from core 3');
  });

  test('a refresh leaves the checkouts and the store alone, even after "link" by hand', async () => {
    const box = await world(manager);
    await box.out('super install');
    await box.out(`rm -rf node_modules/@t/api && ln -s ../../../api node_modules/@t/api`, {
      cwd: WEB,
    });
    const sums = (folders) =>
      box.out(`find ${folders} -type f -not -path '*/.git/*' -exec sha1sum {} + | sort`);
    const checkouts = await sums(`${API} ${CORE}`);
    await box.out('super link --filter web');
    expect(await sums(`${API} ${CORE}`)).toBe(checkouts);
    const folder = manager === 'npm' ? '../home/.npm/_cacache' : '../home/.local';
    const store = await sums(folder);
    edit(box, `${API}/index.js`, 'api 1', 'api 2');
    expect(await box.out('super test')).toContain('api 2');
    expect(await sums(folder)).toBe(store);
    const edited = await sums(`${API} ${CORE}`);
    await box.out(`rm -rf node_modules/@t/api && ln -s ../../../api node_modules/@t/api`, {
      cwd: WEB,
    });
    expect(await linksOf(box)).toMatchObject({ '@t/api': 'undone' });
    await box.out('super unlink');
    expect(await sums(`${API} ${CORE}`)).toBe(edited);
  });
});

test('npm follows the lockfile even with package-lock=false', async () => {
  const box = await world('npm');
  await box.write({ [`${WEB}/.npmrc`]: 'package-lock=false\n' }).out('super link --filter web');
  expect(await seen(box)).toContain('drift 1.0.0');
});

test('"pnpm run" in a script does not reinstall, and a test that does install fails', async () => {
  const box = await world('pnpm');
  const scripts = { test: 'pnpm run unit', unit: 'node test.js' };
  editManifest(box, WEB, { scripts });
  edit(box, `${API}/index.js`, 'api 1', 'api 2');
  await box
    .write({ [`${WEB}/.npmrc`]: 'verify-deps-before-run=install\n' })
    .out('super link --filter web');
  expect(await box.out('super test')).toContain('api 2');
  editManifest(box, WEB, { scripts: { ...scripts, pretest: 'pnpm install' } });
  expect((await box.json('super test --json --filter web')).repos[0]).toMatchObject({
    status: 'failed',
    detail: expect.stringContaining('undone the link to @t/api during the run. Take'),
  });
});

test('the table of links fits a terminal of 80 columns, even with long names', async () => {
  const name = 'a-library-with-a-rather-long-name';
  const box = await cloned({
    [name]: { files: { 'package.json': { name, version: '1.0.0' } } },
    web: { files: { 'package.json': { name: 'web', dependencies: { [name]: '^1.0.0' } } } },
  });
  await box.out('npm_config_offline=true super link');
  const { stdout } = await (await box.terminal('NO_COLOR=1 super status')).done;
  expect(stdout).toMatch(new RegExp(`^web +${name} 1.0.0 +linked`, 'm'));
});
