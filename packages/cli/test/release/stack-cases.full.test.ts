import { expect, test, vi } from 'vitest';
import { hook, outcome } from '../stack';
import { RELEASE, useStacks } from './world';

vi.setConfig({ testTimeout: 240_000 });
const stackOf = useStacks();
const ON_CORE = { dependencies: { '@t/core': '^1.0.0' } };

test("a peer's minor leaves its dependents alone, and its major gives them only a patch", async () => {
  const box = await stackOf({
    core: {},
    plug: { peerDependencies: { '@t/core': '^1.0.0' } },
    app: { private: true, dependencies: { '@t/core': '^1.0.0', '@t/plug': '^1.0.0' } },
  });
  box.change('core', 'feat: more');
  await box.out(RELEASE);
  expect(box.tags()).toEqual({ core: 'v1.1.0', plug: '', app: '' });
  box.change('core', 'feat!: less');
  await box.out(RELEASE);
  expect([box.tags(), (await box.installed()).app]).toEqual([
    { core: 'v1.1.0 v2.0.0', plug: 'v1.0.1', app: 'v1.0.1' },
    'core 2.0.0, plug 1.0.1',
  ]);
});

test("a dependency's rc gives its dependents an rc, and the stable release follows for both", async () => {
  const box = await stackOf({ core: {}, api: ON_CORE });
  box.change('core', 'feat: more\n\nRelease-As: 1.1.0-rc.0');
  box.change('api', 'fix: own');
  await box.out(RELEASE);
  expect([(await box.listing('api')).tags, await box.installed()]).toEqual([
    { latest: '1.0.0', rc: '1.0.1-rc.0' },
    { api: 'core 1.1.0-rc.0' },
  ]);
  expect((await box.run(`${RELEASE} --filter api`)).stderr).toMatch(
    /depends on the prerelease.*nothing to release/s,
  );
  await box.out(RELEASE);
  expect([
    (await box.listing('api')).tags.latest,
    box.range('api', 'core'),
    await box.installed(),
  ]).toEqual(['1.0.1', '^1.1.0', { api: 'core 1.1.0' }]);
});

test('the problems of all repos are found before any is changed', async () => {
  const box = await stackOf({ core: {}, api: ON_CORE, web: ON_CORE });
  box.change('core', 'feat!: less');
  box.write({ '.super/api/index.js': 'mine' }).remote('web', { theirs: '' });
  const before = box.state();
  expect(await box.run(RELEASE)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(
      /(?=.*api +failed +It has uncommitted)(?=.*web +failed +[^\n]*commits that are not here)/s,
    ),
  });
  expect([box.state(), (await box.listing('core')).versions]).toEqual([before, ['1.0.0']]);
});

test('publishing stops midway: what depends on it waits, the rest goes on, and a second run finishes', async () => {
  const box = await stackOf({
    core: {},
    api: ON_CORE,
    web: { dependencies: { '@t/api': '1.0.0' } },
    apart: {},
  });
  let isDown = true;
  await box.registry.relay(box, ({ method, url }) =>
    isDown && method === 'PUT' && url.endsWith('api') ? [500, 'down'] : undefined,
  );
  box.change('core', 'feat!: less');
  box.change('apart', 'fix: own');
  expect(await outcome(box, RELEASE)).toBe('1 apart:released core:released api:failed web:waiting');
  expect(await box.out('super status')).toContain(
    'The release of web 1.0.1, api 1.0.1 is unfinished. Finish it with "super release --publish".',
  );
  expect((await box.run('super release --yes')).stderr).toContain('it had other flags');
  isDown = false;
  box.change('core', 'feat: later');
  expect(await outcome(box, RELEASE)).toBe(
    '0 apart:released core:released api:released web:released',
  );
  expect([box.tags(), (await box.installed()).web]).toEqual([
    { core: 'v2.0.0', api: 'v1.0.1', web: 'v1.0.1', apart: 'v1.0.1' },
    'core 2.0.0, api 1.0.1',
  ]);
  expect(await box.out('super status')).not.toContain('unfinished');
});

