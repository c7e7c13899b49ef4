import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { LOG, ran, workspace } from './fixture';

const build = { build: LOG };
const puppet = (name) => ({ build: `puppet ${name} mortal` });

test('a package waits for its dependencies, through one that lacks the script, and others do not', async () => {
  const box = workspace({
    app: { needs: ['types'], scripts: puppet('app') },
    types: { needs: ['ui'] },
    ui: { scripts: puppet('ui') },
    docs: { scripts: puppet('docs') },
  });
  const { puppets } = box;
  const run = box.start('rune -r build');
  const [ui, docs] = [await puppets.next('ui'), await puppets.next('docs')];
  expect(puppets.started).not.toContain('app');
  await ui.exit();
  await (await puppets.next('app')).exit();
  await docs.exit();
  expect((await run.done).code).toBe(0);
});

test('-p ignores the order, and Ctrl-C ends every package', async () => {
  const box = workspace({
    app: { needs: ['ui'], scripts: puppet('app') },
    ui: { scripts: puppet('ui') },
  });
  const { puppets } = box;
  const run = box.start('rune -r -p build');
  const both = [await puppets.next('app'), await puppets.next('ui')];
  run.kill('SIGINT');
  await Promise.all(both.map(({ gone }) => gone));
  expect((await run.done).signal).toBe('SIGINT');
});

test('a failure skips its dependents, and gives its exit code', async () => {
  const box = workspace({
    app: { needs: ['ui'], scripts: build },
    ui: { scripts: { build: 'exit 7' } },
    docs: { scripts: build },
  });
  const { exitCode, scripts } = await box.json('rune -r --soe no --json build');
  expect(exitCode).toBe(7);
  expect(Object.fromEntries(scripts.map(({ name, status }) => [name, status]))).toEqual({
    'app#build': 'skipped',
    'ui#build': 'failed',
    'docs#build': 'succeeded',
  });
});

test.each([
  { command: 'rune -r biuld', says: 'No package has a script "biuld".\n  Did you mean "build"?' },
  { command: 'rune -F app build', says: 'No selected package has a script "build"' },
  {
    command: 'rune -F iu build',
    says: 'No package matches the filter "iu".\n  Did you mean "ui"?',
  },
  { command: "rune -F '[nope]' build", says: 'Cannot tell what has changed since "nope"' },
  { command: "rune -F '[--output=x]' build", says: 'Cannot tell what has changed' },
  { command: "rune -F '[HEAD]' biuld", says: 'has a script "biuld"' },
  { command: 'rune -r -c nope.ts build', says: 'There is no config file at nope.ts' },
  { command: 'rune -r -e nope build', says: 'There is no env file for "nope"' },
  { command: 'rune build -r', says: 'put -r before the name' },
  { command: 'rune iu#build', says: 'There is no package "iu"' },
  { command: 'rune ui#biuld', says: 'Did you mean "build"?' },
  { command: 'rune -w .. -r build', says: 'There is no workspace' },
])('$command fails, and says why', async ({ command, says }) => {
  const box = workspace({ ui: { scripts: build }, app: {} });
  box.commit('.', {});
  const { code, stderr } = await box.run(command);
  expect({ code, ran: box.read('../ran') }).toEqual({ code: 1, ran: '' });
  expect(stderr).toContain(says);
});

test('nothing to run is no failure with --if-present, or if no changed package has the script', async () => {
  const box = workspace({ ui: { scripts: build }, app: { files: { a: '' } } });
  box.commit('.', {});
  const changed = "rune -F '[HEAD]' build";
  expect(
    await ran(
      box,
      `rune -r --if-present nope && ${changed} && echo > packages/app/a && ${changed}`,
    ),
  ).toEqual([]);
});

test('broken configs are named together before anything runs, unless a filter leaves them out', async () => {
  const box = workspace({
    a: { config: '{{' },
    b: { config: { build: { rnu: 'x' } } },
    c: { scripts: build },
  });
  const { code, stderr } = await box.run('rune -r build');
  expect({ code, ran: box.read('../ran') }).toEqual({ code: 1, ran: '' });
  expect(stderr).toMatch(/In a: rune.config.ts:1.*In b: rune.config.json/s);
  expect(await ran(box, 'rune -F c build')).toEqual(['c#build']);
});

test('each script has its own folder, variables, env files, commands and hooks', async () => {
  const show = (name) => ({
    files: {
      'rune.config.json': {
        env: { OWN: name },
        scripts: { show: 'echo "${PWD##*/} $OWN $A $B $(tool) ${INIT_CWD##*/}"' },
      },
      'node_modules/.bin/tool': `#!/bin/sh\necho tool-${name}`,
    },
    scripts: { preshow: LOG },
  });
  const box = workspace(
    { a: show('a'), b: show('b') },
    { '.env.x': 'A=root\nB=root', 'packages/b/.env.x': 'B=own' },
  );
  const output = await box.out('rune -r --output raw -e x show', { cwd: 'packages' });
  expect(output.trim().split('\n').sort()).toEqual([
    'a a root root tool-a packages',
    'b b root own tool-b packages',
  ]);
  expect(box.read('../ran').split('\n').sort()).toEqual(['', 'a#preshow', 'b#preshow']);
});

