import { createHash } from 'node:crypto';
import { readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { CHECKOUT, fakeClaude, listen } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { DONE, outcome, shop, told, write } from '../shop';

const API = '.super/api';
const SHIPPED = '0 finished bump:done';
const FROZEN = { npm: 'npm ci', pnpm: 'pnpm install --frozen-lockfile' };
const changedIn = (box) => box.git(API, 'diff', '--name-only', 'main', 'factory/bump').split('\n');

/** Starts a registry that has one package, `pad`, and gives its URL. */
async function registry(box) {
  const manifest = {
    name: 'pad',
    version: '1.0.0',
    scripts: { postinstall: 'touch ~/scripts-ran' },
  };
  box.write({ '../pad/package/package.json': manifest, '../pad/package/index.js': '' });
  await box.out('tar czf pad.tgz package', { cwd: '../pad' });
  const tarball = readFileSync(box.path('../pad/pad.tgz'));
  const integrity = `sha512-${createHash('sha512').update(tarball).digest('base64')}`;
  const server = createServer(({ url, headers }, response) => {
    const dist = { tarball: `http://${headers.host}/pad/-/pad-1.0.0.tgz`, integrity };
    const versions = { '1.0.0': { ...manifest, dist } };
    if (url === '/pad')
      response.end(JSON.stringify({ name: 'pad', 'dist-tags': { latest: '1.0.0' }, versions }));
    else if (url.endsWith('.tgz')) response.end(tarball);
    else response.writeHead(404).end('{}');
  });
  return listen(server);
}

/** api is a package with no dependencies yet. */
async function library(manager, settings = {}, files = {}) {
  const checks = 'node index.js';
  const box = await shop({ setup: FROZEN[manager], checks, ...settings }, { bump: 'repos: [api]' });
  symlinkSync(`${CHECKOUT}/node_modules/pnpm/bin/pnpm.cjs`, box.path('../bin/pnpm'));
  Object.assign(box.env, { CI: 'true', npm_config_registry: await registry(box) });
  box.commit(API, {
    'package.json': { name: 'api' },
    'index.js': '',
    '.gitignore': 'node_modules',
    ...files,
  });
  if (manager)
    await box.out(`${manager} install && git add . && git commit -qm lock`, { cwd: API });
  const manifest = (name = 'api', wanted = 'pad') =>
    JSON.stringify({ name, dependencies: { [wanted]: '^1.0.0' } });
  const addPad = [write('api/package.json', manifest()), write('api/index.js', 'require("pad")')];
  return { box, manifest, addPad };
}

/** The package manager judges: a fresh clone of the branch must install from its lockfile. */
const worksInClone = (box, manager, file = 'index.js') =>
  box.run(
    `git clone -q -b factory/bump ${API} ../clone && cd ../clone && ${FROZEN[manager]} && node ${file}`,
  );

test.each([
  ['npm', 'package-lock.json'],
  ['pnpm', 'pnpm-lock.yaml'],
])('under %s, a new dependency is installed once, and %s is shipped', async (manager, lockfile) => {
  const { box, addPad } = await library(manager);
  const requests = await fakeClaude(box, { call: [...addPad, ['run_checks', {}]] }, DONE);
  expect(await outcome(box, '--max-attempts 1')).toBe(SHIPPED);
  expect(told(requests[1])[2]).toMatch(/install.*\npassed.*node index.js\npassed/s);
  expect(changedIn(box)).toEqual(['index.js', lockfile, 'package.json'].sort());
  expect(await worksInClone(box, manager)).toMatchObject({ code: 0 });
  const { state } = await box.json('super factory show bump --json');
  expect(state.attempts[0].commands.map(({ command }) => command)).toEqual(['node index.js']);
});

test.each([
  ['npm', { 'package.json': { workspaces: ['lib'] } }],
  ['pnpm', { 'pnpm-workspace.yaml': 'packages: [lib]' }],
])(
  "under %s, a change by another agent to a workspace's package updates the root's lockfile",
  async (manager, files) => {
    const agent = {
      command: 'cp ~/package.json api/lib; echo "require(\'pad\')" > api/lib/index.js',
    };
    const { box, manifest } = await library(
      manager,
      { agent, checks: 'node lib' },
      { ...files, 'lib/package.json': { name: 'lib' } },
    );
    expect(await outcome(box.write({ '../home/package.json': manifest('lib') }))).toBe(SHIPPED);
    expect(await worksInClone(box, manager, 'lib')).toMatchObject({ code: 0 });
  },
);

test("the set-up's flags hold for the new install too", async () => {
  const { box, addPad } = await library('npm', { setup: 'true && npm ci --ignore-scripts' });
  await fakeClaude(box, { call: addPad }, DONE);
  expect(await outcome(box, '--max-attempts 1')).toBe(SHIPPED);
  expect({ scriptsRan: box.exists('../home/scripts-ran') }).toEqual({ scriptsRan: false });
});

test.each([[[]], ['npm install']])(
  'a repo without a lockfile gets none, and no node_modules, with the set-up %j',
  async (setup) => {
    const { box, addPad } = await library(undefined, { setup }, { '.gitignore': '' });
    await fakeClaude(box, { call: [...addPad, ['run_checks', {}]] }, DONE);
    expect(await outcome(box, '--max-attempts 1')).toBe(SHIPPED);
    expect(changedIn(box)).toEqual(['index.js', 'package.json']);
  },
);

test('an install that fails goes back to the agent, and nothing ships until it works', async () => {
  const { box, manifest, addPad } = await library('npm');
  const typo = write('api/package.json', manifest('api', 'typo'));
  const requests = await fakeClaude(box, { call: [typo] }, DONE, { call: addPad }, DONE);
  expect(await outcome(box)).toBe(SHIPPED);
  expect(told(requests[2])[0]).toMatch(/Installing failed in api.*typo/s);
  expect(await worksInClone(box, 'npm')).toMatchObject({ code: 0 });
});

test('a new script calls for no install', async () => {
  const { box } = await library('npm');
  const edit = write('api/package.json', JSON.stringify({ name: 'api', scripts: { a: 'true' } }));
  const requests = await fakeClaude(box, { call: [edit, ['run_checks', {}]] }, DONE);
  expect(await outcome(box)).toBe(SHIPPED);
  expect(told(requests[1])[1]).toBe('api$ node index.js\npassed');
});

test('the set-up runs again as if for the first time, and does not undo the work', async () => {
  const setup = [
    'mkdir empty && mkdir -p cache',
    'npm ci && find . -name pad > cache/list',
    'ln -s v link; echo old > notes',
  ];
  const files = { notes: 'old\n', '.gitignore': 'node_modules\ncache/list' };
  const { box, addPad } = await library('npm', { setup, checks: 'grep pad cache/list' }, files);
  const notes = write('api/notes', 'new');
  await fakeClaude(
    box,
    { call: [...addPad, notes, write('api/cache/package.json', '{}'), ['run_checks', {}]] },
    DONE,
  );
  expect(await outcome(box, '--max-attempts 1')).toBe(SHIPPED);
  expect(changedIn(box)).toEqual([
    'cache/package.json',
    'index.js',
    'notes',
    'package-lock.json',
    'package.json',
  ]);
  expect(box.git(API, 'show', 'factory/bump:notes')).toBe('new');
});

test('a tracked file that the set-up generates cannot pass the checks without being shipped', async () => {
  const settings = { setup: ['npm ci', 'cp schema made'], checks: 'cmp schema made' };
  const { box, addPad } = await library('npm', settings, { schema: '1', made: '1' });
  const first = [...addPad, write('api/schema', '2'), ['run_checks', {}]];
  const requests = await fakeClaude(box, { call: first }, { call: [write('api/made', '2')] }, DONE);
  expect(await outcome(box, '--max-attempts 1')).toBe(SHIPPED);
  expect(told(requests[1]).at(-1)).toContain('differ');
  expect(changedIn(box)).toContain('made');
});

test('work on which the set-up no longer succeeds is not shipped', async () => {
  const { box, addPad } = await library('npm', { setup: 'npm ci && test ! -e node_modules/pad' });
  await fakeClaude(box, { call: addPad }, DONE);
  expect(await outcome(box, '--max-attempts 1')).toBe('1 finished bump:failed');
});
