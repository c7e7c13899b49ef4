import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { project } from '../project';

const says = (text) => ({ scripts: { a: `echo ${text}` } });
const code = (text) => `export default ${JSON.stringify(says(text))}`;

test.each([
  ['ts before json', { 'sub/rune.config.ts': code('right'), 'sub/rune.config.json': says('json') }],
  [
    'a file here before the field',
    {
      'sub/rune.config.cjs': `module.exports = ${JSON.stringify(says('right'))}`,
      'sub/package.json': { rune: says('field') },
    },
  ],
  [
    'the field before a file above',
    { 'rune.config.json': says('file'), 'package.json': { rune: says('right') } },
  ],
  [
    'a field that points',
    { 'package.json': { rune: { config: './c/x.mjs' } }, 'c/x.mjs': code('right') },
  ],
  [
    'a field that lists',
    {
      'package.json': { rune: { config: ['./a.json', './b.json'] } },
      'a.json': says('a'),
      'b.json': { extends: './c.json' },
      'c.json': says('right'),
    },
  ],
  [
    'an inline field that extends',
    { 'package.json': { rune: { extends: './c.json' } }, 'c.json': says('right') },
  ],
  [
    'an installed base',
    {
      'rune.config.json': { extends: 'base' },
      'node_modules/base/package.json': { main: 'x.js' },
      'node_modules/base/x.js': `module.exports = ${JSON.stringify(says('right'))}`,
    },
  ],
  [
    'JSON with a BOM, comments and $schema',
    {
      'rune.config.json': '\ufeff{\r\n// note\r\n"$schema": "x", "scripts": {"a": "echo right",}}',
    },
  ],
  ['UTF-16', { 'rune.config.ts': Buffer.from(`\ufeff${code('right')}`, 'utf16le') }],
])('discovery: %s', async (_, files) => {
  expect(await sandbox({ 'sub/x': '', ...files }).out('rune a', { cwd: 'sub' })).toBe('right\n');
});

test('the search stops at a package or a repo', async () => {
  const box = sandbox({
    'rune.config.json': says('outer'),
    'pkg/package.json': {},
    'repo/.git/HEAD': '',
  });
  for (const cwd of ['pkg', 'repo'])
    expect(await box.run('rune a', { cwd })).toMatchObject({ code: 1, stdout: '' });
});

test.each([{}, { type: 'module' }])(
  'top-level await and import.meta.url load with %j',
  async (manifest) => {
    const source =
      "const url = await Promise.resolve(import.meta.url); export default { scripts: { a: 'echo ' + url } }";
    const box = sandbox({ 'package.json': manifest, 'rune.config.js': source });
    expect(await box.out('rune a')).toBe(`file://${box.dir}/rune.config.js\n`);
  },
);

test('a value is replaced whole, and a base reached twice is no cycle', async () => {
  const box = sandbox({
    'base.json': { scripts: { build: ['echo a'] }, env: { X: 1, Y: 1 } },
    'left.json': { extends: './base.json', scripts: { build: ['echo b$X$Y'] } },
    'right.json': { extends: './base.json', env: { Y: true } },
    'rune.config.json': { extends: ['./left.json', './right.json'] },
  });
  expect(await box.out('rune build')).toBe('b1true\n');
});

test('a cycle shows its chain', async () => {
  const box = sandbox({
    'rune.config.json': { extends: './a.json' },
    'a.json': { extends: './rune.config.json' },
  });
  expect((await box.run('rune')).stderr).toContain(
    'rune.config.json -> a.json -> rune.config.json',
  );
});

test('all problems are reported together, with file and key', async () => {
  const { code, stderr } = await project(`a: { run: 'x', dep: ['b'] }, b: 5`, `shel: 'bash',`).run(
    'rune a',
  );
  expect(code).toBe(1);
  expect(stderr).toContain('rune.config.ts: scripts.a.dep: unknown key. Did you mean "deps"?');
  expect(stderr).toMatch(/rune.config.ts: scripts.b: expected a command.*found 5/);
  expect(stderr).toContain('rune.config.ts: shel: unknown key. Did you mean "shell"?');
});

test('a syntax error and a throw name their line', async () => {
  expect((await sandbox({ 'rune.config.ts': '\nexport default {{' }).run('rune')).stderr).toMatch(
    /^rune: rune.config.ts:2:\d+: syntax error/,
  );
  expect(
    (await sandbox({ 'rune.config.ts': '\n\nthrow new Error("oops")' }).run('rune')).stderr,
  ).toBe('rune: rune.config.ts:3: failed to load: oops\n');
});

test('a warm config still follows the environment and its imports, and is checked again', async () => {
  const box = sandbox({
    'rune.config.ts':
      "import { word } from './word'; export default { scripts: { a: process.env.BAD ? NaN : 'echo ' + word + process.env.N } }",
    'word.ts': "export const word: string = 'one'",
  });
  expect(await box.out('N=1 rune a; N=1 rune a; N=2 rune a')).toBe('one1\none1\none2\n');
  box.write({ 'word.ts': "export const word: string = 'two'" });
  expect(await box.out('N=2 rune a')).toBe('two2\n');
  expect((await box.run('BAD=1 rune a')).stderr).toContain('found NaN');
});

test('limits are refused by name', async () => {
  expect(
    (await sandbox({ 'rune.config.json': ' '.repeat(5.1 * 2 ** 20) }).run('rune')).stderr,
  ).toContain('limit of 5 MB');
  const chain = Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [`${n}.json`, { extends: `./${n + 1}.json` }]),
  );
  expect((await sandbox(chain).run('rune -c 0.json')).stderr).toContain('more than 32 files deep');
  const nested = Object.fromEntries(
    Array.from({ length: 300 }, (_, n) => [`t${n}`, { deps: [`?t${n + 1}`] }]),
  );
  expect(
    (await sandbox({ 'rune.config.json': { scripts: nested } }).run('rune t0')).stderr,
  ).toContain('more than 200 deep');
});
