import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { page } from '../../src/agent/tools/page';

test('a range gives its lines, numbered, and says what is left', () => {
  expect(page([...'abcd'], { from: 2, to: 3 }, true)).toBe(
    '2\tb\n3\tc\n[1 more lines; go on from 4]',
  );
  expect(page([...'ab'], { to: 9 }, false)).toBe('a\nb');
  expect(page([], {}, true)).toBe('');
  expect(() => page([...'ab'], { from: 3 }, true)).toThrow('The last line is 2');
});

test('going on where each page says gives every character once, in pages that fit', () => {
  const line = fc
    .tuple(
      fc.constantFrom('x', '😀', 'a😀'),
      fc.constantFrom(0, 1, 50, 9000, 29_999, 30_000, 70_001),
    )
    .map(([unit, times]) => unit.repeat(times));
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 8 }), (lines) => {
    const read = lines.map(() => '');
    for (let range = {}; range; ) {
      const text = page(lines, range, true);
      expect(text.length < 30_100 && text.isWellFormed()).toBe(true);
      for (const [, number, part] of text.matchAll(/^(\d+)\t(.*)/gm)) read[number - 1] += part;
      const [, from, column = 1] = /go on from (\d+)(?: with column (\d+))?\]$/.exec(text) ?? [];
      range = from && { from: Number(from), column: Number(column) };
    }
    expect(read).toEqual(lines);
  });
  fc.assert(property, { seed: 17, numRuns: effort(10) });
});
