import { expect, test } from 'vitest';
import { nextVersion } from '../../src/versions/next';

const id = (letter) => letter.repeat(40);
const commit = (letter, message, ...parents) => ({
  id: id(letter),
  message,
  parents: parents.map(id),
});
const revert = (letter, header, target) =>
  commit(letter, `Revert "${header}"\n\nThis reverts commit ${id(target)}.`);
const after = (current, commits, more = {}) => nextVersion(commits, { current, ...more }).version;

test.each([
  { message: 'feat(x)!: drop it', stable: '2.0.0', early: '0.3.0' },
  { message: 'fix: x\n\nBREAKING-CHANGE: gone', stable: '2.0.0', early: '0.3.0' },
  { message: 'docs: x\r\n\r\nBREAKING CHANGE: gone\r\n', stable: '2.0.0', early: '0.3.0' },
  { message: 'feat: x', stable: '1.3.0', early: '0.2.4' },
  { message: 'FEAT: x', stable: '1.3.0', early: '0.2.4' },
  { message: 'fix: x', stable: '1.2.4', early: '0.2.4' },
  { message: 'perf: x', stable: '1.2.4', early: '0.2.4' },
  { message: 'revert: x', stable: '1.2.4', early: '0.2.4' },
  { message: 'Revert "feat!: x"', stable: '1.2.4', early: '0.2.4' },
  { message: 'fix: x\n\n```\nBREAKING CHANGE: quoted\n```', stable: '1.2.4', early: '0.2.4' },
  { message: 'docs: x', stable: null, early: null },
  { message: 'constructor: x', stable: null, early: null },
  { message: 'wip\n\nBREAKING CHANGE: no header', stable: null, early: null },
  { message: '', stable: null, early: null },
])('$message', ({ message, stable, early }) => {
  expect({ stable: after('1.2.3', [message]), early: after('0.2.3', [message]) }).toEqual({
    stable,
    early,
  });
});

test('the reasons name each commit, and count those that are not conventional', () => {
  const commits = [
    'fix: a',
    'wip',
    "Merge branch 'x'",
    'chore(release): 1.0.0',
    'feat: b',
    'fix: c',
    'docs: d',
  ];
  expect(nextVersion(commits, { current: '1.0.0' })).toMatchObject({
    version: '1.1.0',
    bump: 'minor',
    why: '1 feature, 2 fixes',
    reasons: [
      { header: 'fix: a', bump: 'patch' },
      { header: 'feat: b', bump: 'minor' },
      { header: 'fix: c' },
    ],
    unconventional: [{ header: 'wip' }],
  });
});

const FEAT = commit('a', 'feat: page (#7)');
test.each([
  { name: 'by its id', commits: [revert('b', 'other words', 'a'), FEAT], version: null },
  {
    name: 'by a short id in Refs',
    commits: [commit('b', 'revert: no\n\nRefs: aaaaaaa'), FEAT],
    version: null,
  },
  {
    name: 'by its header, after a rebase',
    commits: [revert('b', 'feat: page (#7)', 'f'), FEAT],
    version: null,
  },
  {
    name: 'by its header, after a squash',
    commits: ['Revert "feat: page" (#8)', FEAT],
    version: null,
  },
  { name: 'by its description', commits: ['revert: page', FEAT], version: null },
  {
    name: 'by a fix, which stays',
    commits: [commit('b', `fix: back out\n\nThis reverts commit ${id('a')}.`), FEAT],
    version: '1.0.1',
  },
  {
    name: 'and brought back',
    commits: [revert('c', 'Revert "feat: page"', 'b'), revert('b', 'feat: page', 'a'), FEAT],
    version: '1.1.0',
  },
  {
    name: 'and applied again',
    commits: ['Reapply "feat: page"', 'Revert "feat: page"', FEAT],
    version: '1.1.0',
  },
  {
    name: 'and written again',
    commits: ['feat: page', 'Revert "feat: page"', FEAT],
    version: '1.1.0',
  },
  {
    name: 'with the merge that brought it',
    commits: [
      revert('d', 'Merge', 'c'),
      commit('c', 'Merge it', 'b', 'a'),
      commit('b', 'fix: own'),
      FEAT,
    ],
    version: '1.0.1',
  },
])('a feature that is reverted $name', ({ commits, version }) => {
  expect(after('1.0.0', commits)).toBe(version);
});

