import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CHECKOUT } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { PAGES, read, sectionsOf } from './pages';

const linksOf = (page) =>
  [...read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)].map(([link, path, anchor]) => ({
    link,
    target: path === '' ? page : join(dirname(page), path),
    anchor,
  }));

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const broken = linksOf(page).filter(
    ({ target, anchor }) =>
      !existsSync(join(CHECKOUT, target)) || (anchor && !sectionsOf(target).has(anchor)),
  );
  expect(broken.map(({ link }) => link)).toEqual([]);
});

test('the README leads to every page', () => {
  const listed = ['README.md', ...linksOf('README.md').map(({ target }) => target)];
  expect(PAGES.filter((page) => !listed.includes(page))).toEqual([]);
});