test('a dependent is not touched until the new version can be installed', async () => {
  const box = await stackOf({ core: {}, api: ON_CORE });
  box.change('core', 'feat!: less');
  let isSlow = true;
  await box.registry.relay(box, ({ url }) =>
    isSlow && url.endsWith('core-2.0.0.tgz') ? [404, 'not yet'] : undefined,
  );
  const { api } = box.state();
  const run = box.start(RELEASE);
  await run.waitFor('Waiting up to');
  expect(box.state().api).toEqual(api);
  isSlow = false;
  expect([(await run.done).code, await box.installed()]).toEqual([0, { api: 'core 2.0.0' }]);
});

test('without --publish a dependent waits, and goes on once the version is published', async () => {
  const box = await stackOf({ core: {}, api: ON_CORE });
  box.change('core', 'feat!: less');
  expect((await box.run('super release --dry-run')).stderr).toContain('has to wait until');
  expect(await outcome(box, 'super release --yes')).toBe('1 core:released api:waiting');
  await box.out('npm publish', { cwd: '.super/core' });
  expect([await outcome(box, 'super release --yes'), await box.installed()]).toEqual([
    '0 core:released api:released',
    { api: 'core 2.0.0' },
  ]);
});

test('a dependent that --filter has left out follows later', async () => {
  const box = await stackOf({ core: {}, api: ON_CORE });
  box.change('core', 'feat!: less');
  expect((await box.run(`${RELEASE} --filter core`)).stderr).toContain(
    'api is not updated to 2.0.0',
  );
  expect(box.tags()).toEqual({ core: 'v2.0.0', api: '' });
  await box.out(`${RELEASE} --filter api`);
  expect([box.tags().api, await box.installed()]).toEqual(['v1.0.1', { api: 'core 2.0.0' }]);
});

test('a range that was written ahead of a release is kept, and its lockfile follows', async () => {
  const box = await stackOf({ core: {}, api: ON_CORE });
  box.change('core', 'feat: more');
  box.change('api', 'feat: use more', {
    'package.json': { name: '@t/api', version: '1.0.0', dependencies: { '@t/core': '^1.1.0' } },
  });
  await box.out(RELEASE);
  expect([box.tags(), await box.installed()]).toEqual([
    { core: 'v1.1.0', api: 'v1.1.0' },
    { api: 'core 1.1.0' },
  ]);
});

