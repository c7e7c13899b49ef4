import { expect, test } from 'vitest';
import { showsAll } from './output';

test.each([
  { shown: ['a', 'b'], printed: ['a', 'b'], passes: true },
  { shown: ['a'], printed: ['a', 'b'], passes: false },
  { shown: [], printed: ['a'], passes: false },
  { shown: ['a'], printed: ['a and more'], passes: false },
  { shown: ['b', 'a'], printed: ['a', 'b'], passes: false },
  { shown: ['a.'], printed: ['ab'], passes: false },
  { shown: ['a', '...', 'd'], printed: ['a', 'b', 'c', 'd'], passes: true },
  { shown: ['a', '...'], printed: ['a'], passes: false },
  { shown: ['✓ 1a2b3c4 in 12 ms'], printed: ['✓ 9f8e7d6 in 1.5 s'], passes: true },
])('an example that shows $shown of $printed passes: $passes', ({ shown, printed, passes }) => {
  expect(showsAll(shown, printed)).toBe(passes);
});
