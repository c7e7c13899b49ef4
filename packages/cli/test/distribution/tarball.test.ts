import { expect, test } from 'vitest';
import { tryTarball, WORKS } from './tarball';

test('the tarball works after: npm install', async () => {
  expect(await tryTarball('npm install', 'node_modules/.bin')).toEqual(WORKS);
}, 900_000);
