import { expect, test } from 'vitest';
import { count, formatDuration, mermaidLabel, plainText } from '../../src/terminal/format';
import { formatTable, truncate } from '../../src/terminal/table';

test('only one of a thing is singular', () => {
  expect(count(0, 'repo')).toBe('0 repos');
  expect(count(1, 'repo')).toBe('1 repo');
  expect(count(2, 'repo')).toBe('2 repos');
});

test.each([
  { milliseconds: 12.6, text: '13ms' },
  { milliseconds: 999, text: '999ms' },
  { milliseconds: 1000, text: '1s' },
  { milliseconds: 1260, text: '1.3s' },
  { milliseconds: 60_000, text: '1m' },
  { milliseconds: 95_000, text: '1m 35s' },
  { milliseconds: 119_600, text: '2m' },
])('$milliseconds ms is shown as $text', ({ milliseconds, text }) => {
  expect(formatDuration(milliseconds)).toBe(text);
});

test('control characters are replaced, except line ends and tabs', () => {
  expect(plainText('é\x1b[2J\r\x9b\n\tb')).toBe('é\ufffd[2J\ufffd\ufffd\n\tb');
});

test('a name cannot break out of its Mermaid label', () => {
  expect(mermaidLabel('a"#<b>&`')).toBe('"a#34;#35;#60;b#62;#38;#96;"');
});

test('columns line up by their width on screen, and no line ends in spaces', () => {
  const rows = [
    ['name', 'state', 'note'],
    ['日本語', '\x1b[32m✓\x1b[39m', 'wide'],
    ['e\u0301', 'ok', ''],
    ['a long last cell widens no column'],
  ];
  expect(formatTable(rows)).toEqual([
    'name    state  note',
    '日本語  \x1b[32m✓\x1b[39m      wide',
    'e\u0301       ok',
    'a long last cell widens no column',
  ]);
});

test.each([
  { text: 'abcde', width: 5, cut: 'abcde' },
  { text: 'abcdef', width: 5, cut: 'abcd…' },
  { text: 'abcdef', width: 1, cut: '…' },
  { text: '日本語', width: 5, cut: '日本…' },
  { text: '😀😀😀', width: 4, cut: '😀…' },
])('$text in $width columns is $cut', ({ text, width, cut }) => {
  expect(truncate(text, width)).toBe(cut);
});
