import { expect, test } from 'vitest';
import { A, addRemote, cloned, first, outcome, sh, snapshot, THEIRS } from '../stack';

test.each([
  ['a folder would replace an ignored file', 'echo mine > x', 'overwrite your x'],
  [
    'one of its own commits would',
    'echo old > y; git add -f y; git commit -qm y; git rm -q --cached y; git commit -qm z; echo mine > y',
    'overwrite your y',
  ],
  [
    'it would drop a merge commit',
    'git switch -qc side @~; git commit -qm s --allow-empty; git switch -q main; git merge -q --no-ff side -m m',
    'merge commit',
  ],
])('--rebase is refused where %s', async (_, setUp, cause) => {
  const box = await cloned({ a: {} });
  box.commit('.super/a', { '.gitignore': 'x\ny' });
  await box.out(setUp, { cwd: '.super/a' });
  box.remote('a', { 'x/file': 'theirs' });
  await outcome(box, 'super status --fetch');
  const before = snapshot(box, '.super/a');
  expect(await box.json('super pull --rebase --json')).toMatchObject([
    { status: 'failed', detail: expect.stringContaining(cause) },
  ]);
  expect(snapshot(box, '.super/a')).toEqual(before);
});

test.each([
  {
    push: 'a new commit in its place',
    rewrite: 'echo > g; git add g; git commit -qm clean',
    log: ['mine', 'clean'],
  },
  { push: 'nothing in its place', rewrite: '', log: ['mine'] },
])('a commit that was purged, with $push, is dropped as git would', async ({ rewrite, log }) => {
  const box = await cloned({ a: {} });
  box.remote('a', { leak: 'password' });
  await box.out('super pull');
  const old = box.commit(A, { own: '' }, 'mine');
  await sh(
    box,
    THEIRS,
    `git reset -q --hard HEAD~\n${rewrite}\ngit push -qf ../../remotes/a.git main`,
  );
  expect((await first(box, 'super pull')).hint).toContain('super pull --rebase');
  expect(await first(box, 'super pull --rebase')).toMatchObject({
    detail: expect.stringContaining('1 rebased, 1 dropped'),
    hint: expect.stringContaining(old.slice(0, 7)),
  });
  await box.out('super push');
  expect(
    box.git('../remotes/a.git', 'log', '--format=%s', 'main').split('\n').slice(0, -1),
  ).toEqual(log);
});

test('a commit that was pushed to another URL is not taken for a purged one', async () => {
  const box = await cloned({ a: {} });
  box.git(A, 'config', 'remote.origin.pushurl', addRemote(box, 'fork'));
  box.commit(A, { own: '' }, 'mine');
  await box.out('super push');
  box.remote('a', { theirs: '' });
  expect((await first(box, 'super pull --rebase')).detail).toBe('1 new commit, 1 rebased');
});

test('a single-branch clone pulls the other branch that it has pushed', async () => {
  const box = await cloned({ a: {} });
  await sh(
    box,
    A,
    "git remote set-branches origin main; git switch -qc feat; super commit --allow-empty -m 'fix: x'",
  );
  box.remote('a', { theirs: '' }, 'feat');
  expect(await outcome(box, 'super pull')).toBe('0 a:updated');
});

test('a commit that upstream has too is not counted as rebased', async () => {
  const box = await cloned({ a: {} });
  box.remote('a', { f: 'same' });
  box.commit(A, { f: 'same' }, 'mine');
  expect((await first(box, 'super pull --rebase')).detail).toBe('1 new commit');
});