test("a config and its functions see their own package's folder, also when they overlap", async () => {
  const config = `mark: async () => {
    await new Promise((resolve) => setTimeout(resolve, 50));
    await require('node:fs/promises').writeFile('mark', loadedIn);
  } } }; const loadedIn = process.cwd(); { {`;
  const box = workspace({ a: { config }, b: { config }, c: { config } });
  await box.out('rune -r mark');
  for (const name of ['a', 'b', 'c'])
    expect(box.read(`packages/${name}/mark`)).toBe(box.path(`packages/${name}`));
});

test("a function may return another package's script", async () => {
  const box = workspace({
    ui: { config: `build: () => console.log(process.cwd())` },
    app: { config: `all: () => 'ui#build'` },
  });
  expect(await box.out('rune all', { cwd: 'packages/app' })).toBe(`${box.path('packages/ui')}\n`);
});

const LINKED = {
  '//': { scripts: { gen: LOG } },
  base: { config: { build: { deps: ['//#gen'], run: LOG } } },
  types: { needs: ['base'] },
  '@shop/ui': { needs: ['types'], config: { build: { deps: ['^build', '//#gen'], run: LOG } } },
  app: {
    needs: ['@shop/ui', 'base'],
    config: {
      build: { deps: ['^build'], run: LOG },
      one: { deps: ['ui#build', '?nope#build'], run: LOG },
    },
  },
};

test.each([
  { command: 'rune -r build', cwd: '.', last: 'app#build' },
  { command: 'rune -r build -- ""', cwd: '.', last: 'app#build' },
  { command: 'rune -r -p build', cwd: '.', last: 'app#build' },
  { command: 'rune -F . build', cwd: 'packages/app', last: 'app#build' },
  { command: 'rune build', cwd: 'packages/app', last: 'app#build' },
  { command: 'rune one', cwd: 'packages/app', last: 'app#one' },
  { command: 'rune -q sync && pnpm run build', cwd: 'packages/app', last: 'app#build' },
  { command: 'rune app#build', cwd: '.', last: 'app#build' },
])(
  "$command in $cwd runs each of the other packages' scripts once",
  async ({ command, cwd, last }) => {
    const names = await ran(workspace(LINKED), command, { cwd });
    expect(names.map((name) => name.trim())).toEqual([
      'root#gen',
      'base#build',
      '@shop/ui#build',
      last,
    ]);
  },
);

test('--no-deps leaves out what is not selected, and keeps the order', async () => {
  expect(await ran(workspace(LINKED), "rune --no-deps -F '!base' build")).toEqual([
    '@shop/ui#build',
    'app#build',
  ]);
});

test('a script that is named like one of the forms wins', async () => {
  const config = { '^gen': LOG, 'ui#build': LOG, all: { deps: ['^gen', 'ui#build', '^build'] } };
  const box = workspace({
    ui: { scripts: { ...build, gen: LOG } },
    app: { needs: ['ui'], config },
  });
  expect((await ran(box, 'rune all', { cwd: 'packages/app' })).sort()).toEqual([
    'app#^gen',
    'app#ui#build',
    'ui#build',
  ]);
});

test('a declared dependency wins over the order of the packages', async () => {
  const box = workspace({
    ui: { config: { build: { deps: ['app#build'], run: LOG } } },
    app: { needs: ['ui'], scripts: build },
  });
  expect(await ran(box, 'rune -r build')).toEqual(['app#build', 'ui#build']);
});

test('a circle of packages is broken at a dev dependency, and is an error under ^', async () => {
  const packages = (config) => ({
    a: { needs: ['b'], config },
    b: { manifest: { devDependencies: { a: 'workspace:*' } }, config },
  });
  const box = workspace(packages(build));
  expect(await ran(box, 'rune -r build 2> ../said')).toEqual(['b#build', 'a#build']);
  expect(box.read('../said')).toContain('circle: b -> a -> b');
  const { code, stderr } = await workspace(packages({ build: { deps: ['^build'], run: LOG } })).run(
    'rune -r build',
  );
  expect({ code, stderr }).toEqual({
    code: 1,
    stderr: expect.stringContaining('b#build -> a#build -> b#build'),
  });
});

test.each(['rune build', 'pnpm run build', 'rune -r build', "rune -F '*' build"])(
  "%s runs each package once, though the root's script calls rune -r",
  async (command) => {
    const box = workspace(
      { '//': { scripts: { build: 'rune -r build' } }, ui: { scripts: build } },
      { '.npmrc': 'include-workspace-root=true' },
    );
    expect(await ran(box, command)).toEqual(['ui#build']);
  },
);

test("the root's script keeps its other steps, and runs no package again through another script", async () => {
  const scripts = { test: `npm run -s all && ${LOG}`, all: 'rune -r test' };
  const box = workspace(
    { '//': { scripts }, ui: { scripts: { test: LOG } } },
    { '.npmrc': 'include-workspace-root=true' },
  );
  expect(await ran(box, 'rune -r test')).toEqual(['ui#test', 'root#test']);
});

