import { expect, test } from 'vitest';
import * as czar from '../../src';

const rules = (text, options) => {
  const { errors, warnings } = czar.validateCommitMessage(text, options);
  return [...errors.map(({ rule }) => rule), ...warnings.map(({ rule }) => `${rule}?`)].join(' ');
};
const long = 'word '.repeat(25).trim();

test.each([
  ['fix it', 'type-empty'],
  ['Feat: x', 'type-case'],
  ['feature: x', 'type-enum'],
  ['feat:', 'subject-empty'],
  [`fix: ${'漢👨‍👩‍👧'.repeat(47)}x`, ''],
  [`fix: ${'漢👨‍👩‍👧'.repeat(48)}`, 'header-max-length'],
  ['fix: Add it.', 'subject-case? subject-full-stop?'],
  ['fix: API keys...', ''],
  ['fix: REMOVE ALL THE THINGS', 'subject-case?'],
  ['fix: REMOVE the cache', 'subject-case?'],
  ['fix: ИСПРАВИТЬ ВСЁ СРАЗУ', 'subject-case?'],
  ['fix: HTTP API keys', ''],
  ['fix: README', ''],
  ['fix: AWS S3', ''],
  ['fix: API 修正', ''],
  ['fix: x ', 'header-trim?'],
  ['fix: x\nbody', 'body-leading-blank?'],
  ['fix: x\n\nbody\nCloses #1', 'footer-leading-blank?'],
  [
    `fix: x\n\n${long}\n\nBREAKING CHANGE: ${long}`,
    'body-max-line-length? footer-max-line-length?',
  ],
  [`fix: x\n\nhttps://example.com/${'a'.repeat(150)}\n\nCo-authored-by: ${long}`, ''],
  ['Merge branch x', 'type-empty'],
])('%j', (text, expected) => expect(rules(text)).toBe(expected));

test('generated messages are judged by the header alone', () => {
  for (const text of [
    "Merge branch 'a'",
    'Merge pull request #1 from a/b',
    'Revert "x"',
    'fixup! x',
    'squash! x',
    'amend! x',
    'v1.2.3',
    'Automatic merge from a',
    'Auto-merged a into b',
    'Merge "Add paging" into main',
    '1.4.0 [skip ci]',
    '1.4.0 (ci-skip)',
    'chore(release): 1.4.0-rc.1 [skip ci]',
  ])
    expect(czar.validateCommitMessage(text, { ignoreGenerated: true }).ignored, text).toBe(true);
  for (const text of [
    'bad\n\nMerge branch x',
    'Merge the two parsers',
    'Merge parsers',
    'On start: x',
    '1.4.0 is out',
  ])
    expect(rules(text, { ignoreGenerated: true })).toBe('type-empty');
});

test('options set types, scopes, levels and limits', () => {
  const options = {
    types: ['wip'],
    scopes: ['a', 'b'],
    rules: {
      'subject-case': 'error',
      'subject-full-stop': 'off',
      'header-max-length': ['warn', 12],
    },
  };
  expect(rules('wip(a,b): x.', options)).toBe('');
  expect(rules('fix(c): Long one', options)).toBe(
    'type-enum scope-enum subject-case header-max-length?',
  );
  expect(czar.validateCommitMessage('fix: X', { strict: true }).valid).toBe(false);
});

test.each(['Feat: x', 'feature: x', 'feat:x', 'feat : X.', 'faet: x'])(
  '%j is corrected',
  (text) => {
    expect(czar.validateCommitMessage(text).suggestion).toBe('feat: x');
  },
);

test.each(['NFC', 'NFD'])('an accent matches however the config spells it: %s', (form) => {
  const options = { types: ['añadir'.normalize(form)], scopes: ['café'.normalize(form)] };
  for (const other of ['NFC', 'NFD'])
    expect(czar.validateCommitMessage('añadir(café): x'.normalize(other), options).errors).toEqual(
      [],
    );
});

test.each([
  ['@foo/bar,a', ''],
  ['a, @foo/bar', ''],
  ['@foo/bar/a', ''],
  ['a/a,@foo/bar', ''],
  ['@foo,a', 'scope-enum'],
  ['@foo/bar,', 'scope-enum'],
])('a list of scopes may hold one with a slash: %s', (scope, expected) => {
  expect(rules(`fix(${scope}): x`, { scopes: ['@foo/bar', 'a'] })).toBe(expected);
});

