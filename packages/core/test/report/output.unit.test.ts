import { readdirSync } from 'node:fs';
import { sandbox } from '@super-repo/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { createLabels } from '../../src/report/labels';
import { Spool } from '../../src/report/spool';
import { plainStyle } from '../../src/terminal/color';

afterEach(() => vi.unstubAllEnvs());

test('labels are as wide as the widest, and a name that was not announced is not cut', () => {
  const label = createLabels(['a', 'build']);
  expect(label('a', plainStyle)).toBe('[a]     ');
  expect(label('build', plainStyle)).toBe('[build] ');
  expect(label('latecomer', plainStyle)).toBe('[latecomer] ');
});

test('a name keeps its colour, after a reset, and the colours repeat after five names', () => {
  const style = new Proxy({}, { get: (_, name) => (text) => `<${name}>${text}` });
  const label = createLabels([]);
  expect([...'abacdefg'].map((name) => label(name, style))).toEqual([
    '<reset><cyan>[a] ',
    '<reset><magenta>[b] ',
    '<reset><cyan>[a] ',
    '<reset><green>[c] ',
    '<reset><yellow>[d] ',
    '<reset><blue>[e] ',
    '<reset><cyan>[f] ',
    '<reset><magenta>[g] ',
  ]);
});

test('a spool copies what it is given, as the caller may use the buffer again', () => {
  const spool = new Spool();
  const buffer = Buffer.from('one ');
  spool.add(buffer);
  buffer.write('two ');
  spool.add(buffer);
  expect(spool.size).toBe(8);
  expect(Buffer.concat([...spool.take()]).toString()).toBe('one two ');
});

test.each([
  { where: 'on disk', folder: '.', inPieces: true },
  { where: 'in memory if there is no temp folder', folder: 'gone', inPieces: false },
])('much output waits $where, and comes back in order', ({ folder, inPieces }) => {
  const box = sandbox();
  vi.stubEnv('TMPDIR', box.path(folder));
  const chunks = Array.from({ length: 7 }, (_, index) => Buffer.alloc(100_001, `${index}abcde`));
  const spool = new Spool();
  for (const chunk of chunks) spool.add(chunk);
  expect(readdirSync(box.dir), 'files that a crash would leave').toEqual([]);
  const taken = [...spool.take()];
  expect(Buffer.concat(taken).equals(Buffer.concat(chunks)), 'the same bytes').toBe(true);
  expect(taken.length > 1, 'read back in pieces').toBe(inPieces);
});
