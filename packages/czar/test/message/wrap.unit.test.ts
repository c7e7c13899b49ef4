import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wrapText } from '../../src/message/wrap';

test.each([
  ['short\n\nlines stay', 'short\n\nlines stay'],
  ['one two three four five', 'one two three\nfour five'],
  ['- one two three four', '- one two three\n  four'],
  ['> one two three four', '> one two three\n> four'],
  ['see https://example.com/long now', 'see\nhttps://example.com/long\nnow'],
  ['one two threes #12 four', 'one two\nthrees #12 four'],
  ['one two threes Refs: four', 'one two\nthrees Refs:\nfour'],
  ['漢字'.repeat(10), `${'漢字'.repeat(7)}漢\n字漢字漢字`],
  ['    code that is left whole', '    code that is left whole'],
  ['```\ncode that is left whole\n```', '```\ncode that is left whole\n```'],
  ['Co-authored-by: A B <a@example.com>', 'Co-authored-by: A B <a@example.com>'],
])('%j', (text, wrapped) => expect(wrapText(text, 15)).toBe(wrapped));

test('only spaces change', () => {
  const words = fc.array(
    fc.constantFrom('a', 'word', ' ', ' ', '  ', '\n', '#1', '- ', '漢', 'é'),
    { size: 'large' },
  );
  fc.assert(
    fc.property(words, fc.integer({ min: 1, max: 30 }), (parts, limit) => {
      const text = parts.join('');
      expect(wrapText(text, limit).replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
    }),
    { seed: 1, numRuns: effort(100) },
  );
});
