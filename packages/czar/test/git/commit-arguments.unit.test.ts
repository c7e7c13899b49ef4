import { expect, test } from 'vitest';
import { readCommitArguments } from '../../src/git/commit-arguments';

test.each([
  ['commit --amend', { amend: true }],
  ['-C commit -c a=b commit --am', { amend: true }],
  ['commit -mx --amend', { amend: true }],
  ['commit --message=x --amend --gpg-sign=K', { amend: true, sign: '--gpg-sign=K' }],
  ['commit -am --amend', { amend: false }],
  ['commit --mess --amend', { amend: false }],
  ['commit --amend --no-amend --no-gpg-sign', { amend: false, sign: '--no-gpg-sign' }],
  ['commit -aSK -- --amend', { amend: false, sign: '-SK' }],
  ['commit -mSx', { amend: false }],
  ['merge --amend', { amend: false }],
])('git %s', (line, expected) => {
  expect(readCommitArguments(['git', ...line.split(' ')])).toEqual(expected);
});
