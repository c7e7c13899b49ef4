import { effort } from '@super-repo/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as czar from '../../src';

const {
  parseCommitMessage: parse,
  formatCommitMessage: format,
  validateCommitMessage: validate,
} = czar;

test('every part is read, with LF or CRLF', () => {
  const text =
    'feat(api)!: add paging\n\n  indented\n\nsecond\n\nBREAKING CHANGE: one\nsee #4\ninstead: three\nReviewed-by: Z\nCloses #12\n';
  const expected = {
    type: 'feat',
    scope: 'api',
    breaking: true,
    description: 'add paging',
    body: '  indented\n\nsecond',
    footers: [
      { token: 'BREAKING CHANGE', value: 'one\nsee #4\ninstead: three' },
      { token: 'Reviewed-by', value: 'Z' },
      { token: 'Closes', value: '#12', separator: ' ' },
    ],
  };
  expect(parse(text)).toEqual(expected);
  expect(parse(text.replaceAll('\n', '\r\n'))).toEqual(expected);
});

test.each([
  'Issue #12 was caused by a race.',
  'Note: this is slow,\nbut it is right.',
  'Note: this is slow.',
  'Caveat: one thing.\n\nAnd more prose.',
  'It fails like this\nerror: no such file',
  'https://example.com/a',
  '```\nBREAKING CHANGE: an example\n```',
])('prose is no footer: %j', (body) => {
  expect(parse(`fix: x\n\n${body}`)).toEqual({
    type: 'fix',
    description: 'x',
    breaking: false,
    body,
    footers: [],
  });
});

test('a footer alone makes a message breaking, and gains no "!"', () => {
  const text = 'fix: x\n\nBREAKING-CHANGE: first\n\nsecond';
  expect(parse(text)).toMatchObject({ breaking: true });
  expect(format(parse(text))).toBe(text);
  expect(format({ type: 'fix', description: 'x', breaking: true, footers: [] })).toBe('fix!: x');
});

test.each(['', 'no type', 'feat:x', 'feat: ', 'feat(): x'])('%j throws a typed error', (text) => {
  expect(() => parse(text)).toThrow(czar.CommitMessageError);
});

test('formatting tidies space and nothing else', () => {
  expect(
    format(parse('\n fix( a  b ):   x \t y  \n   code  \n\n\nRefs: #1  \n\nAcked-by: Z\n\n\n')),
  ).toBe('fix(a b): x y\n\n   code\n\nRefs: #1\nAcked-by: Z');
});

const line = fc.oneof(
  fc.constantFrom(
    '',
    '',
    '',
    'prose here',
    '  code',
    '```',
    'Note: x',
    'Note: a sentence.',
    'foo: bar',
    'Foo: bar ',
    'Closes #1',
    'see #4',
    'Refs: #2',
    'Signed-off-by: Z',
    'BREAKING CHANGE: y',
    'BREAKING CHANGE:',
  ),
  fc.string({ unit: 'grapheme', maxLength: 8 }),
);
const message = fc
  .tuple(fc.constantFrom('fix: x', 'feat(a)!: b c'), fc.array(line, { maxLength: 9, size: 'max' }))
  .map(([header, lines]) => [header, ...lines].join('\n'));

test('formatting is idempotent, round-trips and loses no word', () => {
  const words = (text) => text.split(/\s+/).filter(Boolean);
  const property = fc.property(message, (text) => {
    const once = format(parse(text));
    expect(format(parse(once))).toBe(once);
    expect(parse(once)).toEqual(parse(text));
    expect(words(once)).toEqual(words(text));
  });
  fc.assert(property, { seed: 3, numRuns: effort(300, 30_000) });
});

test('anything gets an answer', () => {
  const property = fc.property(
    fc.oneof(fc.string({ unit: 'binary' }), fc.anything()),
    (value) => typeof validate(value).valid === 'boolean',
  );
  fc.assert(property, { seed: 3, numRuns: effort(100, 3000) });
});

// Quadratic work on CI's million characters would take far longer than any test may.
test.each([
  ' ',
  '(',
  'a',
  'a-',
  'é',
  '\n',
  '\nRefs: #1\n',
  '#',
  '#1 ',
  '\nBREAKING CHANGE: x',
  'e\u0301\u0301',
  '1.',
])('a long run of %j takes linear time', (unit) => {
  for (const lead of ['', 'fix', 'fix: x', 'fix: x\n\n', 'fix: x\n\nCloses #']) {
    expect(
      validate(`${lead}${unit.repeat(effort(10_000, 1e6) / unit.length)}!`, {
        ignoreGenerated: true,
      }),
    ).toHaveProperty('valid');
  }
});

test.each([
  ['Fixes #12 (partly)', 1],
  ['Closes #12, #13 (see the notes).', 1],
  ['Refs #12 - only the first half', 1],
  ['See #12 (old)', 1],
  ['Fixes #12 by asking twice.', 0],
  ['Issue #12 (the old one) was a race', 0],
])('a remark may follow a reference: %j', (line, footers) => {
  expect(czar.parseCommitMessage(`fix: x\n\n${line}`).footers).toHaveLength(footers);
});
