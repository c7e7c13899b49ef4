import { expect, test } from 'vitest';
import { oldestNx, ran, workspace } from './fixture';

const _BUILD = 'nx run-many -t build';

test('a dependent waits for a continuous target, and no dependency runs twice', async () => {
  const output = await (await workspace()).out('nx run site:e2e --output-style=stream 2>&1');
  expect(output).toContain('served: <h1>HELLO</h1>');
  expect(output.match(/\$ tr a-z/g)).toHaveLength(1);
}, 300_000);

test('an input that Nx cannot name or would not hash still counts, and a replaced target is warned of', async () => {
  const box = await workspace();
  const inputs = ['.env', 'made/x', 'app/[id]/(shop)/a.ts', 'docs/keep.md'];
  box.commit('packages/odd', {
    'package.json': { name: 'odd', scripts: { other: 'echo own' } },
    'project.json': { name: 'odd' },
    'rune.config.json': {
      scripts: {
        other: 'true',
        pack: {
          run: 'true',
          inputs: ['.env*', 'made', 'app/[id]/(shop)/*.ts', 'docs', '!**/*.md', 'docs/keep.md'],
        },
      },
    },
    '.gitignore': '.env\nmade',
    ...Object.fromEntries(inputs.map((file) => [file, ''])),
  });
  const first = await box.out('rm -rf packages/odd/.git; nx run odd:pack 2>&1');
  expect(first).toContain(`replace rune's targets (other)`);
  expect(await ran(box, 'nx run odd:pack')).toBe('');
  for (const file of inputs)
    expect(await ran(box, `echo >> 'packages/odd/${file}'; nx run odd:pack`), file).toBe(
      'odd:pack',
    );
}, 300_000);

test('default env files, expanded variables and arguments count, and --yes covers a dependency', async () => {
  const box = (await workspace()).write({
    '.gitignore': 'node_modules\n.nx\n*.vars',
    'packages/odd/package.json': { name: 'odd' },
    'packages/odd/rune.config.json': {
      defaultEnv: ['~/home.vars', 'own.vars'],
      expandEnv: true,
      scripts: {
        pack: { run: 'echo "<$A$RUNE_ARG_MODE>"', inputs: [], args: { mode: {} } },
        wipe: { run: 'echo wiped', confirm: true },
        reset: { run: 'true', deps: ['wipe'] },
      },
    },
  });
  const packed = async (before, flags = '') =>
    /^<.*>$/m.exec(await box.out(`${before} nx run odd:pack ${flags} --output-style=static`))[0];
  expect(await packed('')).toBe('<>');
  expect(await ran(box, 'nx run odd:pack')).toBe('');
  expect(await packed(`echo 'A=a\${B}' > packages/odd/own.vars;`)).toBe('<a>');
  expect(await packed('B=b')).toBe('<ab>');
  expect(await packed('', '--mode=m')).toBe('<am>');
  expect(await packed('echo B=home > ~/home.vars;')).toBe('<ahome>');
  expect(await packed('echo B=edited > ~/home.vars;')).toBe('<aedited>');
  expect(await box.out('nx run odd:reset --yes --output-style=static')).toContain('\nwiped');
}, 300_000);

const logged = (name) => `echo ${name} >> ../../ran.log`;

/** A package `app`, whose `build` needs `gen`. */
function app(box, { nx = {}, build = {}, manifest = {} } = {}) {
  return box.write({
    '.gitignore': `${box.read('.gitignore')}\nran.log`,
    'nx.json': { ...JSON.parse(box.read('nx.json')), ...nx },
    'package.json': { name: 'root', workspaces: ['packages/app'] },
    'package-lock.json': { lockfileVersion: 3, packages: {} },
    'packages/app/package.json': { name: 'app', ...manifest },
    'packages/app/rune.config.json': {
      scripts: {
        gen: { run: `${logged('gen')}; touch made`, inputs: [], outputs: ['made'] },
        build: { deps: ['gen'], run: logged('build'), inputs: [], ...build },
      },
    },
  });
}

test.each([
  { where: 'nothing', setup: {} },
  {
    where: 'targetDefaults',
    setup: { nx: { targetDefaults: { build: { dependsOn: ['^build'] } } } },
  },
  { where: 'package.json', setup: { manifest: { nx: { targets: { build: { dependsOn: [] } } } } } },
])(
  'a dependency runs once when $where replaces dependsOn, before and after sync',
  async ({ setup }) => {
    const box = app(await workspace(), setup);
    await box.out('nx run app:build');
    expect(box.read('ran.log')).toBe('gen\nbuild\n');
    await box.out('rm -r ran.log packages/app/.rune; rune -w packages/app sync; nx run app:build');
    expect(box.read('ran.log')).toBe('gen\nbuild\n');
  },
  300_000,
);

test('caching is kept after sync, with the daemon on', async () => {
  const box = app(await workspace(), {
    nx: { useDaemonProcess: true },
    build: { inputs: ['own'] },
  }).write({ 'packages/app/own/a': '' });
  box.env.NX_DAEMON = 'true';
  try {
    await box.out('nx run app:build; rune -w packages/app sync; nx run app:build; rm ran.log');
    expect(await ran(box, 'nx run app:build')).toBe('');
    expect(box.exists('ran.log')).toBe(false);
    box.write({ 'packages/app/own/ran.log': 'a new file, which git ignores' });
    expect(await ran(box, 'nx run app:build')).toBe('app:build');
    expect(await box.out('nx daemon')).toContain('Process ID');
  } finally {
    await box.run('nx daemon --stop');
  }
}, 300_000);

test('a cache hit restores the outputs of a dependency that ran inside the target', async () => {
  const box = app(await workspace(), {
    nx: { targetDefaults: { build: { dependsOn: ['^build'] } } },
  });
  expect(
    await ran(box, 'nx run app:build >/dev/null; rm packages/app/made; nx run app:build'),
  ).toBe('');
  expect(box.exists('packages/app/made')).toBe(true);
}, 300_000);

test('inputs behind links, in a nested project or in .nxignore count', async () => {
  const box = app(await workspace(), {
    build: { deps: [], inputs: ['node_modules/ui/src', 'own'] },
  });
  box.write({
    'packages/ui/src/a': '',
    'shared/b': '',
    '.nxignore': 'hidden',
    'packages/app/own/hidden': '',
    'packages/app/own/sub/project.json': { name: 'sub' },
  });
  await box.out('mkdir node_modules; ln -s ../../ui node_modules; ln -s ../../../shared own', {
    cwd: 'packages/app',
  });
  await box.out('nx run app:build');
  expect(await ran(box, 'nx run app:build')).toBe('');
  for (const file of [
    'packages/ui/src/a',
    'shared/b',
    'packages/app/own/hidden',
    'packages/app/own/sub/project.json',
  ])
    expect(await ran(box, `echo >> ${file}; nx run app:build`), file).toBe('app:build');
}, 300_000);

test("under Nx 20, a name with a colon is the script's, and a service's dependent runs", async () => {
  const box = (await workspace(await oldestNx())).write({
    'packages/db/project.json': {
      name: 'db',
      targets: { migrate: { command: 'echo other project' } },
    },
    'packages/api/project.json': { name: 'api' },
    'packages/api/rune.config.json': {
      scripts: { 'db:migrate': 'echo own script', test: { deps: ['db:migrate'], run: 'true' } },
    },
  });
  const output = await box.out('nx --version; nx run api:test; nx run site:e2e');
  expect(output).toMatch(/Local: v20.*own script.*served: <h1>HELLO/s);
  expect(output).not.toContain('other project');
}, 300_000);
