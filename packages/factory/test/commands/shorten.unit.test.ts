import { expect, test } from 'vitest';
import { shortenOutput } from '../../src/commands/shorten';

const FRAME = '    at run (/app/test.js:1:2)';

test.each([
  {
    lines: ['ok 1', 'ok 2', 'FAIL  paging', FRAME, '', 'got 10', 'a', 'b', 'exit 1'],
    shown: ['[2 more lines]', 'FAIL  paging', 'got 10', '[2 more lines]', 'exit 1'],
  },
  {
    lines: ['a', 'b', 'c', 'Error: late', FRAME, 'exit 1'],
    shown: ['[2 more lines]', 'c', 'Error: late', 'exit 1'],
  },
  { lines: ['a', 'b', 'c', 'd', 'exit 1'], shown: ['[2 more lines]', 'c', 'd', 'exit 1'] },
])('a short view of $lines has the cause', ({ lines, shown }) => {
  expect(shortenOutput(['$ test', ...lines].join('\n'), 3).split('\n')).toEqual([
    '$ test',
    ...shown,
  ]);
});
