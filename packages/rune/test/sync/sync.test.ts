import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { config, project } from '../project';
import { managed, WITH_RUNE } from './managers';

test('after init and sync, npm and rune each run the hooks once', async () => {
  const scripts = {
    prebuild: 'echo pre',
    build: `printf '%s\\n' "it's \`echo $npm_package_name\`"`,
    postbuild: 'echo post',
    prepare: 'echo mine',
    list: 'echo list',
  };
  const box = sandbox({ 'package.json': { name: 'demo', scripts } });
  await box.out('rune init && rune sync && rune sync --check');
  expect(JSON.parse(box.read('package.json')).scripts).toEqual({
    prebuild: 'rune prebuild',
    build: 'rune build',
    postbuild: 'rune postbuild',
    prepare: 'echo mine',
    list: 'rune --run list',
  });
  for (const command of ['npm run -s build', 'rune build'])
    expect(await box.out(command)).toBe("pre\nit's demo\npost\n");
  expect(await box.out('npm run -s list -- -c jest.config.js 2>&1')).toBe(
    'list -c jest.config.js\n',
  );
});

test('init never overwrites without --force, and keeps a copy with it', async () => {
  const box = project(`a: 'precious'`);
  expect((await box.run('rune init')).code).toBe(1);
  expect(await box.out('rune init --force >/dev/null; rune hello')).toBe('Hello from rune\n');
  expect(box.read('rune.config.ts.bak')).toContain('precious');
});

test("sync keeps the file's form and other scripts, and says what it replaced and left out", async () => {
  const manifest = (entries) =>
    `\ufeff{\r\n\t"z": [1,2],\r\n\t"scripts": {\r\n\t\t${entries.join(',\r\n\t\t')}\r\n\t}\r\n}`;
  const box = project(`a: 'x', b: 'x', publish: 'x'`, '', {
    'package.json': manifest(['"gone": "rune gone"', '"a": "old"', '"other": "kept"']),
  });
  expect((await box.run('rune sync --check')).code).toBe(1);
  expect(await box.out('rune sync')).toBe(
    '+ b\n~ a (was: old)\n- gone (its script is gone)\nLeft out, as a proxy would loop: publish.\npackage.json was updated.\n',
  );
  expect(box.read('package.json')).toBe(
    manifest(['"a": "rune a"', '"other": "kept"', '"b": "rune b"']),
  );
});

test('a proxy with no script behind it is an error', async () => {
  const box = project(`a: 'x'`, '', { 'package.json': { scripts: { gone: 'rune gone' } } });
  expect(await box.run('rune gone')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('has no such script'),
  });
});

test('a write that fails leaves package.json whole', async () => {
  const box = project(`a: 'x'`, '', { 'package.json': { description: 'x'.repeat(9000) } });
  const before = box.read('package.json');
  expect(await box.run('trap "" XFSZ; ulimit -f 4; rune sync')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Cannot write package.json'),
  });
  expect(box.read('package.json')).toBe(before);
  expect(await box.out('ls -A')).toBe('package.json\nrune.config.ts\n');
});

test('a script whose text another tool reads is left alone, and runs as before', async () => {
  const scripts = { b: 'wireit', view: 'echo vite preview', preview: 'echo hook', other: 'true' };
  const box = managed('pnpm', {
    'package.json': { scripts, wireit: { b: { command: 'echo wired' } } },
  });
  box.env.PATH += `:${CHECKOUT}/packages/rune/node_modules/.bin`;
  expect(await box.out('rune init')).toMatch(/wireit reads its text: b.*\n.*pnpm .*: view/);
  box.write({ 'rune.config.ts': config(`b: 'wireit', view: 'echo vite preview', other: 'true'`) });
  expect(await box.out('rune sync')).toContain('Left alone, as wireit reads its text: b.');
  expect(JSON.parse(box.read('package.json')).scripts).toEqual({ ...scripts, other: 'rune other' });
  for (const runner of ['pnpm -s', 'rune -q']) {
    expect(await box.out(`${runner} b`), runner).toContain('wired');
    expect(await box.out(`${runner} view`), runner).toBe('vite preview\n');
  }
});

