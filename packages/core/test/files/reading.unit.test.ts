import { appendFileSync, closeSync, openSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { effort, sandbox } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../src/errors';
import { readJson } from '../../src/files/json';
import { parseOrExplain } from '../../src/files/json-faults';
import {
  ancestors,
  displayPath,
  exists,
  isDirectory,
  isFile,
  isInside,
} from '../../src/files/paths';
import { decodeText, encodeText, readBounded, readNames, readText } from '../../src/files/text';

const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');

test.each([
  { hex: '61 c3a9', encoding: 'utf-8', bom: false },
  { hex: 'efbbbf 61 c3a9', encoding: 'utf-8', bom: true },
  { hex: 'fffe 6100 e900', encoding: 'utf-16le', bom: true },
  { hex: 'feff 0061 00e9', encoding: 'utf-16be', bom: true },
])('the bytes $hex are read as $encoding, and saved unchanged', ({ hex, encoding, bom }) => {
  const input = bytes(hex);
  const file = decodeText(input, 'f');
  expect(file).toEqual({ text: 'aé', encoding, bom });
  expect(encodeText(file)).toEqual(bytes(hex));
  expect(input, 'the buffer that was passed in').toEqual(bytes(hex));
});

test('any text survives being saved and read in any encoding', () => {
  const texts = fc.string({ unit: 'binary' }).map((text) => `#${text.replaceAll('\0', '')}`);
  const forms = fc.constantFrom(
    { encoding: 'utf-8', bom: false },
    { encoding: 'utf-8', bom: true },
    { encoding: 'utf-16le', bom: true },
    { encoding: 'utf-16be', bom: true },
  );
  const files = fc.tuple(texts, forms).map(([text, form]) => ({ text, ...form }));
  const property = fc.property(files, (file) => {
    expect(decodeText(encodeText(file), 'f')).toEqual(file);
  });
  fc.assert(property, { seed: 1, numRuns: effort(50) });
});

test.each([
  { hex: '61 0d0a 62 0d 63 0a e9', says: 'f:4: the encoding is not UTF-8' },
  { hex: 'fffe 6100 62', says: 'f:1: the encoding is not UTF-16LE' },
  { hex: 'feff 000a d800 0061', says: 'f:2: the encoding is not UTF-16BE' },
  { hex: '6100 e900', says: 'f:1: a NUL byte; this is UTF-16 without a byte order mark' },
  { hex: '0061 0062', says: 'f:1: a NUL byte' },
  { hex: 'fffe0000 61000000', says: 'f:1: a NUL byte' },
  { hex: '0000feff 00000061', says: 'f:1: a NUL byte' },
  { hex: '61000000', says: 'f:1: a NUL byte' },
  { hex: '61 0a 00', says: 'f:2: a NUL byte' },
])('the bytes $hex are refused', ({ hex, says }) => {
  expect(() => decodeText(bytes(hex), 'f')).toThrow(says);
});

test('names are read past bytes that do not decode, but not from UTF-16 without a BOM', () => {
  const box = sandbox({
    mixed: bytes('efbbbf c3a9 e9 61'),
    cut: bytes('fffe 6100 62'),
    unmarked: bytes('6100 6200'),
  });
  expect(readNames(box.path('mixed'))).toBe('é\ufffda');
  expect(readNames(box.path('cut'))).toBe('a\ufffd');
  expect(() => readNames(box.path('unmarked'))).toThrow('unmarked:1: a NUL byte');
});

test('a file may be as large as the limit, and larger only if the caller allows it', () => {
  const box = sandbox({ big: Buffer.alloc(LIMITS.fileBytes, 'abc') });
  const path = box.path('big');
  expect(readText(path).length).toBe(LIMITS.fileBytes);
  const fd = openSync(path, 'r');
  onTestFinished(() => closeSync(fd));
  appendFileSync(path, 'x');
  expect(() => readText(path)).toThrow('big is larger than the limit of 5 MB.');
  expect(readText(path, true).length).toBe(LIMITS.fileBytes + 1);
  expect(readBounded(fd, 'big', 'ca').toString('utf8', 0, 4)).toBe('abca');
});

test('a file that cannot be read is explained in words', () => {
  const box = sandbox({ file: '' });
  expect(() => readText(box.path('gone'))).toThrow(/^Cannot read .*gone: it does not exist\.$/);
  expect(() => readText(box.dir)).toThrow('it is a folder.');
  expect(() => readText(box.path('file/x'))).toThrow('a part of its path is a file.');
});

test.each([
  { text: ' ', line: 1, cause: 'the file is empty' },
  { text: '{\n"a": 1', line: 2, cause: 'the file ends too early' },
  { text: '{\n“a”: 1}', line: 2, cause: 'found the quote “ where JSON needs a straight "' },
  { text: '[\u00a01]', line: 1, cause: 'found an invisible character, such as a no-break space' },
  { text: '[\r\n1,\r\n]', line: 3, cause: 'a trailing comma before ]' },
  { text: '// note\n{}', line: 1, cause: 'comments are not allowed here' },
  { text: '[1\n2\n]', line: 2, cause: 'comma expected at "2"' },
])('a fault in JSON is named with its line: $cause', ({ text, line, cause }) => {
  expect(() => parseOrExplain(text, 'f', false)).toThrow(`f:${line}: not valid JSON: ${cause}.`);
});

test('lenient JSON may have comments and trailing commas, and no other fault', async () => {
  const box = sandbox({ loose: '\ufeff// note\n{ "a": [1,], }', broken: '{ "a": }' });
  expect(await readJson(box.path('loose'), { lenient: true })).toEqual({ a: [1] });
  await expect(readJson(box.path('loose'))).rejects.toThrow('comments are not allowed');
  await expect(readJson(box.path('broken'), { lenient: true })).rejects.toThrow('value expected');
});

test.each([
  { path: '/a/b', inside: true },
  { path: '/a/b/..c', inside: true },
  { path: '/a', inside: false },
  { path: '/a/bc', inside: false },
  { path: '/a/b/c/../../d', inside: false },
])('whether $path is inside /a/b is $inside', ({ path, inside }) => {
  expect(isInside('/a/b', path)).toBe(inside);
});

test('the ancestors of a folder go from itself to the root', () => {
  expect([...ancestors('/a/b')]).toEqual(['/a/b', '/a', '/']);
});

test('a path is shown in its shorter spelling', () => {
  expect(displayPath(resolve('a/b'))).toBe(join('a', 'b'));
  expect(displayPath(process.cwd())).toBe('.');
  expect(displayPath('/')).toBe('/');
});

test('links are followed, and a broken one exists without being a file or a folder', () => {
  const box = sandbox({ file: '' });
  for (const [link, target] of Object.entries({ good: 'file', up: '..', loop: 'loop' }))
    symlinkSync(target, box.path(link));
  const passing = (check) =>
    ['file', 'good', 'up', 'loop', 'gone', 'file/x'].filter((name) => check(box.path(name)));
  expect(passing(isFile)).toEqual(['file', 'good']);
  expect(passing(isDirectory)).toEqual(['up']);
  expect(passing(exists)).toEqual(['file', 'good', 'up', 'loop']);
});
