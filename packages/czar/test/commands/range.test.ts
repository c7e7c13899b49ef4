import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';

const ZEROS = '0'.repeat(40);

function history(...messages) {
  const box = sandbox();
  for (const message of messages) box.commit('.', {}, message);
  return box;
}

test('--last checks one commit, even the first one or the only one of a shallow clone', async () => {
  const box = history('oops');
  expect(await box.json('czar validate --last --json')).toMatchObject({ checked: 1, invalid: 1 });
  box.commit('.', {}, 'fix: x');
  box.git('..', 'clone', '-q', '--depth=1', `file://${box.dir}`, 'shallow');
  expect(await box.out('czar validate --last', { cwd: '../shallow' })).toBe(
    '1 commit checked, 0 not valid.\n',
  );
  expect((await box.run('czar validate --last --from HEAD~')).code).toBe(2);
  expect(await sandbox().run('git init -q; czar validate --last')).toMatchObject({ code: 1 });
});

test('--from-last-tag checks what came after the tag, or everything if there is none', async () => {
  const box = history('oops', 'fix: a');
  const totals = (flags = '') => box.json(`czar validate --from-last-tag --json ${flags}`);
  expect(await totals()).toMatchObject({ valid: false, checked: 2 });
  box.git('.', 'tag', 'v1');
  expect(await totals()).toMatchObject({ valid: true, checked: 0 });
  box.commit('.', {}, 'fix: b');
  box.commit('.', {}, 'bad');
  expect(await totals()).toMatchObject({ valid: false, checked: 2 });
  expect(await totals('--to HEAD~')).toMatchObject({ valid: true, checked: 1 });
  box.git('..', 'clone', '-q', '--depth=1', `file://${box.dir}`, 'shallow');
  expect(await box.run('czar validate --from-last-tag', { cwd: '../shallow' })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('clone is shallow'),
  });
});

test.each([
  ['on the branch', 'git switch -q topic', 'HEAD', 2],
  ['detached, as in CI', 'git switch -qd origin/topic', '$(git rev-parse HEAD)', 2],
  ['by its remote name', 'true', 'origin/topic', 2],
  [
    'after it has moved on',
    'git switch -qd origin/topic~; export CI_COMMIT_REF_NAME=topic',
    '@',
    1,
  ],
  ['with nothing new', 'git switch -qc fresh', 'HEAD', 0],
  ['with nothing new, detached', 'git push -q origin main:fresh; git switch -qd', 'HEAD', 0],
])('--from zeros checks the commits that only a new branch has: %s', async (_, go, to, checked) => {
  const box = history('old and bad');
  box.git('.', 'switch', '-qc', 'topic');
  for (const message of ['fix: a', 'fix: b']) box.commit('.', {}, message);
  box.git('..', 'clone', '-q', '-b', 'main', box.dir, 'ci');
  expect(
    await box.json(`${go}; czar validate --from ${ZEROS} --to ${to} --json`, { cwd: '../ci' }),
  ).toMatchObject({ valid: true, checked });
});

test('--from zeros checks a detached commit of a branch that has been pushed to again', async () => {
  const box = history('old and bad');
  box.git('.', 'switch', '-qc', 'topic');
  for (const message of ['bad', 'fix: later']) box.commit('.', {}, message);
  box.git('.', 'switch', '-q', '--detach', 'topic~');
  expect(await box.json(`czar validate --from ${ZEROS} --json`)).toMatchObject({
    checked: 1,
    invalid: 1,
  });
});

test('--from zeros names the branch that has all the commits', async () => {
  const box = history('bad');
  expect(await box.out(`git switch -qc topic; czar validate --from ${ZEROS}`)).toBe(
    'Every commit of the new branch is on main too. Nothing was checked.\n',
  );
});

test("--from zeros checks everything on a repo's only branch", async () => {
  expect(await history('bad', 'fix: a').json(`czar validate --from ${ZEROS} --json`)).toMatchObject(
    {
      checked: 2,
      invalid: 1,
    },
  );
});

test('--format github prints one annotation a finding, and commit text stays text', async () => {
  const box = history('fix: a', 'fix: Capital', '::stop-commands::100%, x');
  const [bad, warned] = box.git('.', 'log', '--format=%h', '--abbrev=7').split('\n');
  const { code, stdout } = await box.run('czar validate --from HEAD~2 --format github');
  expect({ code, lines: stdout.trimEnd().split('\n') }).toEqual({
    code: 1,
    lines: [
      `::error title=${bad} [type-empty]::the header must have the form "type(scope): description"%0A::stop-commands::100%25, x`,
      `::warning title=${warned} [subject-case]::start the description in lower case%0Afix: Capital%0ATry: fix: capital`,
      '2 commits checked, 1 not valid.',
    ],
  });
  expect(await box.run("czar validate --format github 'fix: a'")).toMatchObject({
    code: 0,
    stdout: '',
  });
});

test('a range is read as UTF-8', async () => {
  const box = history('fix: a', `fix: ${'修'.repeat(90)}`, 'mauvais été');
  expect(await box.json('czar validate --from HEAD~2 --json')).toMatchObject({
    commits: [{ header: 'mauvais été' }],
  });
});