test("a catalog's entry and a git URL's tag follow too", async () => {
  const box = await stackOf({
    core: {},
    api: {
      manager: 'pnpm',
      private: true,
      dependencies: { '@t/core': 'catalog:' },
      files: { 'pnpm-workspace.yaml': "catalog:\n  '@t/core': ^1.0.0 # ours\n" },
    },
    web: { private: true, dependencies: { '@t/core': 'git+file://REMOTES/core.git#v1.0.0' } },
  });
  box.change('core', 'feat!: less');
  await box.out(RELEASE);
  expect([
    box.read('.super/api/pnpm-workspace.yaml'),
    box.range('web', 'core'),
    await box.installed(),
  ]).toEqual([
    expect.stringMatching(/: \^2\.0\.0 # ours\n$/),
    expect.stringMatching(/\.git#v2\.0\.0$/),
    { api: 'core 2.0.0', web: 'core 2.0.0' },
  ]);
});

test.each(['npm', 'pnpm'])(
  'nothing is built against a linked working copy, and the links come back (%s)',
  async (manager) => {
    const build = `mkdir -p dist && node -p "require('@t/core')" > dist/seen`;
    const box = await stackOf({ core: {}, api: { ...ON_CORE, manager, scripts: { build } } });
    box.change('api', 'fix: own', { '.npmignore': '' });
    box.write({ '.super/core/index.js': "module.exports = 'working copy';\n" });
    await box.out('super link; super build --filter api');
    expect(box.read('.super/api/dist/seen')).toBe('working copy\n');
    await box.out(RELEASE);
    const name = JSON.parse(box.read('.super/api/package.json')).name;
    expect({
      published: await box.out(
        `cd ..; tar -xOf "$(npm pack --silent ${name}@1.0.1)" package/dist/seen`,
      ),
      here: await box.out(`node -p "require('${name.replace('api', 'core')}')"`, {
        cwd: '.super/api',
      }),
      installed: await box.installed(),
    }).toEqual({ published: 'core 1\n', here: 'working copy\n', installed: { api: 'core 1.0.0' } });
    expect((await box.run('czar release --yes --publish', { cwd: '.super/api' })).stderr).toContain(
      'Unlink it first',
    );
  },
);

test("a repo's own unfinished release shows in the status, and is not mixed with the stack's", async () => {
  const box = await stackOf({ core: {} });
  box.change('core', 'fix: own');
  await box
    .write({ '.super/core/.git/hooks/pre-push': '#!/bin/sh\nexit 1\n' })
    .run('czar release --yes', { cwd: '.super/core' });
  expect((await box.json('super status --json'))[0].unfinishedRelease).toEqual({
    version: '1.0.1',
    command: 'czar release',
  });
  expect((await box.run(RELEASE)).stderr).toContain('"czar release" is unfinished in core');
});

test.each([
  { name: 'npm', more: { overrides: { '@t/core': '^1.0.0' } } },
  { name: 'pnpm', more: { manager: 'pnpm', pnpm: { overrides: { '@t/core': '^1.0.0' } } } },
])("an override of $name's follows the range", async ({ more }) => {
  const box = await stackOf({ core: {}, api: { ...ON_CORE, ...more } });
  box.change('core', 'feat!: less');
  await box.out(RELEASE);
  expect(await box.installed()).toEqual({ api: 'core 2.0.0' });
});

const OVERTAKE = `unset GIT_DIR GIT_INDEX_FILE; cd "$WATCHED_FOLDER/elsewhere/api"; git commit -q --allow-empty -m 'docs: theirs'; git push -q ../../remotes/api.git main`;
test.each([
  {
    name: 'a rebase',
    inHook: OVERTAKE,
    between: 'super pull --rebase',
    list: 'dependencies',
    tag: 'v1.0.1',
  },
  {
    name: 'a commit of its edits',
    inHook: 'kill -9 $(ps -o ppid= -p $PPID) $PPID',
    between: "git -C .super/api commit -qam 'docs: all'",
    list: 'dependencies',
    tag: 'v1.0.1',
  },
  {
    name: 'a commit of its edits, with no release',
    inHook: 'kill -9 $(ps -o ppid= -p $PPID) $PPID',
    between: "git -C .super/api commit -qam 'docs: all'",
    list: 'devDependencies',
    tag: '',
  },
])('a dependent is still finished after $name', async ({ inHook, between, list, tag }) => {
  const box = await stackOf({ core: {}, api: { [list]: ON_CORE.dependencies } });
  box.change('core', 'feat!: less');
  box.write({ '.super/api/.git/hooks/pre-commit': hook(`rm "$0"; ${inHook}`) });
  expect((await box.run(RELEASE)).code).not.toBe(0);
  await box.out(`${between} && ${RELEASE}`);
  expect([box.tags().api, await box.installed()]).toEqual([tag, { api: 'core 2.0.0' }]);
});

test('an update that --no-push has left is pushed by the next run', async () => {
  const box = await stackOf({ core: {}, tool: { devDependencies: ON_CORE.dependencies } });
  box.change('core', 'feat!: less');
  await box.out(`${RELEASE} --no-push && ${RELEASE}`);
  expect([box.tags(), await box.installed()]).toEqual([
    { core: 'v2.0.0', tool: '' },
    { tool: 'core 2.0.0' },
  ]);
});

test("the config's build command is the one that a link and a release run", async () => {
  const box = await stackOf({ core: { scripts: { build: 'exit 1' } }, api: ON_CORE });
  const commands = { build: 'echo $SUPER_REPO >> "$SUPER_ROOT/built"' };
  box.write({ 'super.config.json': { ...JSON.parse(box.read('super.config.json')), commands } });
  box.change('core', 'fix: own');
  await box.out(`super link && ${RELEASE}`);
  expect(box.read('built')).toBe('core\ncore\n');
});

const asking = (range, more = {}) => ({
  'package.json': { name: '@t/api', version: '1.0.0', dependencies: { '@t/core': range, ...more } },
});
const warningsOf = async (box) => (await box.run(`${RELEASE} --dry-run`)).stderr;

test('a dependent that follows a breaking change with none of its own is called untested', async () => {
  const box = await stackOf({ core: {}, api: ON_CORE });
  box.change('core', 'feat!: less');
  expect(await warningsOf(box)).toMatch(
    /api: It moves to the breaking .*core 2.0.0.*runs no tests/,
  );
  box.change('api', 'feat!: less');
  expect(await warningsOf(box)).not.toContain('api: It ');
});

test('a dependent that is released beside a new feature is told that its range stays', async () => {
  const box = await stackOf({ core: {}, api: ON_CORE });
  box.change('core', 'feat: more');
  expect(await warningsOf(box)).not.toContain('api: It ');
  box.change('api', 'feat: use more');
  expect(await warningsOf(box)).toMatch(/api: It keeps .*core at \^1.0.0.*write \^1.1.0/);
  box.change('api', 'build: ask for more', asking('^1.1.0'));
  expect(await warningsOf(box)).not.toContain('api: It ');
});

test('a dependent that has stayed behind a major from before czar keeps its range', async () => {
  const box = await stackOf({ core: {}, api: ON_CORE });
  box.change('core', 'feat!: less', { 'package.json': { name: '@t/core', version: '2.0.0' } });
  await box.out('git tag v2.0.0; git push -q origin main v2.0.0', { cwd: '.super/core' });
  expect(await warningsOf(box)).toContain('did not follow 2.0.0');
  for (const message of ['feat: more', 'fix: it']) {
    box.change('core', message);
    expect(await box.run(RELEASE)).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('did not follow 2.0.0'),
    });
  }
  expect([box.tags().api, box.range('api', 'core')]).toEqual(['', '^1.0.0']);
});

