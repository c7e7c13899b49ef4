import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { A, addRemote, COMMIT, cloned, first, outcome, sh, THEIRS } from '../stack';

const locked = (box) => JSON.parse(box.read('super.lock.json')).repos;

test.each([
  { only: 'a fork', setUp: 'git push -q fork main' },
  {
    only: 'the push URL',
    setUp: 'git config remote.origin.pushurl "$(git remote get-url fork)"; git push -q',
  },
  {
    only: 'a branch that has been deleted',
    setUp: 'git push -q origin main:x; git -C ../../../remotes/a.git branch -qD x',
  },
  { only: 'a local tag', setUp: 'git tag v1' },
  { only: 'a ref that no clone fetches', setUp: 'git push -q origin main:refs/review/1' },
])('a commit that only $only holds is refused', async ({ setUp }) => {
  const box = await cloned({ a: {} });
  addRemote(box, 'fork');
  box.commit(A, { x: '' });
  await sh(box, A, setUp);
  expect(await first(box, 'super lock')).toMatchObject({
    status: 'failed',
    detail: expect.stringContaining('no branch or tag of origin'),
  });
});

test.each([
  { clone: 'has not fetched what holds it', settings: {}, setUp: '' },
  { clone: 'is shallow', settings: { depth: 1 }, setUp: 'git fetch -q --depth 1' },
  {
    clone: 'has no remote-tracking branch',
    settings: {},
    setUp: 'git update-ref -d refs/remotes/origin/main',
  },
  {
    clone: 'is at a commit that only a tag holds',
    settings: {},
    setUp: 'git commit -qm x --allow-empty; git tag -am v1 v1; git push -q origin v1',
  },
])('a commit is locked, and can be had, though the clone $clone', async ({ settings, setUp }) => {
  const box = await cloned({ a: settings });
  for (const v of ['1', '2']) box.remote('a', { v });
  await sh(box, A, setUp);
  await box.out('super lock && super -d fresh pull --locked');
  expect(box.git('fresh/a', 'rev-parse', 'HEAD')).toBe(box.git(A, 'rev-parse', 'HEAD'));
});

test('a branch that the remote lacks is not recorded, and the repo returns to its default', async () => {
  const box = await cloned({ a: {}, b: {} });
  await box.out(`super switch --create feat; echo > ${A}/x; ${COMMIT}; super lock`);
  expect(locked(box)).toMatchObject({ a: { branch: 'feat' }, b: { branch: null } });
  box.remote('b', { v: '2' });
  await box.out('rm -rf .super; super pull --locked && super pull');
  expect(await box.json('super status --json')).toMatchObject([
    { branch: 'feat' },
    { branch: 'main', behind: 0 },
  ]);
});

test('a locked branch that is deleted later does not stop a pull', async () => {
  const box = await cloned({ a: {} });
  await box.out(`super switch --create feat; echo > ${A}/x; ${COMMIT}; super lock`);
  await sh(
    box,
    THEIRS,
    'git pull -q ../../remotes/a.git feat; git commit -qm y --allow-empty; git push -q ../../remotes/a.git main :feat',
  );
  await box.out('rm -rf .super; super pull --locked');
  expect(await first(box, 'super pull')).toMatchObject({
    status: 'updated',
    detail: 'back on main',
  });
});

test('the repo that holds the lock file is left alone', async () => {
  const box = sandbox();
  box.git('.', 'clone', '-q', box.remote('root'), '.');
  const old = box.commit('.', {
    'super.config.json': { repos: [{ name: 'root', path: '.' }] },
    '.gitignore': '.super',
  });
  const head = box.commit('.', {
    'super.lock.json': { version: 1, repos: { root: { commit: old, branch: 'main' } } },
  });
  expect(await outcome(box, 'super pull --locked')).toBe('0 root:skipped');
  expect(box.git('.', 'rev-parse', 'HEAD')).toBe(head);
  expect(await outcome(box, 'super lock')).toBe('0 root:skipped');
});
