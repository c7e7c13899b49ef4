import { expect, test } from 'vitest';
import { read } from './pages';

const found = (text, pattern) => [...text.matchAll(pattern)].map(([, code]) => code);

test('the manual explains every error code, and no other', () => {
  const codes = found(read('packages/core/src/errors/codes.ts'), /\| '(\w+)'/g);
  expect(codes).toContain('USAGE');
  expect(found(read('docs/errors.md'), /^\| `([A-Z_]+)` \|/gm)).toEqual(codes);
});