test('a range that asks for more than there will be is refused before anything is out', async () => {
  const box = await stackOf({ core: {}, api: ON_CORE });
  box.change('core', 'fix: it');
  box.change('api', 'fix: use it', asking('^1.1.0'));
  const before = box.state();
  expect(await box.run(RELEASE)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/asks for .*core@\^1.1.0.*1.0.1/),
  });
  expect(box.state()).toEqual(before);
});

test('without --publish, a range that was written ahead waits too', async () => {
  const box = await stackOf({ core: {}, api: ON_CORE });
  box.change('core', 'feat: more');
  box.change('api', 'feat: use more', asking('^1.1.0'));
  expect(await outcome(box, 'super release --yes')).toBe('1 core:released api:waiting');
  await box.out(RELEASE);
  expect(await box.installed()).toEqual({ api: 'core 1.1.0' });
});

// In a large lockfile, `pnpm update NAME` also moves packages that have nothing to do with NAME.
test.each([
  { range: '^1.0.0', updates: false },
  { range: '^0.9.0 || ^1.0.0', updates: true },
])('pnpm update runs only if an install would keep the old version of $range', async (row) => {
  const box = await stackOf({
    core: {},
    api: { dependencies: { '@t/core': row.range }, manager: 'pnpm' },
  });
  box.change('core', 'feat!: less');
  box.write({ '../spy/pnpm': hook(`echo "$1" >> ~/calls; exec ${box.path('../bin/pnpm')} "$@"`) });
  await box.out(`PATH=${box.path('../spy')}:$PATH ${RELEASE}`);
  expect({
    installed: await box.installed(),
    updates: box.read('../home/calls').includes('update'),
  }).toEqual({ installed: { api: 'core 2.0.0' }, updates: row.updates });
});

test.each(['npm', 'pnpm'])(
  "%s's lockfile follows a range that was written ahead of an earlier run",
  async (manager) => {
    const box = await stackOf({ core: {}, api: { ...ON_CORE, manager } });
    box.change('core', 'feat: more');
    box.change('api', 'feat: use more', asking('^1.1.0'));
    expect(await outcome(box, `${RELEASE} --filter api`)).toBe('1 api:failed');
    expect(box.tags().api).toBe('');
    await box.out(`${RELEASE} --filter core && super release --yes`);
    expect(await box.installed()).toEqual({ api: 'core 1.1.0' });
    expect((await box.run('super release --yes')).stderr).toBe('There is nothing to release.\n');
  },
);

test("a peer's range is not narrowed by advice, nor widened while its tests stay behind", async () => {
  const box = await stackOf({
    core: {},
    api: {
      peerDependencies: { '@t/core': '^1.0.0 || ^2.0.0' },
      devDependencies: ON_CORE.dependencies,
    },
  });
  box.change('core', 'feat: more');
  box.change('api', 'fix: it');
  expect(await warningsOf(box)).not.toContain('api: It ');
  await box.out('git tag v2.0.0; git push -q origin main v2.0.0', { cwd: '.super/core' });
  box.change('core', 'feat!: less');
  await box.out(RELEASE);
  expect(box.range('api', 'core', 'peerDependencies')).toBe('^1.0.0 || ^2.0.0');
});