test("a script's own dependencies wait for the packages before, but not for a later name", async () => {
  const config = {
    compile: LOG,
    build: { deps: ['compile'] },
    ship: { deps: ['compile'], run: LOG },
  };
  const box = workspace({
    ui: { config: { ...config, compile: `sleep 0.3; ${LOG}` } },
    app: { needs: ['ui'], config },
  });
  expect(await ran(box, 'rune -r -s build ship')).toEqual([
    'ui#compile',
    'app#compile',
    'ui#ship',
    'app#ship',
  ]);
});

test.each(['rune -r --output raw show', 'rune -w packages/b --output raw show'])(
  "%s keeps one package's changes to process.env from the others",
  async (command) => {
    const config = (name) => `set: () => { process.env.LATE ??= '${name}'; },
      show: { deps: ['^show', 'set'], run: 'echo $EARLY $LATE' } } }; process.env.EARLY ??= '${name}'; { {`;
    const box = workspace({ a: { config: config('a') }, b: { needs: ['a'], config: config('b') } });
    expect(await box.out(command)).toBe('a a\nb b\n');
  },
);

test('a package with a workspace of its own still has its upstream', async () => {
  const config = { build: { deps: ['^build'], run: LOG } };
  const box = workspace({
    ui: { config },
    app: { needs: ['ui'], config, manifest: { workspaces: ['examples/*'] } },
  });
  expect(await ran(box, 'rune build', { cwd: 'packages/app' })).toEqual(['ui#build', 'app#build']);
});

test('servers that would wait for each other get a hint', async () => {
  const scripts = { dev: 'true' };
  const box = workspace({ ui: { scripts }, app: { needs: ['ui'], scripts } });
  expect((await box.run('rune -r dev')).stderr).toContain('use -p');
  expect((await box.run('rune -r -p dev')).stderr).not.toContain('use -p');
});

test('one config serves every package, and after sync it is found without -c', async () => {
  const box = workspace(
    { '//': { config: { gen: LOG } }, ui: {}, app: { needs: ['ui'] } },
    { 'shared.json': { scripts: { build: { deps: ['^build', '//#gen'], run: LOG } } } },
  );
  const all = ['root#gen', 'ui#build', 'app#build'];
  expect(await ran(box, 'rune -r -c shared.json build')).toEqual(all);
  expect(await ran(box, 'rune -c ../../shared.json build', { cwd: 'packages/app' })).toEqual(all);
  expect(await ran(box, 'rune -r -c shared.json sync && rune -r build')).toEqual(all);
});

test("a service of one package is ready before another's script, and stops after it", async () => {
  const box = workspace({
    api: { config: { serve: { run: 'echo up; puppet api mortal', ready: { log: 'up' } } } },
    app: { config: { e2e: { deps: ['api#serve'], run: 'puppet e2e' } } },
  });
  const { puppets } = box;
  const run = box.start('rune -r e2e');
  const [api, e2e] = [await puppets.next('api'), await puppets.next('e2e')];
  expect(api.signals).toEqual([]);
  await e2e.exit();
  await api.gone;
  expect((await run.done).code).toBe(0);
});

test('services start in order, each once the one before is ready', async () => {
  const config = (name) => ({ dev: { run: `puppet ${name} mortal`, ready: { log: 'up' } } });
  const box = workspace({
    api: { config: config('api') },
    app: { needs: ['api'], config: config('app') },
  });
  const { puppets } = box;
  const run = box.start('rune -r dev');
  const api = await puppets.next('api');
  expect(puppets.started).toEqual(['api']);
  api.print('up\n');
  await puppets.next('app');
  run.kill('SIGINT');
  expect((await run.done).signal).toBe('SIGINT');
});

test("npm's workspaces count, with plain versions that fit, and packages without a name", async () => {
  const scripts = { build: 'basename "$PWD"' };
  const box = sandbox({
    'package.json': { workspaces: ['{a,b,c}', 'deep/**', '!deep/skip'] },
    'a/package.json': { name: 'a', scripts, dependencies: { b: '^2.0.0', c: '^1.0.0' } },
    'b/package.json': { name: 'b', version: '2.1.0', scripts },
    'c/package.json': { name: 'c', version: '2.0.0', scripts },
    'deep/er/d/package.json': { scripts },
    'deep/skip/package.json': { scripts },
  });
  const { steps } = await box.json('rune -r --dry-run --json build');
  expect(Object.fromEntries(steps.map(({ name, after }) => [name, after ?? []]))).toEqual({
    'a#build': ['b#build'],
    'b#build': [],
    'c#build': [],
    './deep/er/d#build': [],
  });
});

test('on a terminal, a long run shows what is running and how much is left', async () => {
  const box = workspace({ ui: { scripts: build }, app: { needs: ['ui'], scripts: puppet('app') } });
  const { puppets } = box;
  const run = await box.terminal('exec rune -r build');
  await run.waitFor('1/2 done, 1 left: app#build');
  await (await puppets.next('app')).exit();
  expect((await run.done).code).toBe(0);
});
