import { CHECKOUT } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { project } from '../../project';
import { managed } from '../../sync/managers';

test.each([
  { inputs: ['base', 'scr/**'], named: ['scr/**'] },
  { inputs: ['base', 'src/*.tsx', 'src\\*.ts'], named: ['src/*.tsx', 'src\\*.ts'] },
  { inputs: ['{src,scr}/*.{ts,js}'], named: ['scr/*.{ts,js}'] },
  { inputs: ['src', '!**/*.md', '{base,.env}', '{base,conf/local.json}'], named: [] },
])('of $inputs, each run warns of $named', async ({ inputs, named }) => {
  const box = project(`a: { run: 'true', inputs: ${JSON.stringify(inputs)} }`, '', {
    base: '',
    'src/a.ts': '',
  });
  for (const command of ['rune a', 'rune -q a', 'rune --why a', 'rune doctor']) {
    const output = await box.out(`${command} 2>&1`);
    const globs = [...output.matchAll(/the input "(.*)" matches no file/g)].map(([, glob]) => glob);
    expect(globs.sort(), command).toEqual(named.toSorted());
  }
});

test('the typo of a script that is skipped with its caller, or that always runs, is named', async () => {
  const box = project(
    `inner: { run: 'true', inputs: ['base', 'typo'] }, outer: { run: serial('inner'), inputs: ['base'] }, fn: { run: () => {}, inputs: ['typo'] }`,
    '',
    { base: '' },
  );
  await box.out('rune outer');
  expect((await box.run('rune outer')).stderr).toMatch(
    /inner: the input "typo".*\nouter is up to date/,
  );
  expect((await box.run('rune fn')).stderr).toContain('fn: the input "typo"');
});

test.each([
  { removal: 'rm -r dist', says: 'the output "dist" matches no file' },
  { removal: 'rm dist/*', says: 'the output "dist" matches no file' },
  { removal: 'rm dist/a.js', says: 'did not write dist/a.js again' },
  { removal: 'echo junk > dist/a.js', says: 'did not write dist/a.js again' },
  { removal: 'rm -r dist; echo "export {}" > src/b.ts', says: 'did not write dist/a.js again' },
])('an incremental tsc is not up to date after: $removal', async ({ removal, says }) => {
  const box = project(
    `build: { run: '${CHECKOUT}/node_modules/.bin/tsc', inputs: ['src'], outputs: ['dist'] }`,
    '',
    {
      'src/a.ts': 'export {};',
      'src/b.ts': 'export const b = 1;',
      'tsconfig.json': {
        include: ['src'],
        compilerOptions: {
          incremental: true,
          tsBuildInfoFile: 'cache',
          outDir: 'dist',
          lib: ['es5'],
          types: [],
        },
      },
    },
  );
  await box.out(`rune build; ${removal}`);
  for (const turn of [1, 2])
    expect((await box.run('rune build')).stderr, `run ${turn}`).toContain(says);
  expect(await box.out('rm cache; rune build; rune build 2>&1; ls dist')).toBe(
    'build is up to date\na.js\nb.js\n',
  );
});

test('an output that is no longer made does not keep a script from being up to date', async () => {
  const box = project(`a: { run: 'touch dist/new', inputs: [], outputs: ['dist'] }`, '', {
    'dist/stale': '',
  });
  expect(await box.out('rune a; rm dist/stale; rune a; rune a 2>&1')).toBe('a is up to date\n');
});

test('outputs may follow their sources, have hashed names and share a folder', async () => {
  const box = project(
    `copy: { run: 'mkdir -p dist; cp src/* dist', inputs: ['src'], outputs: ['dist'] },
    hashed: { run: 'mkdir -p dist; touch dist/h$(cat src/a)', inputs: ['src'], outputs: ['dist'] }`,
    '',
    { 'src/a': '1', 'src/b': '' },
  );
  for (const edit of [
    'true',
    'echo 2 > src/a',
    'rm src/b',
    'rm -r dist',
    'echo 3 > src/a; rm -r dist',
  ]) {
    await box.out(`${edit}; rune -s copy hashed copy`);
    expect((await box.run('rune -s copy hashed')).stderr, edit).toMatch(
      /^copy is up to date\nhashed is up to date/,
    );
  }
});

test.each(['npm', 'pnpm'])(
  'what %s has installed counts, for a package of a workspace too',
  async (manager) => {
    const scripts = {
      test: { run: `node -p "require('dep')"`, inputs: ['package.json'] },
      setup: {
        run: `echo installing; ${manager} install --offline >/dev/null`,
        inputs: ['package.json'],
        cwd: '..',
      },
    };
    const box = managed(manager, { 'app/package.json': {}, 'app/rune.config.json': { scripts } });
    const pull = async (version) => {
      box.write({
        '../dep/package/package.json': { name: 'dep', version },
        '../dep/package/index.js': `module.exports = '${version}'`,
        'package.json': {
          packageManager: manager === 'pnpm' ? 'pnpm@10.34.9' : undefined,
          dependencies: { dep: `file:dep-${version}.tgz` },
        },
      });
      await box.out(`rm -f *lock*; tar -czf dep-${version}.tgz -C ../dep package`);
    };
    const rune = (...names) =>
      box.out(names.map((name) => `rune ${name}`).join(' && '), { cwd: 'app' });
    await pull('1.0.0');
    expect(await rune('setup', 'setup', 'test', 'test')).toBe('installing\n1.0.0\n');
    await pull('2.0.0');
    expect(await rune('test', 'setup', '--why test')).toContain('what is installed changed');
    expect(await rune('test', 'test')).toBe('2.0.0\n');
  },
);

test("editors' own files are no inputs, unless a glob names them", async () => {
  const box = project(
    `a: { run: 'echo a', inputs: ['src'] }, b: { run: 'echo b', inputs: ['src/*.swp', 'src/a'] }`,
    '',
    { 'src/a': '' },
  );
  await box.out(
    'rune -s a b; cd src; touch .a.swp a~ "#a#" .DS_Store a___jb_tmp___; ln -s nobody@host .#a',
  );
  expect(await box.out('rune -s a b; touch src/.movie.swf; rune a')).toBe('b\na\n');
});

test('the settings of .npmrc that a script gets count', async () => {
  const box = project(`a: { run: 'echo ran $npm_config_flavor', inputs: [] }`);
  for (const npmrc of [
    'flavor=a',
    'flavor=b',
    'flavor=b\nnode-options=--no-warnings',
    'script-shell=bash',
  ])
    expect(await box.write({ '.npmrc': npmrc }).out('rune a; rune a'), npmrc).toMatch(/^ran.*\n$/);
});
