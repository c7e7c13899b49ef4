import { expect, test } from 'vitest';
import { managed, runWith } from './managers';

const synced = (manager, proxy = 'rune b') =>
  managed(manager, {
    'package.json': { scripts: { b: proxy } },
    'rune.config.json': { scripts: { b: ['true', `printf '[%s]' "$MODE"`] } },
    '.env.production': 'MODE=live',
    'vars.txt': 'MODE=path',
    'app.js': 'start();',
  });

test.each([
  { words: '-e chrome', got: '[][-e][chrome]', says: '-e chrome goes to the script' },
  { words: 'a --env', got: '[][a][--env]', says: '--env goes to the script' },
  { words: '-e ./app.js', got: '[][-e][./app.js]', says: 'goes to the script' },
  { words: '-e .', got: '[][-e][.]', says: 'goes to the script' },
  { words: '--env production a', got: '[live][a]', says: 'rune took --env production' },
  { words: 'a --env=production', got: '[live][a]', says: 'rune took --env=production' },
  { words: '-e ./vars.txt', got: '[path]', says: 'rune took -e ./vars.txt' },
  { words: '-e production -- -- a', got: '[live][--][a]', says: 'rune took' },
  { words: '-- --env production', got: '[][--env][production]', says: 'goes to the script' },
  { words: '-e x -e production', got: '[live][-e][x]', says: 'no env file; rune took' },
  { words: 'a -- --help', got: '[][a][--][--help]', says: undefined },
  { words: '--dry-run -c x', got: '[][--dry-run][-c][x]', says: undefined },
])('through a proxy: $words', async ({ words, got, says }) => {
  const { stdout, stderr } = await synced('npm').run(runWith('npm', 'b', words.split(' ')));
  expect({ stdout, lines: stderr.split('\n').slice(0, -1) }).toEqual({
    stdout: got,
    lines: says ? [expect.stringContaining(says)] : [],
  });
});

test.each(['npm', 'pnpm'])(
  "under %s, a proxy's own -e is rune's, and needs no notice",
  async (manager) => {
    expect(
      await synced(manager, 'rune b -e production').run(runWith(manager, 'b', ['a', '--'])),
    ).toMatchObject({
      stdout: '[live][a][--]',
      stderr: '',
    });
    expect(await synced(manager, 'rune b -e typo').run(runWith(manager, 'b'))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('no env file for "typo"'),
    });
  },
);
