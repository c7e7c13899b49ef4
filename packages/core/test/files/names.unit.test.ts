import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeNames, onDisk } from '../../src/files/names';

test('any bytes come back as they were, also through JSON', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom('é', '💀', '\ufffd', '\0', 'a').map((text) => Buffer.from(text)),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const bytes = Buffer.concat(pieces);
      const text = JSON.parse(JSON.stringify(decodeNames(bytes)));
      expect(Buffer.from(onDisk(text))).toEqual(bytes);
    }),
    { seed: 1, numRuns: effort(100) },
  );
});

test('a valid name reads as usual beside one that is not', () => {
  const bytes = Buffer.concat([Buffer.from('é💀\0'), Buffer.from('caf\xe9', 'latin1')]);
  expect(decodeNames(bytes)).toBe('é💀\0caf\udce9');
});
