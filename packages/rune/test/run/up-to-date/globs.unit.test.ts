import { dirname } from 'node:path';
import { ancestors } from '@super-repo/core/files';
import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { Globs } from '../../../src/run/up-to-date/globs';

const ROOT = '/no-such-folder/app';
const at = (path) => new URL(path, `file://${ROOT}/`).pathname;

test.each([
  { globs: ['src/'], taken: ['src', 'src/a/.b'], left: ['src2/a', 'a/src'] },
  { globs: ['*.ts'], taken: ['a.ts', '.a.ts', 'dir.ts/b'], left: ['src/a.ts', 'a.tsx'] },
  { globs: ['pkg/*/src/**/*.{js,ts}'], taken: ['pkg/a/src/b/c.js'], left: ['pkg/a/b/src/c.js'] },
  { globs: ['src', '!src/gen', 'src/gen/a'], taken: ['src/b', 'src/gen/a'], left: ['src/gen/b'] },
  { globs: ['!src/gen', 'src'], taken: ['src/gen/b'], left: ['lib/a'] },
  { globs: ['{src,../lib}/**'], taken: ['src/a', '../lib/a'], left: ['lib/a'] },
  { globs: ['!(dist)/*.js'], taken: ['src/a.js'], left: ['dist/a.js'] },
  { globs: ['**/(shop)/*'], taken: ['a/(shop)/b'], left: ['a/shop/b'] },
  { globs: ['**'], taken: ['.github/a'], left: ['a/node_modules/b', '.git/a', '.rune/a', '.nx/a'] },
  { globs: ['**/node_modules/*'], taken: ['a/node_modules/b'], left: ['.git/node_modules/b'] },
  { globs: ['node_modules/a'], taken: ['node_modules/a/b'], left: ['node_modules/b'] },
])('$globs match their files, and a walk can reach them', ({ globs, taken, left }) => {
  const list = new Globs(globs, ROOT);
  expect([...taken, ...left].filter((path) => list.matches(at(path)))).toEqual(taken);
  const folders = taken.flatMap((path) => [...ancestors(dirname(at(path)))]);
  expect(folders.filter((folder) => !list.mayContain(folder))).toEqual([]);
});

test('a walk skips the folders in which nothing can match', () => {
  const list = new Globs(['pkg/*/src/**', '!pkg/old'], ROOT);
  const folders = ['docs', 'pkg/a/test', 'pkg/old', 'pkg/a/src/node_modules', 'pkg/a/src/deep'];
  expect(folders.filter((folder) => list.mayContain(at(folder)))).toEqual(['pkg/a/src/deep']);
});

test('a walk starts at the part of each glob that has no wildcard', () => {
  const { bases } = new Globs(['src/*.ts', 'src/**/*.css', '!gen', '{a,../b}/*'], ROOT);
  expect(bases).toEqual(['src', 'a', '../b'].map(at));
});

test('"everything" opens node_modules, but not .git', () => {
  const list = new Globs(['dist'], ROOT, true);
  expect(list.matches(at('dist/node_modules/a'))).toBe(true);
  expect(list.matches(at('dist/.git/a'))).toBe(false);
});

test('a line break in a name does not hide the file', () => {
  expect(new Globs(['**/*.ts'], ROOT).matches(`${ROOT}/a\nb/c.ts`)).toBe(true);
});

test('a folder that exists is taken by its name, even if that looks like a glob', () => {
  const box = sandbox({ 'app/[id]/page.ts': '' });
  const list = new Globs(['app/[id]/*.ts'], box.dir);
  expect(list.matches(box.path('app/[id]/page.ts'))).toBe(true);
  expect(list.matches(box.path('app/i/page.ts'))).toBe(false);
});
