import { expect, test } from 'vitest';
import { LOG, ran, workspace } from './fixture';

const checked = (deps = []) => ({ build: { deps, run: LOG, inputs: ['src'] } });
const files = { 'src/a': '' };
const IDLE = 'Watching for changes';

test('a record holds wherever rune is started, and ^ makes it follow the upstream', async () => {
  const box = workspace({
    base: { config: checked(), files },
    types: { needs: ['base'], files },
    app: { needs: ['types'], config: checked(['^build']), files },
    docs: { needs: ['base'], config: checked(), files },
  });
  expect(await ran(box, 'rune -r build')).toHaveLength(3);
  expect(
    await ran(
      box,
      'rune -w packages/app build && rune -w packages/docs build && rune app#build && rune -r -p build',
    ),
  ).toEqual([]);
  expect(await ran(box, 'echo >> packages/types/src/a; rune -r build')).toEqual(['app#build']);
  const newMain = `sed -i 's/"version"/"main": "b.js", &/' packages/base/package.json`;
  expect(await ran(box, `${newMain}; rune -r build`)).toEqual(['app#build']);
  await box.out('echo >> packages/base/src/a');
  const verdicts = await box.json('rune -r --why --json build');
  expect(Object.fromEntries(verdicts.map(({ name, reasons }) => [name, reasons]))).toEqual({
    'base#build': ['the input packages/base/src/a changed'],
    'app#build': ['its dependency base#build is not up to date'],
    'docs#build': [],
  });
  expect(await ran(box, 'rune -r build')).toEqual(['base#build', 'app#build']);
  expect(await box.json('rune -r doctor --json')).toEqual([
    expect.objectContaining({
      place: 'docs#build',
      problem: 'it stays up to date when base changes',
    }),
  ]);
});

test('--graph and --dry-run show the order and each folder, and run nothing', async () => {
  const box = workspace({
    ui: { scripts: { build: LOG } },
    app: { needs: ['ui'], scripts: { build: LOG } },
  });
  expect(await box.out('rune -r --dry-run build')).toMatch(
    /ui#build.*in packages\/ui.*app#build \(after ui#build\).*in packages\/app/s,
  );
  expect(await box.out('rune -r --graph=mermaid build')).toContain('s1 -->|after| s0');
  expect(box.read('../ran')).toBe('');
});

test('init, sync, list, doctor and undo go through every package', async () => {
  const box = workspace({
    ui: { scripts: { build: LOG } },
    app: { needs: ['ui'], config: { build: LOG } },
    empty: {},
  });
  const scriptsOf = (name) => JSON.parse(box.read(`packages/${name}/package.json`)).scripts;
  await box.out('rune -r init --dry-run');
  expect(box.exists('packages/ui/rune.config.ts')).toBe(false);
  expect((await box.json('rune init -r --json')).map(({ path }) => path)).toEqual([
    box.path('packages/ui/rune.config.ts'),
  ]);
  expect((await box.run('rune -r sync --check')).code).toBe(1);
  await box.out('rune sync -F ui');
  expect([scriptsOf('ui'), scriptsOf('app')]).toEqual([{ build: 'rune build' }, {}]);
  expect(await ran(box, 'rune -r sync && rune -r sync --check && rune -r build')).toEqual([
    'ui#build',
    'app#build',
  ]);
  expect(
    (await box.json('rune list -r --json')).map((entry) => `${entry.package} ${entry.name}`),
  ).toEqual(['app build', 'ui build']);
  expect(await box.out('rune -r')).toMatch(/^app\n {2}build.*\n\nui\n {2}build/);
  await box.out('rune -r sync --undo');
  expect(scriptsOf('ui')).toEqual({ build: LOG });

  box.write({ 'packages/app/rune.config.json': { scripts: { build: { deps: ['iu#build'] } } } });
  const { code, stdout } = await box.run('rune doctor -r');
  expect({ code, stdout }).toEqual({
    code: 1,
    stdout: expect.stringContaining('app#build -> iu#build: There is no package "iu"'),
  });
});

