import { satisfies } from 'semver';
import { expect, test } from 'vitest';
import { isAhead, movedRange, parseSpec } from '../../src/versions/ranges';

test.each([
  ['^1.4.0', '2.0.0', '^2.0.0'],
  ['^1.4.0', '1.5.0', '^1.4.0'],
  ['^0.1.0', '0.2.0', '^0.2.0'],
  ['~1.4.0', '1.5.0', '~1.5.0'],
  ['1.4.0', '1.4.1', '1.4.1'],
  ['=v1.4.0', '2.0.0', '=v2.0.0'],
  ['^1', '2.1.0', '^2'],
  ['~1.4', '2.1.3', '~2.1'],
  ['1.x', '2.0.0', '2.x'],
  ['1.4.*', '1.5.2', '1.5.*'],
  ['>=1.4.0 <2.0.0', '2.0.0', '>=2.0.0 <3.0.0'],
  ['>= 0.1 < 0.2', '0.2.0', '>= 0.2 < 0.3'],
  ['<=1.4.0', '2.0.0', '<=2.0.0'],
  ['1.0.0 - 1.4.0', '2.0.0', '1.0.0 - 2.0.0'],
  ['^0.9.0 || ^1.0.0', '2.0.0', '^0.9.0 || ^1.0.0 || ^2.0.0'],
  ['^1.4.0', '1.5.0-rc.0', '^1.5.0-rc.0'],
  ['1.x', '1.5.0-rc.0', '^1.5.0-rc.0'],
  ['>=1.0.0 <2.0.0', '1.5.0-rc.0', '>=1.5.0-rc.0 <2.0.0'],
  ['^1.5.0-rc.0', '1.5.0-rc.1', '^1.5.0-rc.1'],
  ['^1.5.0-rc.0', '1.5.0', '^1.5.0'],
  ['^1.0.0 || ^2.0.0-rc.0', '2.0.0', '^1.0.0 || ^2.0.0'],
  ['^1.0.0-0', '1.5.0', '^1.0.0-0'],
])('%s takes in %s as %s', (range, version, moved) => {
  expect(movedRange(range, version)).toBe(moved);
  expect(satisfies(version, moved)).toBe(true);
});

test("a prerelease does not narrow a peer's range for good", () => {
  const during = movedRange('>=1.0.0', '2.1.0-rc.0', true);
  expect([during, movedRange(during, '2.1.0', true)]).toEqual([
    '>=1.0.0 || >=2.1.0-rc.0',
    '>=1.0.0',
  ]);
});

test('a range is ahead only if it starts above the release that a version belongs to', () => {
  expect([
    isAhead('^2.0.0', '1.9.1'),
    isAhead('^2.0.0', '2.0.0-rc.0'),
    isAhead('^1.0.0', '2.0.0'),
  ]).toEqual([true, false, false]);
});

test.each([
  ['workspace:^1.0.0', '^1.0.0', 'workspace'],
  ['npm:@t/a@~1.0.0', '~1.0.0', 'registry'],
  ['github:t/a#semver:^1.0.0', '^1.0.0', 'git'],
  ['git+ssh://git@example.com/a.git#v1.0.0', '1.0.0', 'git'],
])('%s holds the range %s', (text, range, source) => {
  const spec = parseSpec(text);
  expect([spec.range, spec.source, spec.start + spec.range + spec.end]).toEqual([
    range,
    source,
    text,
  ]);
});

test.each(['*', '', 'latest', 'workspace:^', 'file:../a', 'github:t/a#main'])(
  '"%s" names no version',
  (text) => {
    expect(parseSpec(text)).toBeUndefined();
  },
);
