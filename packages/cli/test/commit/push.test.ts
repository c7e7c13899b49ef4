import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { cloned, hook, outcome } from '../stack';

const COMMIT = "super commit --allow-empty -m 'fix: x'";

test('a branch that was made from origin/main tracks its own name once pushed; deleted there, it is not brought back', async () => {
  const box = await cloned({ a: {} });
  box.git('.super/a', 'switch', '-qc', 'work', 'origin/main');
  await box.out(COMMIT);
  expect(box.git('.super/a', 'rev-parse', '--abbrev-ref', '@{u}')).toBe('origin/work');
  box.git('../remotes/a.git', 'branch', '-D', 'work');
  expect(await box.out('super status --fetch')).toContain('upstream gone');
  for (const command of ['push', 'lock', "commit --allow-empty -m 'fix: y'"])
    expect(await outcome(box, `super ${command}`)).toBe('1 a:failed');
});

test('a fetch prunes no tag, whatever the refspec', async () => {
  const box = await cloned({ a: {} });
  await box.out(
    "git tag mine; git config --add remote.origin.fetch '+refs/tags/*:refs/tags/*'; super pull",
    { cwd: '.super/a' },
  );
  expect(box.git('.super/a', 'tag')).toBe('mine');
});

test('a push from a single-branch clone counts', async () => {
  const box = sandbox({ 'super.config.json': { repos: [{ name: 'a', path: 'a' }] } });
  await box.out(
    `git clone -q --single-branch ${box.remote('a')} a; super switch --create work; ${COMMIT}`,
  );
  expect(await outcome(box, 'super push')).toBe('0 a:skipped');
  expect(await outcome(box, 'super lock')).toBe('0 a:locked');
});

test('two worktrees of one repo are fetched in turn, and cannot share a branch', async () => {
  const box = sandbox({
    'super.config.json': { repos: ['a', 'b'].map((name) => ({ name, path: name })) },
  });
  await box.out(
    `git clone -q ${box.remote('a')} a; git -C a worktree add -q ../b -b b origin/main`,
  );
  box.remote('a', { v: '2' });
  expect(await outcome(box, 'super pull')).toBe('0 a:updated b:updated');
  expect((await box.run('super switch --create x')).stdout).toContain('worktree of the same repo');
});

test('a refused atomic push does not hold back another branch', async () => {
  const box = await cloned({ a: {} });
  box.write({ '../remotes/a.git/hooks/update': hook('test "$1" != refs/heads/main') });
  expect(await outcome(box, `${COMMIT} --atomic`)).toBe('1 a:failed');
  expect(await box.json('super switch --create work >&2; super push --json')).toMatchObject([
    {
      status: 'failed',
      detail: expect.stringMatching(/^pushed 1 commit on work; on main, push failed/),
    },
  ]);
  box.git('.super/a', 'branch', '-f', 'main', 'origin/main');
  expect(await outcome(box, 'super push')).toBe('0 a:skipped');
});

test('an atomic dry run checks the remotes too', async () => {
  const box = await cloned({ a: {}, b: {} });
  box.remote('b', { v: '2' });
  expect(await outcome(box, `${COMMIT} --atomic --dry-run`)).toBe('1 a:planned b:failed');
});