test.each([
  { files: {}, warns: true },
  { files: { 'package.json': WITH_RUNE }, warns: false },
  { files: { '../package.json': WITH_RUNE }, warns: false },
])('sync and doctor warn if rune is not a dependency: $files', async ({ files, warns }) => {
  const box = project(`a: 'true'`, '', files);
  for (const command of ['rune sync 2>&1', 'rune doctor'])
    expect((await box.out(command)).includes('not a dependency'), command).toBe(warns);
});

test('--undo after init and sync gives back the same package.json', async () => {
  const scripts = {
    prea: 'echo "$HOME" \\\n  \'é\'',
    a: 'a && b',
    list: 'x',
    'a b': '',
    prepare: 'x',
  };
  const box = sandbox({ 'package.json': { scripts } });
  const before = box.read('package.json');
  await box.out('rune init && rune sync && rune sync --undo --dry-run');
  expect((await box.run('rune sync --undo --check')).code).toBe(1);
  await box.out('rune sync --undo && rune sync --undo --check');
  expect(box.read('package.json')).toBe(before);
});

test('--undo keeps and names each proxy that has no plain command', async () => {
  const box = project(
    `steps: ['echo 1', exec('echo 2')], cached: { run: 'tsc', inputs: [] }, moves: ['cd a', 'pwd'], sets: ['A=1 B=2', 'echo $A'], fn: () => {},
    needs: { deps: ['steps'], run: 'x' }, away: { cwd: 'a', run: 'x' }, named: serial('steps'), vars: { env: { A: 1 }, run: 'x' }`,
  );
  const output = await box.out('rune sync >/dev/null && rune sync --undo');
  const kept = ['moves', 'sets', 'fn', 'needs', 'away', 'named', 'vars'];
  expect([...output.matchAll(/^! (\w+) still needs rune: /gm)].map(([, name]) => name)).toEqual(
    kept,
  );
  expect(JSON.parse(box.read('package.json')).scripts).toEqual({
    steps: 'echo 1 && echo 2',
    cached: 'tsc',
    ...Object.fromEntries(kept.map((name) => [name, `rune ${name}`])),
  });
  const withEnv = project(`a: 'echo $A'`, 'env: { A: 1 },');
  expect(await withEnv.json('rune sync >/dev/null && rune sync --undo --json')).toMatchObject({
    changed: false,
    kept: [{ name: 'a', reason: expect.stringContaining('"env"') }],
  });
});

test('what runs where rune may not be installed keeps its command', async () => {
  const kept = {
    postinstall: 'npm run setup',
    setup: 'npm run -s inner',
    inner: 'true',
    preinner: 'true',
    fresh: 'npm ci && npm run build',
    clean: 'rm -rf dist node_modules',
    postclean: 'true',
  };
  const box = sandbox({ 'package.json': { scripts: { ...kept, build: 'tsc', add: 'npm i x' } } });
  expect(await box.out('rune init && rune sync')).toContain('may not be installed: setup');
  expect(JSON.parse(box.read('package.json')).scripts).toEqual({
    ...kept,
    build: 'rune build',
    add: 'rune add',
  });
});

test("sync keeps a proxy's own words, and init --force names the commands that it cannot import", async () => {
  const box = project(`a: 'x'`, '', { 'package.json': { scripts: { a: 'rune a -e local' } } });
  await box.out('rune sync --check');
  expect((await box.run('rune init --force')).stderr).toContain(
    'lacks them: a. Copy them from rune.config.ts.bak',
  );
});

test.each([
  { path: 'vendor/rune.tgz', warning: 'git ignores vendor/rune.tgz' },
  { path: '../rune.tgz', warning: '../rune.tgz is outside the repo' },
])('sync and doctor warn that others will not get $path', async ({ path, warning }) => {
  const devDependencies = { '@super-repo/cli': `file:${path}` };
  const box = project(`a: 'true'`).write({ [path]: '' });
  box.commit('.', { 'package.json': { devDependencies }, '.gitignore': '*.tgz' });
  expect((await box.run('rune sync')).stderr).toContain(warning);
  expect(await box.out('rune doctor')).toContain(warning);
  if (path.startsWith('vendor'))
    expect(await box.out(`git add --force ${path}; rune doctor`)).toContain('No problems');
});

