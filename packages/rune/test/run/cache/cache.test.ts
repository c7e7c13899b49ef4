import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { CHECKOUT, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { LOG, ran, workspace } from '../../workspace/fixture';

const COPY = `${LOG}; mkdir -p dist; cp src/* dist`;

function cached(build = {}, config = {}, files = {}) {
  const scripts = {
    build: { run: COPY, inputs: ['src'], outputs: ['dist'], cache: true, ...build },
    ...config.scripts,
  };
  return sandbox({
    'package.json': { name: 'p' },
    'rune.config.json': { ...config, scripts },
    'src/a': '1',
    ...files,
  });
}

/** Builds the sources 1 and 2, and goes back to 1. */
const THERE_AND_BACK =
  'rune -q build >/dev/null 2>&1; printf 2 > src/a; rune -q build >/dev/null 2>&1; printf 1 > src/a';

test('outputs and the log come back, each line on its own stream', async () => {
  const box = cached({ run: `${COPY}; echo "out $(cat src/a)"; echo err >&2` });
  await box.out(THERE_AND_BACK);
  expect(await box.json('rune --why --json build')).toMatchObject([
    { upToDate: false, cached: true },
  ]);
  expect(await box.run('rune build')).toMatchObject({
    code: 0,
    stdout: 'out 1\n',
    stderr: 'err\nbuild is restored from the cache\n',
  });
  expect({ output: box.read('dist/a'), runs: box.read('../ran') }).toEqual({
    output: '1',
    runs: 'p#build\np#build\n',
  });
  expect(await box.out('rune build 2>&1')).toBe('build is up to date\n');
  expect((await box.json('rm -r dist; rune --json build')).scripts).toMatchObject([
    { upToDate: true, restored: true },
  ]);
  expect(await ran(box, 'rm -r dist; rune --force build')).toEqual(['p#build']);
});

test.each([
  { build: { cache: undefined }, config: {}, runs: 3 },
  { build: { cache: undefined }, config: { cache: true }, runs: 2 },
  { build: { cache: false }, config: { cache: true }, runs: 3 },
  { build: { run: `${COPY}; false` }, config: {}, runs: 3 },
])('with $build and $config, it runs $runs times', async ({ build, config, runs }) => {
  const box = cached(build, config);
  expect(await ran(box, `${THERE_AND_BACK}; rune build; true`)).toHaveLength(runs);
  expect(box.exists('.rune/cache')).toBe(runs === 2);
});

test('a variable, an argument and a link each have their own entry', async () => {
  const box = cached({ inputEnv: ['MODE'], clean: true, run: `${COPY}; true` }, {}, { same: '1' });
  const ways =
    'rune build; MODE=x rune build; rune build x; rm src/a; ln -s ../same src/a; rune build; rm src/a; cp same src/a';
  expect(await ran(box, ways)).toHaveLength(4);
  expect(await ran(box, ways)).toEqual([]);
});

test('large files and logs come back whole', async () => {
  const box = cached({
    run: `${LOG}; mkdir -p dist; seq 600000 | tee dist/a dist/b; : > dist/empty`,
  });
  const sums = 'rune -q build | cksum; cksum dist/*';
  const first = await box.out(sums);
  expect(await box.out(`rm dist/b; ${sums}`)).toBe(first);
  expect(box.read('../ran')).toBe('p#build\n');
});

test('a damaged entry means "run", whichever byte it is', async () => {
  const box = cached();
  await box.out('rune build');
  const entry = box.path(`.rune/cache/${readdirSync(box.path('.rune/cache'))[0]}`);
  const good = readFileSync(entry);
  const flipped = [0, 11, 40, good.length - 33, good.length - 1].map((at) =>
    good.map((byte, index) => (index === at ? byte ^ 1 : byte)),
  );
  for (const bytes of [
    ...flipped,
    good.subarray(0, 0),
    good.subarray(0, -1),
    Buffer.concat([good, good]),
  ]) {
    writeFileSync(entry, bytes);
    expect(await ran(box, 'rm -r dist; rune build')).toEqual(['p#build']);
    expect(box.read('dist/a')).toBe('1');
  }
  expect(await ran(box, 'rm -r dist; rune build')).toEqual([]);
});

test('a run that leaves a stale file is not stored, and says what to do', async () => {
  const box = cached({}, {}, { 'src/b': '' });
  expect((await box.run('rune build; rm src/b; rune build')).stderr).toContain(
    'it did not write dist/b, which may be stale. Give it "clean: true"',
  );
  expect(await box.out('rm -r dist; rune build; ls dist')).toBe('a\n');
});

test('a restore moves a stray file aside, but runs the script sooner than touch a tracked one', async () => {
  const box = cached({ run: `${LOG}; mkdir -p dist; cp -n src/* dist; true` });
  expect(
    await ran(box, 'git init -q; rune build; touch dist/stray; sleep 0.05; rune build'),
  ).toHaveLength(1);
  expect([box.exists('dist/stray'), box.exists('.rune/set-aside/dist/stray')]).toEqual([
    false,
    true,
  ]);
  expect(await ran(box, 'git add dist/a; echo mine > dist/a; rune build')).toHaveLength(1);
  expect(box.read('dist/a')).toBe('mine\n');
});

test('a stray file does not replace an earlier one that was set aside', async () => {
  const box = cached();
  await box.out('rune build');
  for (const text of ['first', 'second'])
    await box.out(`printf ${text} > dist/notes.txt; rm dist/a; sleep 0.05; rune build`);
  expect(await box.out('grep -r . | sort', { cwd: '.rune/set-aside' })).toBe(
    'dist/notes.2.txt:second\ndist/notes.txt:first\n',
  );
});

test('a tracked file among the outputs does not keep a script from being cached', async () => {
  const box = cached({ clean: true }, {}, { 'dist/.gitkeep': '' });
  expect(await ran(box, `git init -q; git add dist; ${THERE_AND_BACK}; rune build`)).toHaveLength(
    2,
  );
});

test('scripts that share a folder are not stored, and do not delete what the other made', async () => {
  const part = (name) => ({
    run: `mkdir -p dist; cp src/a dist/${name}`,
    inputs: ['src'],
    outputs: ['dist'],
    clean: true,
  });
  const box = cached(
    {
      run: undefined,
      deps: ['js', 'css'],
      inputs: undefined,
      outputs: undefined,
      cache: undefined,
    },
    { cache: true, scripts: { js: part('js'), css: part('css') } },
  );
  expect((await box.run('rune build')).stderr).toMatch(/is an output of (js|css) too/);
  expect(await box.out(`${THERE_AND_BACK}; rune -q build; cat dist/js dist/css`)).toBe('11');
});

test.each([
  { build: {}, options: {} },
  { build: { clean: true }, options: { tsBuildInfoFile: 'node_modules/.tmp/app.tsbuildinfo' } },
  { build: { clean: true, outputs: ['dist', '*.tsbuildinfo'] }, options: {} },
])(
  'an incremental tsc writes and restores all its files, with $build',
  async ({ build, options }) => {
    const tsc = `${CHECKOUT}/node_modules/.bin/tsc`;
    const compilerOptions = {
      incremental: true,
      outDir: 'dist',
      rootDir: 'src',
      lib: ['es5'],
      types: [],
      ...options,
    };
    const box = cached(
      { run: tsc, ...build },
      {},
      { 'tsconfig.json': { include: ['src'], compilerOptions }, 'src/b.ts': 'export {};' },
    );
    await box.out(`${tsc}; sleep 0.05`);
    const seen = [];
    for (const value of [1, 2, 1, 2]) {
      const { stderr } = await box
        .write({ 'src/a.ts': `export const a = ${value};` })
        .run('rune build');
      expect([box.read('dist/a.js').includes(`a = ${value}`), box.exists('dist/b.js')]).toEqual([
        true,
        true,
      ]);
      seen.push(stderr.includes('restored'));
    }
    expect(seen).toEqual([false, false, true, true]);
  },
);

test('on a terminal, no colours are asked for that could end up in an output', async () => {
  const config = { build: { run: 'node -p 1+1 > n', inputs: [], outputs: ['n'], cache: true } };
  const box = workspace({ a: { config }, b: { config } });
  await (await box.terminal('rune -w packages/a build; rune -r build')).done;
  expect(await box.out('cat packages/*/n')).toBe('2\n2\n');
});

test('a restore does not replace what another script has just written', async () => {
  const box = cached(
    { run: `${COPY}; cp -n style dist; true` },
    { scripts: { css: 'cp style dist' } },
    { style: 'red' },
  );
  await box.out('rune build; printf blue > style; rune -s css build');
  expect(box.read('dist/style')).toBe('blue');
});

test('clear deletes only entries, and a restored folder is hidden from git', async () => {
  const box = cached({}, {}, { '.rune/cache/notes': '' });
  await box.out('rune build; rune cache clear');
  expect(readdirSync(box.path('.rune/cache'))).toEqual(['notes']);
  const shop = workspace({ a: { config: { build: { run: 'true', inputs: [], cache: true } } } });
  await shop.out('rune -r build; rm -r .rune/.gitignore packages/a/.rune; rune -r build');
  expect(shop.exists('.rune/.gitignore')).toBe(true);
});

test('the entry that was used longest ago is dropped first, and clear drops all', async () => {
  const box = cached({ run: `${LOG}; mkdir -p dist; head -c 10000 /dev/zero > dist/a` });
  box.env.RUNE_CACHE_SIZE = '25KB';
  const builds = (values) =>
    ran(box, `for value in ${values}; do echo $value > src/a; rune build; done`);
  expect(await builds('1 2 1 3 1')).toHaveLength(3);
  expect(await builds('3 1')).toHaveLength(0);
  expect(await builds('2')).toHaveLength(1);
  expect(await box.out('rune cache', { cwd: 'src' })).toMatch(
    /^\.\.\/\.rune\/cache: 2 entries, 2\d(\.\d)? KB of at most 25 KB/,
  );
  await box.out('rune cache clear');
  expect(await box.json('rune cache --json')).toMatchObject({ entries: 0, bytes: 0 });
  expect((await box.run('rm -r dist; RUNE_CACHE_SIZE=lots rune build')).stderr).toContain(
    'RUNE_CACHE_SIZE: expected a size, found "lots"',
  );
});

test('a cache that cannot be written costs only time', async () => {
  const box = cached({}, {}, { '.rune/cache': 'a file in the way' });
  expect(await ran(box, `${THERE_AND_BACK}; rune build`)).toHaveLength(3);
  expect(box.read('dist/a')).toBe('1');
});

test('another checkout can use the folder, after an install of its own', async () => {
  const config = `build: { deps: ['^build'], inputs: ['src'], outputs: ['dist'], cache: true,
    run: '${COPY}; ln -s ' + __dirname + '/src dist/link' }`;
  const packages = {
    ui: { config, files: { 'src/a': '1' } },
    app: { needs: ['ui'], config, files: { 'src/a': '2' } },
  };
  const [box, other] = [workspace(packages), workspace(packages)];
  for (const each of [box, other]) await each.out('rm pnpm-lock.yaml; pnpm install --offline');
  await box.out(
    `rune -r build; mkdir ${other.path('.rune')}; cp -R .rune/cache ${other.path('.rune')}`,
  );
  expect(await ran(other, 'rune build', { cwd: 'packages/app' })).toEqual([]);
  expect(await other.out('readlink packages/app/dist/link; cat packages/*/dist/a')).toBe(
    `${other.path('packages/app/src')}\n21`,
  );
});