test('doctor finds a ^ that no package answers, and a cache without effect', async () => {
  const box = workspace({ ui: { config: { build: { run: LOG, deps: ['^biuld'], cache: true } } } });
  expect((await box.json('rune -r doctor --json')).map(({ problem }) => problem)).toEqual([
    'it is never cached: it has no "inputs"',
    'it needs "^biuld", and no package has that script',
  ]);
});

test('a built-in command yields to a script of the packages', async () => {
  const box = workspace({ '//': { scripts: { cache: LOG } }, ui: { scripts: { doctor: LOG } } });
  expect(await ran(box, 'rune -r doctor && rune cache')).toEqual(['ui#doctor', 'root#cache']);
});

test('Tab offers the packages, and their scripts', async () => {
  const box = workspace({ ui: { scripts: { bundle: 'a' } }, app: { scripts: { build: 'b' } } });
  const offered = async (words) =>
    (await box.out(`rune __complete ${words}`))
      .split('\n')
      .filter(Boolean)
      .map((line) => line.split('\t')[0]);
  expect(await offered('fish --filter ""')).toEqual(['app', 'ui']);
  expect(await offered('fish -r bu')).toEqual(['build', 'bundle']);
  expect(await offered('fish -F ui bu')).toEqual(['bundle']);
});

test('--watch runs what a change affects, and notices a new package', async () => {
  const scripts = { build: LOG };
  const box = workspace({
    ui: { scripts, files },
    app: { needs: ['ui'], scripts, files },
    docs: { config: checked(), files },
  });
  const run = box.start('rune -r --watch build');
  await run.waitFor(IDLE);
  const after = async (change) => {
    await box.write({ '../ran': '' }).out(`sleep 0.1; ${change}`);
    await run.waitFor(IDLE);
    return box.read('../ran').split('\n').filter(Boolean);
  };
  expect(await after('echo 1 > packages/app/src/a')).toEqual(['app#build']);
  expect(await after('echo 1 > packages/ui/src/a')).toEqual(['ui#build', 'app#build']);
  expect(await after('echo 1 > packages/docs/src/a')).toEqual(['docs#build']);
  box.write({ '../new/package.json': { name: 'new', scripts } });
  expect(await after('mv ../new packages')).toContain('new#build');
  run.kill('SIGINT');
  expect((await run.done).signal).toBe('SIGINT');
});

test('init and sync leave alone a package above a root that has no package.json', async () => {
  const outer = { scripts: { build: 'true' } };
  const box = workspace({ ui: { scripts: { build: LOG } } }, { '../package.json': outer });
  await box.out('rm package.json; rune -r init');
  expect(box.exists('../rune.config.ts')).toBe(false);
  await box.write({ '../rune.config.json': outer }).out('rune -r sync');
  expect(JSON.parse(box.read('../package.json'))).toEqual(outer);
});

test("--watch makes one round of a change that passes through a cached script's input", async () => {
  const config = {
    gen: { run: 'cp src/a made', inputs: ['src'], outputs: ['made'] },
    build: { deps: ['gen'], run: LOG, inputs: ['made'], cache: true },
  };
  const box = workspace({ ui: { config, files } });
  const run = box.start('rune -r --watch build');
  await run.waitFor(IDLE);
  for (const text of ['1', '2']) {
    await box.out(`sleep 0.3; echo ${text} > packages/ui/src/a`);
    await run.waitFor('src/a changed');
    await run.waitFor(IDLE);
  }
  expect(run.output()).not.toContain('made changed');
  run.kill('SIGINT');
  await run.done;
});

test.each([
  ['packages:\n  - packages/*\n  - !packages/b\n', 'pnpm-workspace.yaml:3: '],
  ['packages: packages/*\n', 'pnpm-workspace.yaml: packages: expected a list'],
])('a workspace file that pnpm refuses is refused: %j', async (text, error) => {
  const box = workspace({ b: { scripts: { x: 'true' } } }, { 'pnpm-workspace.yaml': text });
  expect((await box.run('pnpm -r run x')).code).not.toBe(0);
  expect(await box.run('rune -r x')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(error),
  });
});