test.each([
  { path: 'rune.config.ts', flag: '', warns: true },
  { path: 'my tools/rune.ts', flag: "-c 'my tools/rune.ts'", warns: true },
  { path: 'node_modules/preset/rune.mjs', flag: '-c node_modules/preset/rune.mjs', warns: false },
])('sync and doctor warn that git ignores $path: $warns', async ({ path, flag, warns }) => {
  const box = sandbox();
  box.commit('.', { 'package.json': WITH_RUNE, '.gitignore': '/*\n!/package.json\n!/.gitignore' });
  box.write({ [path]: "export default { scripts: { a: 'true' } };" });
  for (const command of ['sync', 'doctor']) {
    const output = await box.out(`rune ${command} ${flag} 2>&1`);
    expect(output.includes(`git ignores ${path}`)).toBe(warns);
    if (warns && command === 'doctor') await box.out(/Run: (git add.*)/.exec(output)[1]);
  }
  expect(await box.out(`rune doctor ${flag}`)).toContain('No problems');
});

test('a config is not called ignored if git ignores its whole package', async () => {
  const box = project(`a: 'true'`).write({ '.gitignore': '*', 'package.json': WITH_RUNE });
  expect((await box.run('git init -q; rune sync')).stderr).not.toContain('warning');
});

test('a missing dependency does not hide an ignored config', async () => {
  const box = project(`a: 'true'`).write({ '.gitignore': 'rune.*', 'package.json': {} });
  expect((await box.run('git init -q; rune sync')).stderr).toMatch(
    /not a dependency.*git ignores rune.config/s,
  );
});

test.each([
  ['devDependencies', true],
  ['dependencies', false],
])('with rune in %s, a new proxy for start gets a warning: %s', async (list, warns) => {
  const box = project(`start: 'true'`).write({
    'package.json': { [list]: WITH_RUNE.devDependencies },
  });
  expect((await box.run('rune sync')).stderr.includes('without dev dependencies')).toBe(warns);
});

test('a key that is only a comment stays in package.json', async () => {
  const scripts = { '//': 'the build', '//a': 'why', '#': 'x', '--- tests ---': '', a: 'true' };
  const box = sandbox({ 'package.json': { ...WITH_RUNE, scripts } });
  await box.out('rune init && rune sync');
  expect(JSON.parse(box.read('package.json')).scripts).toEqual({ ...scripts, a: 'rune a' });
});

test.each([
  { devDependencies: { prettier: '*', xo: '*', a: '*' } },
  { devDependencies: { prettier: '*' }, scripts: { lint: 'prettier -c .&&xo', a: 'cat xo.md' } },
])("init says that the project's linters will see the new config: %j", async (manifest) => {
  const box = sandbox({ 'package.json': manifest });
  expect((await box.run('rune init')).stderr).toContain('prettier and xo may check the new config');
});

test.each(['sync', 'doctor'])('on a terminal, %s breaks no word in two', async (command) => {
  const box = project(`a: { run: 'true', inputs: ['${'long/'.repeat(8)}*'] }`).write({
    'package.json': { scripts: { a: 'rune a' } },
  });
  const words = (text) => text.match(/\S+/g).sort();
  const { stdout } = await (await box.terminal(`NO_COLOR=1 rune ${command}`)).done;
  expect(words(stdout.replace(/.{80}/g, '$&\n'))).toEqual(
    words(await box.out(`rune ${command} 2>&1`)),
  );
});

test.each([
  ['biome check', 'biome'],
  ['./node_modules/.bin/eslint .', 'eslint'],
  ['concurrently "eslint ." \'prettier -c .\'', 'eslint and prettier'],
  ['CI=1 npx --no standard', 'standard'],
  ['node build.js --preset standard', undefined],
  ['echo standard output', undefined],
])('init finds the linters that %j runs', async (lint, names) => {
  const { stderr } = await sandbox({ 'package.json': { scripts: { lint } } }).run('rune init');
  expect(/(.*) may check the new config/.exec(stderr)?.[1]).toBe(names);
});
