import { rmSync } from 'node:fs';
import { effort, sandbox } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findConfig, findPackageJson } from '../../src/config/find';
import { matchesPattern } from '../../src/config/pattern';

// Finding a config on disk, and finding names in it by a pattern.

const FIELD = { rune: {} };
const CONFLICT = '{\n<<<<<<< HEAD\n';

/** A repo with a folder `a/b`, in which each search starts. */
function repo(files) {
  const box = sandbox({ '.git': '', 'a/b/.keep': '', ...files });
  return { box, find: (search) => findConfig({ name: 'rune', cwd: box.path('a/b'), ...search }) };
}

test('the extensions are tried in the documented order', async () => {
  const names = ['ts', 'mjs', 'js', 'cjs', 'json'].map((ending) => `a/b/rune.config.${ending}`);
  const { box, find } = repo(Object.fromEntries(names.map((name) => [name, ''])));
  for (const name of names) {
    expect(await find()).toEqual({ path: box.path(name), root: box.path('a/b') });
    rmSync(box.path(name));
  }
});

const searches = [
  {
    rule: 'a file in the current folder beats the field',
    files: { 'a/b/rune.config.js': '', 'a/b/package.json': FIELD },
    found: 'a/b/rune.config.js',
  },
  {
    rule: 'the field beats a file in a folder above',
    files: { 'a/rune.config.js': '', 'package.json': FIELD },
    found: 'package.json',
  },
  {
    rule: 'the nearest file above wins',
    files: { 'a/rune.config.js': '', 'rune.config.ts': '', 'package.json': {} },
    found: 'a/rune.config.js',
  },
  { rule: 'the search ends at a package', files: { 'a/package.json': {}, 'rune.config.js': '' } },
  { rule: 'the search ends at a repo', files: { 'a/.git': '', 'rune.config.js': '' } },
  {
    rule: 'an unbounded search passes repos and broken packages',
    files: { 'a/b/.git': '', 'a/package.json': CONFLICT, 'rune.config.js': '' },
    unbounded: true,
    found: 'rune.config.js',
  },
  {
    rule: 'an unbounded search ends at the repo in which it found a file',
    files: { 'a/.git': '', 'a/rune.config.js': '', 'package.json': FIELD },
    unbounded: true,
    found: 'a/rune.config.js',
  },
];

for (const { rule, files, unbounded, found } of searches)
  test(rule, async () => {
    const { box, find } = repo(files);
    expect((await find({ unbounded }))?.path).toBe(found && box.path(found));
  });

test('a broken package.json is an error if it may hold the config', async () => {
  const { box, find } = repo({ 'a/package.json': CONFLICT });
  await expect(find()).rejects.toThrow('package.json:2: not valid JSON');
  box.write({ 'a/package.json': `${CONFLICT}"rune": {}` });
  await expect(find({ unbounded: true })).rejects.toThrow('package.json:2: not valid JSON');
  box.write({ 'a/package.json': Buffer.from('{ "rune": {} }', 'utf16le') });
  await expect(find({ unbounded: true })).rejects.toThrow('package.json:1: a NUL byte');
  box.write({ 'a/package.json': [] });
  await expect(find()).rejects.toThrow('package.json: expected a JSON object.');
});

test('a given path beats the search, and must be a file', async () => {
  const { box, find } = repo({ 'a/other.js': '', 'a/b/rune.config.js': '' });
  expect(await find({ configPath: '../other.js' })).toEqual({
    path: box.path('a/other.js'),
    root: box.path('a'),
  });
  await expect(find({ configPath: '..' })).rejects.toThrow('There is no config file at');
});

test('the closest package.json is looked for within the repo only', async () => {
  const { box } = repo({ 'package.json': { name: 'top' }, 'clone/.git': '' });
  expect(await findPackageJson(box.path('a/b'))).toEqual({
    path: box.path('package.json'),
    data: { name: 'top' },
  });
  expect(await findPackageJson(box.path('clone'))).toBeUndefined();
});

test('a pattern matches the same names as a regular expression made from it', () => {
  const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 5 });
  const names = fc.array(text('a', 'a', ':', '.'), { minLength: 15, maxLength: 15 });
  const property = fc.property(text('a', ':', '.', '*', '*'), names, (pattern, all) => {
    const source = pattern
      .replaceAll('.', '\\.')
      .replace(/\*+/g, (stars) => (stars === '*' ? '[^:]*' : '.*'));
    expect(all.filter((name) => matchesPattern(pattern, name))).toEqual(
      all.filter((name) => new RegExp(`^${source}$`).test(name)),
    );
  });
  fc.assert(property, { seed: 1, numRuns: effort(100) });
});

test('a pattern that a regular expression would backtrack over for years gets its answer', () => {
  expect(matchesPattern(`${'**a'.repeat(30)}b`, 'a'.repeat(100))).toBe(false);
});
