import { expect, test } from 'vitest';
import { oldestNx, workspace } from './fixture';

const log = (name) => `echo ${name} >> "$HOME/../ran"`;
const BUILD = 'nx run-many -t build -p ui app';

/** `app` needs `ui`. Both need the root's `gen`, whose input is in no project's folder. */
async function shop(targetDefaults, nx = undefined) {
  const box = await workspace(nx);
  const build = (name, more) => ({
    deps: ['^build', '//#gen'],
    run: `${log(name)}; mkdir -p lib; cat src/a ../../made ${more} > lib/out; echo "$MODE" >> lib/out`,
    inputs: ['src'],
    outputs: ['lib'],
    inputEnv: ['MODE'],
  });
  await box.out('rm -r packages common');
  return box.write({
    '.gitignore': `${box.read('.gitignore')}\nlib\nmade\n`,
    'nx.json': { ...JSON.parse(box.read('nx.json')), targetDefaults },
    'package.json': { name: 'root', workspaces: ['packages/*'] },
    'package-lock.json': { lockfileVersion: 3, packages: {} },
    'rune.config.json': {
      scripts: {
        gen: { run: `${log('gen')}; cp schema made`, inputs: ['schema'], outputs: ['made'] },
      },
    },
    schema: 's',
    'packages/ui/package.json': { name: 'ui', version: '1.0.0' },
    'packages/ui/src/a': 'u',
    'packages/ui/rune.config.json': { scripts: { build: build('ui', '') } },
    'packages/app/package.json': { name: 'app', dependencies: { ui: '*' } },
    'packages/app/src/a': 'a',
    'packages/app/rune.config.json': { scripts: { build: build('app', '../ui/lib/out') } },
  });
}

async function ran(box, command) {
  await box.write({ '../ran': '' }).out(command);
  return box.read('../ran').trim().replaceAll('\n', ' ');
}

async function expectOnceAndFresh(box, hits) {
  const out = () => box.read('packages/app/lib/out').replaceAll('\n', '|');
  expect(await ran(box, BUILD)).toBe('gen ui app');
  const again = await ran(box, `rm -r made packages/*/lib; ${BUILD}`);
  expect({ again, out: out(), made: box.exists('made') }).toEqual({
    again: hits ? '' : 'ui app',
    out: 'asus||',
    made: true,
  });
  await box.out(`printf U > packages/ui/src/a; ${BUILD}`);
  expect(out()).toBe('asUs||');
  expect(await ran(box, `printf S > schema; ${BUILD}`)).toBe('gen ui app');
  expect(out()).toBe('aSUS||');
  await box.out(`MODE=m ${BUILD}`);
  expect(out()).toBe('aSUSm|m|');
  await box.out(`echo MODE=e > packages/app/.env; ${BUILD}`);
  expect(out()).toMatch(/\|e\|$/);
}

const USUAL = { build: { dependsOn: ['^build'], inputs: ['{projectRoot}/src/**/*'], cache: true } };

test.each([
  { defaults: {}, hits: true },
  { defaults: USUAL, hits: true },
  {
    defaults: { 'nx:run-commands': { dependsOn: [], inputs: [], options: { env: { A: 'a' } } } },
    hits: true,
  },
  { defaults: { 'b*': { outputs: ['{projectRoot}/dist'] } }, hits: false },
])(
  'with the targetDefaults $defaults, each script runs once and nothing stale is a hit',
  async ({ defaults, hits }) => {
    await expectOnceAndFresh(await shop(defaults), hits);
  },
  300_000,
);

test('the same holds under the oldest Nx that works', async () => {
  await expectOnceAndFresh(await shop(USUAL, await oldestNx()), true);
}, 300_000);

test('the cross-package forms become dependsOn', async () => {
  const { targets } = await (await shop({})).json('nx show project app --json');
  expect(targets.build.dependsOn).toEqual(['^build', { target: 'gen', projects: ['root'] }]);
  expect(targets.build.inputs).toContain('{workspaceRoot}/packages/ui/src/**/*');
}, 300_000);

test("a script of the root's package.json, which is no target, runs once for all that need it", async () => {
  const box = await shop({});
  box.write({
    'package.json': {
      name: 'root',
      workspaces: ['packages/*'],
      scripts: { gen: `${log('gen')}; cp schema made` },
    },
  });
  await box.out('rm rune.config.json');
  for (const turn of [1, 2]) expect(await ran(box, BUILD), `run ${turn}`).toBe('gen ui app');
}, 300_000);

test('a dependency that fails inside one target is not run by the next', async () => {
  const box = await shop({ build: { dependsOn: [] } });
  box.write({ 'rune.config.json': { scripts: { gen: `${log('gen')}; false` } } });
  expect(await ran(box, `! ${BUILD}`)).toBe('gen');
}, 300_000);

test('a script of package.json runs once if only one of the targets that need it keeps its dependsOn', async () => {
  const box = await shop({ build: { dependsOn: ['^build'] } });
  const needing = { deps: ['types'], run: 'true' };
  box.write({
    'packages/ui/package.json': { name: 'ui', scripts: { types: log('types') } },
    'packages/ui/rune.config.json': { scripts: { build: needing, test: needing } },
  });
  expect(await ran(box, 'nx run-many -t build test -p ui')).toBe('types');
}, 300_000);

test('an older Nx is refused', async () => {
  const box = await workspace();
  await box.out('rm node_modules/nx');
  box.write({ 'node_modules/nx/package.json': { version: '20.3.9' } });
  const { code, stderr } = await box.run(
    `node -e "require('@super-repo/cli/nx').createNodes[1]([], {}, { workspaceRoot: '.' })"`,
  );
  expect({ code, stderr }).toEqual({
    code: 1,
    stderr: expect.stringContaining('needs Nx 20.4 or later, and this workspace has Nx 20.3.9'),
  });
});
