import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';

const MAKE = 'mkdir -p dist; touch dist/new';

function cleaning(build, files = {}, others = {}) {
  const scripts = { build: { run: MAKE, outputs: ['dist'], clean: true, ...build }, ...others };
  return sandbox({
    'package.json': {},
    'rune.config.json': { scripts },
    'dist/old/a': '',
    ...files,
  });
}

test.each([
  {},
  { inputs: ['package.json'] },
  { retries: 1, run: `${MAKE}; [ -e tried ] || { touch tried dist/half; exit 1; }` },
])('nothing stale is left, with %j', async (more) => {
  expect(await cleaning(more).out('rune build; find dist')).toBe('dist\ndist/new\n');
});

test('without the key, when up to date, and under --dry-run, nothing is deleted', async () => {
  const box = cleaning(
    { inputs: [] },
    {},
    { plain: { run: MAKE, inputs: [], outputs: ['dist'], cache: true } },
  );
  expect(await box.out('rune --dry-run build; rune --why build; rune plain')).toContain(
    'deletes dist',
  );
  expect(box.exists('dist/old/a')).toBe(true);
  expect(await box.out('rune build; rune build 2>&1; ls dist')).toBe('build is up to date\nnew\n');
});

test.each([
  {
    what: 'an input',
    build: { inputs: ['dist/keep'] },
    setup: 'touch dist/keep',
    kept: 'dist/keep',
  },
  {
    what: 'an input behind a link',
    build: { inputs: ['in'] },
    setup: 'touch dist/keep; ln -s dist/keep in',
    kept: 'dist/keep',
  },
  {
    what: 'a tracked file',
    setup: 'git init -q; touch dist/keep; git add dist/keep',
    kept: 'dist/keep',
  },
  {
    what: 'a file that a repo above tracks',
    setup: 'git init -q ..; touch dist/é; git add dist/é',
    kept: 'dist/é',
  },
  {
    what: 'a file outside',
    build: { outputs: ['dist', '../out'] },
    setup: 'mkdir ../out; touch ../out/a',
    kept: '../out/a',
  },
  {
    what: 'the target of a link',
    setup: 'mkdir own; touch own/a; ln -s ../own dist/link',
    kept: 'own/a',
  },
  {
    what: 'a file behind a linked folder',
    build: { outputs: ['dist', 'out/*.js', 'out/sub'] },
    setup: 'mkdir own; touch own/a.js own/sub; ln -s own out',
    kept: 'own/a.js own/sub',
  },
  {
    what: 'another repo',
    setup: 'git init -q dist/site; touch dist/site/a',
    kept: 'dist/site/a dist/site/.git/HEAD',
  },
  {
    what: 'another package',
    build: { outputs: ['**/dist'] },
    setup: 'mkdir -p sub/dist; echo \'{"name":"sub"}\' > sub/package.json; touch sub/dist/a',
    kept: 'sub/dist/a',
  },
  ...['UTF-16', 'UTF-16LE', 'UTF-32'].map((encoding) => ({
    what: `a package in ${encoding}`,
    build: { outputs: ['**/dist'] },
    setup: `mkdir -p sub/dist; touch sub/dist/a; echo '{"name":"sub"}' | iconv -t ${encoding} > sub/package.json`,
    kept: 'sub/dist/a',
  })),
  {
    what: 'an installed package',
    build: { outputs: ['**/dist'] },
    setup: 'mkdir -p node_modules/x/dist; touch node_modules/x/dist/a',
    kept: 'node_modules/x/dist/a',
  },
  {
    what: 'the config',
    build: { outputs: ['dist', '*.json', '.env*'] },
    setup: 'touch .env package-lock.json',
    kept: 'package.json rune.config.json .env package-lock.json',
  },
  {
    what: 'an excluded file',
    build: { outputs: ['dist', '!dist/keep'] },
    setup: 'touch dist/keep',
    kept: 'dist/keep',
  },
])('it leaves $what alone', async ({ build, setup, kept }) => {
  const box = cleaning(build);
  await box.out(`${setup}; sleep 0.05; rune build`);
  expect(kept.split(' ').filter((file) => !box.exists(file))).toEqual([]);
  expect(box.exists('dist/old')).toBe(false);
});

test.each([
  { outputs: ['dist/**/*'], files: { 'dist/package.json': { name: 'made' } } },
  { outputs: ['dist/**/a'], files: { 'dist/old/package.json': { type: 'commonjs' } } },
  { outputs: ['dist'], files: { 'dist/node_modules/x/a': '' } },
])('what a build has made is no other package: $files', async ({ outputs, files }) => {
  expect(await cleaning({ outputs }, files).out('rune build; find dist -name a')).toBe('');
});

test('a dependency that writes among the outputs without listing them is warned of', async () => {
  const box = cleaning({ deps: ['gen'] }, {}, { gen: { run: 'touch dist/gen', inputs: [] } });
  expect((await box.run('rune build')).stderr).toContain('gen seems to write dist/gen');
});

test('it leaves what a hook or a dependency has made', async () => {
  const gen = { run: 'touch dist/gen', inputs: [], outputs: ['dist/gen'] };
  const box = cleaning({ deps: ['gen'] }, {}, { gen, prebuild: 'touch dist/hook' });
  expect(await box.out('rune gen; rune build; ls dist')).toBe('gen\nhook\nnew\n');
});

test.each([
  { build: { outputs: ['.'] }, setup: 'true', says: 'take in the whole package' },
  { build: { outputs: ['**'] }, setup: 'true', says: 'take in the whole package' },
  {
    build: {},
    setup: 'git init -q; echo broken > .git/index',
    says: 'Cannot tell which files git tracks',
  },
])('it fails and deletes nothing if: $says', async ({ build, setup, says }) => {
  const box = cleaning(build);
  const { code, stderr } = await box.run(`${setup}; rune build`);
  expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining(says) });
  expect([box.exists('dist/old/a'), box.exists('dist/new')]).toEqual([true, false]);
});