test.each([
  ['fix: REMOVE ALL THE THINGS', {}, 'fix: remove all the things'],
  ['fix: UPDATE the API', {}, 'fix: update the API'],
  ['fix: x', { types: ['Feat', 'Fix'] }, 'Fix: x'],
  ['fix: add it', { rules: { 'subject-case': [2, 'always', 'sentence-case'] } }, 'fix: Add it'],
  ['fix(API): x', { rules: { 'scope-case': 'error' } }, 'fix(api): x'],
])('the correction of %j follows the rules in force', (text, options, suggestion) => {
  expect(czar.validateCommitMessage(text, options).suggestion).toBe(suggestion);
});

const TWO_LONG_LINES = `fix: x\n\n${long}\n${long}`;

test.each([
  ['type-empty', ['never'], 'fix(): x', 1, 0],
  ['subject-empty', ['never'], 'just words', 0, 1],
  ['type-case', ['always', 'lower-case'], 'WIP: x', 0, 1],
  ['type-case', ['always', 'lower-case'], '2FA: x', 1, 0],
  ['type-enum', ['always', ['fix']], 'Fix: x', 0, 1],
  ['scope-enum', ['always', ['@foo/bar', 'é']], 'fix(@foo/bar,é): x', 0, 1],
  ['scope-enum', ['always', ['@foo/bar', 'é']], 'fix(e\u0301): x', 0, 1],
  ['subject-case', ['never', 'sentence-case'], 'fix: GitHub login', 0, 1],
  ['subject-full-stop', ['never', '.'], 'just words.', 0, 1],
  ['footer-leading-blank', ['always'], 'fix: x\n\nWhy.\nSigned-off-by: A', 1, 0],
  ['footer-max-line-length', ['always', 100], `fix: x\n\nCloses #1\nAcked-by: ${long}`, 0, 1],
  ['body-max-line-length', ['always', 100], TWO_LONG_LINES, 2, 1],
])(
  "a level keeps the default's corrections, and commitlint's form drops them: %s %j %j",
  (name, meaning, text, withLevel, withFullSetting) => {
    const findings = (setting) => {
      const options = { types: ['fix', 'WIP'], scopes: ['@foo/bar', 'é'] };
      const { errors } = czar.validateCommitMessage(text, {
        ...options,
        rules: { [name]: setting },
      });
      return errors.filter(({ rule }) => rule === name).length;
    };
    expect({ withLevel: findings('error'), withFullSetting: findings([2, ...meaning]) }).toEqual({
      withLevel,
      withFullSetting,
    });
  },
);

test.each([
  ['header-trim', ['always'], '\nfix: x  ', [2, 7, 2]],
  ['type-case', ['always', 'lower-case'], 'Fix: x', [1, 1, 3]],
  ['scope-enum', ['always', ['a']], 'fix(a,fix): x', [1, 7, 3]],
  ['subject-case', ['never', 'sentence-case'], 'fix(a): Add it', [1, 9, 1]],
  ['subject-full-stop', ['never', '.'], 'fix: x.', [1, 7, 1]],
  ['body-max-line-length', ['always', 100], `fix: x\n\n\nWhy.\n${long}`, [5, 101, 24]],
  ['footer-leading-blank', ['always'], 'fix: x\n\nWhy.\nCloses #1', [4, 1, 9]],
])('%s has one wording and one place, however it is set', (name, meaning, text, place) => {
  const [short, full] = ['error', [2, ...meaning]].map((setting) =>
    czar
      .validateCommitMessage(text, { scopes: ['a'], rules: { [name]: setting } })
      .errors.find(({ rule }) => rule === name),
  );
  expect([short.line, short.column, short.length]).toEqual(place);
  expect(full).toEqual(short);
});

test.each([
  ['', {}, 'header'],
  ['just words', {}, 'header'],
  ['fix: x', { 'signed-off-by': 'error' }, 'sign-off'],
  ['fix: x', { 'trailer-exists': [2, 'always', 'Signed-off-by:'] }, 'sign-off'],
  ['fix: x', { 'trailer-exists': [2, 'always', 'Refs:'] }, undefined],
  ['fix: x\n\nSigned-off-by: A', { 'signed-off-by': [2, 'never', 'Signed-off-by:'] }, undefined],
])('a finding says as data what the message needs: %j %j', (text, rules, needs) => {
  const { errors } = czar.validateCommitMessage(text, { rules });
  expect(errors.map((finding) => finding.needs)).toEqual([needs]);
});
