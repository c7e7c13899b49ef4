import { effort } from '@super-repo/testing';
import { CommitParser } from 'conventional-commits-parser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { speedUpReferences } from '../../src/rules/reading/references';

const PIECES = ['a', 'b/c', '.', '-', ' ', '  ', '#', '#1', 'AB-', '2', ',', '!', '\n', 'closes '];
const lines = fc
  .array(fc.constantFrom(...PIECES, 'https://example.com/'), { maxLength: 14 })
  .map((pieces) => pieces.join(''));

test.each([[['#']], [['AB-', '#']]])(
  'finds what the library finds, with the prefixes %j',
  (issuePrefixes) => {
    const [plain, quick] = [
      new CommitParser({ issuePrefixes }),
      new CommitParser({ issuePrefixes }),
    ];
    speedUpReferences(quick, issuePrefixes);
    fc.assert(
      fc.property(lines, (line) => {
        const text = `fix: x\n\n${line}`;
        expect(quick.parse(text)).toEqual(plain.parse(text));
      }),
      { seed: 1, numRuns: effort(3000, 50_000) },
    );
  },
);