test('a revert of a released commit does not cancel a new one with the same header', () => {
  const commits = [revert('b', 'feat: page', 'f'), FEAT];
  expect(after('1.0.0', commits, { released: new Set([id('f')]) })).toBe('1.1.0');
});

test.each([
  { last: '2.2.0-rc.0', since: ['feat!: y'], pre: 'rc', version: '3.0.0-rc.0' },
  { last: '2.2.0-rc.0', since: ['fix: y'], pre: 'rc', version: '2.2.0-rc.1' },
  { last: '2.2.0-rc.9', since: ['feat: y'], pre: 'rc', version: '2.2.0-rc.10' },
  { last: '2.2.0-rc.0', since: ['docs: y'], pre: 'rc', version: null },
  { last: '2.2.0-alpha.3', since: [], pre: 'rc', version: '2.2.0-rc.0' },
  { last: '2.2.0-alpha.3', since: [], version: '2.2.0' },
  { last: '2.2.0-alpha.3', since: ['fix: y'], version: '2.2.0' },
  { last: '5.0.0-rc.0', since: ['fix: y'], version: '5.0.0' },
])('after $last and $since, pre $pre gives $version', ({ last, since, pre, version }) => {
  const prerelease = { version: last, commits: since };
  expect({
    afterStable: after('2.1.0', [...since, 'feat: x'], { prerelease, pre }),
    withNoStable: after(last, since, { pre }),
  }).toEqual({ afterStable: version, withNoStable: version });
});

test('a stable release counts from the last stable one, even if a prerelease was numbered lower', () => {
  expect(
    after('1.0.0', ['feat: x'], { prerelease: { version: '1.0.1-alpha.0', commits: [] } }),
  ).toBe('1.1.0');
});

test('a prerelease skips the numbers that other branches have used', () => {
  expect(after('1.0.0', ['feat: x'], { pre: 'rc', taken: ['1.1.0-rc.4', '1.1.0-beta.8'] })).toBe(
    '1.1.0-rc.5',
  );
});

test.each([
  { commits: ['chore: go\n\nRelease-As: 3.0.0', 'fix: x\n\nRelease-As: 2.0.0'], version: '3.0.0' },
  { commits: ['chore: 3.0.0\n\nrelease-as: v3.0.0'], version: '3.0.0' },
  { commits: ['Go\n\nRelease-As: 3.0.0'], options: { pre: 'rc' }, version: '3.0.0-rc.0' },
  { commits: ['feat!: x\n\nRelease-As: 3.0.0'], options: { as: 'v1.0.5' }, version: '1.0.5' },
  { commits: ['fix: x\n\nRelease-As: soon'], version: '1.0.1', warning: 'is not a version' },
  { commits: ['fix: x\n\nRelease-As: 0.5.0'], version: '1.0.1', warning: 'is not above 1.0.0' },
  { commits: ['Revert "chore: go"', 'chore: go\n\nRelease-As: 3.0.0'], version: null },
])('an override in $commits gives $version', ({ commits, options, version, warning }) => {
  expect(nextVersion(commits, { current: '1.0.0', ...options })).toMatchObject({
    version,
    warnings: warning ? [expect.stringContaining(warning)] : [],
  });
});

test.each([
  [{ as: '1.0' }, 'not a version'],
  [{ as: '1.0.0' }, 'not above'],
  [{ pre: 'r c' }, 'cannot name a prerelease'],
  [{ pre: '' }, 'cannot name a prerelease'],
])('%j is refused', (options, words) => {
  expect(() => after('1.0.0', [], options)).toThrow(words);
});

test("the first release is the manifest's version, whatever the commits say", () => {
  expect([
    after(undefined, ['feat!: x'], { first: '1.4.0' }),
    after(undefined, [], { first: '1.4.0', pre: 'rc' }),
    after(undefined, ['fix: x']),
    after(undefined, ['docs: x']),
  ]).toEqual(['1.4.0', '1.4.0-rc.0', '0.1.0', null]);
});

test('the config decides which types bump', () => {
  const types = { docs: { bump: 'minor' }, fix: { bump: 'none' } };
  expect([after('1.0.0', ['docs: x'], { types }), after('1.0.0', ['fix: x'], { types })]).toEqual([
    '1.1.0',
    null,
  ]);
});
