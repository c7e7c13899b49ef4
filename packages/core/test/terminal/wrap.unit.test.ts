import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wrapWords } from '../../src/terminal/wrap';

/** What a terminal of 20 columns shows. */
const rows = (text) =>
  wrapWords(text, 20)
    .split('\n')
    .flatMap((line) => line.match(/.{1,20}/g))
    .map((row) => row.trimEnd());

test.each([
  { text: 'one two three four five six', shown: ['one two three four', 'five six'] },
  { text: 'exactly twenty chars more', shown: ['exactly twenty', 'chars more'] },
  { text: '  a hint that goes on and on', shown: ['  a hint that goes', '  on and on'] },
  { text: 'a  ok  one two three four', shown: ['a  ok  one two', '       three four'] },
  { text: 'Then run "git pull -q".', shown: ['Then run', '"git pull -q".'] },
  { text: "it's czar's own, not git's", shown: ["it's czar's own,", "not git's"] },
  {
    text: 'see /a/very/long/path/to/a/file now',
    shown: ['see /a/very/long/pat', 'h/to/a/file now'],
  },
  { text: 'short\none two three four five', shown: ['short', 'one two three four', 'five'] },
])('"$text" breaks between its words', ({ text, shown }) => {
  expect(rows(text)).toEqual(shown);
});

test('colours take no room', () => {
  expect(wrapWords('\x1b[31mone two\x1b[39m three four five', 20)).toBe(
    '\x1b[31mone two\x1b[39m three four  five',
  );
});

test('a copied line is still one line, with the same words and the same quoted text', () => {
  const word = fc.constantFrom('a', 'longer', '--a-very-long-flag', "'my  file'", '"b c"');
  fc.assert(
    fc.property(fc.array(word), fc.integer({ min: 5, max: 40 }), (words, width) => {
      const wrapped = wrapWords(words.join(' '), width);
      expect(wrapped.match(/'.*?'|".*?"|[^ ]+/g) ?? []).toEqual(words);
    }),
    { seed: 1, numRuns: effort(100) },
  );
});
