import { describe, expect, test } from 'vitest';
import { A, COMMIT, cloned, first, hook, outcome, refsOf, sh, stack, THEIRS } from '../stack';

describe.each(['assume-unchanged', 'skip-worktree'])('an edit under --%s', (mark) => {
  async function hidden() {
    const box = await cloned({ a: { files: { f: '0', conf: '0' } } });
    await sh(box, A, `git update-index --${mark} conf; printf precious > conf`);
    return box;
  }
  const expectKept = (box) => {
    expect(box.read(`${A}/conf`)).toBe('precious');
    expect(box.git(A, 'ls-files', '-v', 'conf')).toMatch(/^[hS] /);
  };

  test('outlives a rebase that is aborted, and one that succeeds', async () => {
    const box = await hidden();
    box.remote('a', { f: 'theirs' });
    box.commit(A, { f: 'mine' });
    expect(await first(box, 'super pull --rebase')).toMatchObject({
      status: 'failed',
      hint: expect.stringContaining('Nothing was changed'),
    });
    expectKept(box);
    await sh(box, A, 'printf 0 > f; echo > g; git add f g; git commit -q --amend -m mine');
    expect(await outcome(box, 'super pull --rebase')).toBe('0 a:updated');
    expectKept(box);
  });

  test('stops a pull or a switch that would overwrite it', async () => {
    const box = await hidden();
    box.remote('a', { conf: 'theirs' });
    box.git('../remotes/a.git', 'branch', 'feat');
    for (const command of ['pull', 'switch feat'])
      expect(await first(box, `super ${command}`)).toMatchObject({
        status: 'failed',
        detail: expect.stringContaining('conf'),
      });
    expectKept(box);
  });

  test('shows in status, counts as a change, and is left out of a commit', async () => {
    const box = await hidden();
    expect(await box.out('super status')).toContain('1 hidden edit');
    expect(await box.out('super exec --changed -q -- echo ran')).toContain('ran');
    expect(await box.out('super lock')).toContain('without its uncommitted changes');
    expect(await outcome(box, 'super pull --locked')).toBe('1 a:failed');
    expect(await first(box.write({ [`${A}/f`]: '1' }), COMMIT)).toMatchObject({
      files: ['f'],
      detail: expect.stringContaining('hidden edit to conf is left out'),
    });
  });
});

async function withSubmodule() {
  const box = stack({ a: {} });
  const publish = (change) =>
    sh(box, THEIRS, `${change}; git commit -qam sub; git push -q ../../remotes/a.git main`);
  await publish(`git submodule add -q ${box.remote('lib', { v: '1' })} lib`);
  await box.out('super pull');
  return { box, publish };
}

test.each([
  '-f .gitmodules submodule.lib.ignore all',
  'submodule.lib.ignore all',
  'diff.ignoreSubmodules all',
])('with %s, a submodule that has fallen behind is not committed', async (setting) => {
  const { box, publish } = await withSubmodule();
  box.remote('lib', { v: '2' });
  await publish('git -C lib pull -q');
  await sh(box, A, `git pull -q; git config ${setting}; echo > x`);
  expect((await first(box, COMMIT)).detail).toContain('lib is at an earlier commit');
  expect((await box.run("czar push -a -m 'fix: x'", { cwd: A })).stderr).toContain(
    'lib is at an earlier commit',
  );
  expect(refsOf(box, 'a').main).toBe('sub');
});

test('an ignored submodule that has moved on is shown before it is committed', async () => {
  const { box } = await withSubmodule();
  box.remote('lib', { v: '2' });
  await sh(box, A, 'git config submodule.lib.ignore all; git -C lib pull -q origin main');
  expect(await first(box, `${COMMIT} --dry-run`)).toMatchObject({ files: ['lib'] });
});

test('a submodule with a hidden edit is not deleted', async () => {
  const { box, publish } = await withSubmodule();
  await sh(box, `${A}/lib`, 'git update-index --assume-unchanged v; echo mine > v');
  await publish('git rm -q lib');
  expect((await first(box, 'super pull')).detail).toContain('lib would be removed');
});

test('a file that appears after the checks is not staged', async () => {
  const box = (await cloned({ a: {}, b: {} })).write({
    '.super/a/.git/hooks/pre-commit': hook('echo KEY=1 > ../b/.env'),
    '.super/a/x': '',
    '.super/b/x': '',
  });
  expect(await outcome(box, `${COMMIT} --atomic`)).toBe('0 a:pushed b:pushed');
  expect(box.git('.super/b', 'status', '-s')).toBe('?? .env');
});

test('czar says which hidden edit --all leaves out', async () => {
  const box = await cloned({ a: {} });
  await sh(box, A, 'git update-index --skip-worktree README.md; echo mine | tee README.md x');
  const { stderr } = await box.run("czar commit -a -m 'fix: x'", { cwd: A });
  expect(stderr).toContain('hidden edit to README.md is left out');
});

test('status sees a mark that is set, and one that is taken off, after an earlier look', async () => {
  const box = await cloned({ a: { files: { f: '1' } } });
  const hidden = async () => (await first(box, 'super status')).hidden;
  box.write({ [`${A}/f`]: '2' });
  expect([await hidden(), await hidden()]).toEqual([0, 0]);
  box.git(A, 'update-index', '--assume-unchanged', 'f');
  expect([await hidden(), await hidden()]).toEqual([1, 1]);
  box.git(A, 'update-index', '--no-assume-unchanged', 'f');
  expect(await hidden()).toBe(0);
});
