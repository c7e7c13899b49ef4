import { expect, test } from 'vitest';
import { closest, didYouMean } from '../../src/errors';

const KNOWN = ['build', 'test', 'Lint', 'typecheck:packages', 'ci', 'documentation'];

test.each([
  { slip: 'a missing letter', typed: 'buld', meant: 'build' },
  { slip: 'an extra letter', typed: 'tesst', meant: 'test' },
  { slip: 'a wrong letter', typed: 'tent', meant: 'test' },
  { slip: 'two swapped letters', typed: 'tset', meant: 'test' },
  { slip: 'the wrong case', typed: 'LINTS', meant: 'Lint' },
  { slip: 'the start of a long name', typed: 'typ', meant: 'typecheck:packages' },
  { slip: 'three slips in a long name', typed: 'dokumantasion', meant: 'documentation' },
])('$slip is forgiven', ({ typed, meant }) => {
  expect(didYouMean(typed, KNOWN)).toBe(`Did you mean "${meant}"?`);
});

test.each(['deploy', 'tuxt', 'dokumantasiun', 'ty', 'c', ''])('nothing is near "%s"', (typed) => {
  expect(didYouMean(typed, KNOWN)).toBeUndefined();
});

test('the nearest candidate wins, a slip beats a longer name, and the first wins a tie', () => {
  expect(closest('bundle', ['handle', 'bundles'])).toBe('bundles');
  expect(closest('tes', ['testing', 'yes'])).toBe('yes');
  expect(closest('lint', ['link', 'line'])).toBe('link');
});

test('a word of over 100 characters is not compared', () => {
  const known = 'a'.repeat(100);
  expect(closest(known, [known])).toBe(known);
  expect(closest(`${known}a`, [known])).toBeUndefined();
});
