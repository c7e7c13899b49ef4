import { expect, test } from 'vitest';
import { A, COMMIT, cloned, first, outcome, refsOf, sh, stack } from '../stack';

const B = '.super/b';

test.each([
  ['worktree', `git -C ${A} worktree add -q ../../other -b hotfix`],
  ['clone', 'git clone -q ../remotes/a.git other'],
  ['clone of the checkout', `git clone -q ${A} other`],
])('nothing changes the stack from another %s of one of its repos', async (_, script) => {
  const box = await cloned({ a: {}, b: {} });
  await box.out(`${script}; mkdir other/src; touch ${B}/half-done`);
  for (const command of [COMMIT, `${COMMIT} --dry-run`, 'super switch --create x', 'super link'])
    expect(await box.json(`${command} --json`, { cwd: 'other/src' })).toMatchObject({
      error: { code: 'WRONG_CHECKOUT' },
    });
  expect(await box.out('super status', { cwd: 'other' })).toContain('main');
  expect(await outcome(box, COMMIT, { cwd: A })).toBe('0 a:skipped b:pushed');
});

test('a second clone of a repo that has a path is refused, but not the repo around the stack', async () => {
  const box = stack({ home: {} });
  const url = box.remote('a');
  const { repos } = JSON.parse(box.read('super.config.json'));
  box.write({ 'super.config.json': { repos: [...repos, { name: 'a', path: 'a' }] } });
  await box.out(
    `git init -q; git remote add origin ${repos[0].url}; git clone -q ${url} a; git clone -q ${url} twin`,
  );
  expect(await outcome(box, 'super pull')).toBe('0 home:cloned a:up-to-date');
  expect((await box.run('super pull', { cwd: 'twin' })).stderr).toContain('another checkout of a');
});

test('one commit does not go to a feature branch and to a base branch, and the advice works', async () => {
  const box = await cloned();
  await box.out(`git -C ${A} switch -qc feat; touch ${A}/x ${B}/x`);
  expect(await outcome(box, `${COMMIT} --no-push`)).toBe('1 a:skipped b:failed c:skipped');
  // The feature's half may fail for a reason of its own.
  const [, b] = await box.json(`touch ${A}/.env; ${COMMIT} --json`);
  expect(b).toMatchObject({ code: 'WRONG_BRANCH' });
  await box.out(`rm ${A}/.env; ${/super switch .*/.exec(b.hint)[0]}`);
  expect(await outcome(box, COMMIT)).toBe('0 a:pushed b:pushed c:skipped');
  expect(refsOf(box, 'b')).toEqual({ feat: 'fix: x', main: 'chore: change files' });
});

test('base branches may have any names', async () => {
  const box = stack({ a: {} });
  const repos = ['main', 'master', 'trunk'].map((name) => ({
    name,
    url: box.remote(name, undefined, name),
  }));
  await box.write({ 'super.config.json': { repos } }).out('super pull; super exec touch x');
  box.git('.super/trunk', 'remote', 'set-head', 'origin', '--delete');
  expect(await outcome(box, COMMIT)).toBe('0 main:pushed master:pushed trunk:pushed');
});

/** The branch feat is pushed, and then rebased on a newer main. */
async function rebased() {
  const box = await cloned({ a: {} });
  await box.out(`super switch --create feat; touch ${A}/mine; super commit -m 'feat: mine'`);
  const old = box.git(A, 'rev-parse', 'HEAD');
  await sh(box, A, 'git switch -q main; git commit -qm newer --allow-empty; git push -q');
  await sh(box, A, 'git switch -q feat; git rebase -q main');
  return Object.assign(box, { old, rebased: box.git(A, 'rev-parse', 'HEAD') });
}
const tipOf = (box, branch) => box.git('../remotes/a.git', 'rev-parse', branch);

test('a rebase is named by push, kept by pull, and sent by --force-with-lease', async () => {
  const box = await rebased();
  expect(await first(box, 'super push')).toMatchObject({
    code: 'REWRITTEN',
    hint: expect.stringContaining('"super push --force-with-lease"'),
  });
  expect(await outcome(box, 'super pull --rebase')).toBe('0 a:skipped');
  expect(await box.out('super push --force-with-lease --dry-run')).toContain(
    `2 commits on feat, in place of:\n    ${box.old.slice(0, 7)} feat: mine`,
  );
  expect(tipOf(box, 'feat')).toBe(box.old);
  expect((await first(box, 'super push --force-with-lease')).pushes).toMatchObject([
    { replaces: [{ commit: box.old, subject: 'feat: mine' }] },
  ]);
  expect(tipOf(box, 'feat')).toBe(box.rebased);
  await sh(box, A, 'git reset -q --hard main');
  expect(await outcome(box, 'super push --force-with-lease')).toBe('0 a:pushed');
  expect(tipOf(box, 'feat')).toBe(tipOf(box, 'main'));
});

test("someone else's commit is never replaced, fetched or not, and the advice keeps both", async () => {
  const box = await rebased();
  await box.out('git clone -q -b feat ../remotes/a.git ../theirs');
  const theirs = box.commit('../theirs', { theirs: '' }, 'fix: theirs');
  box.git('../theirs', 'push', '-q');
  const force = 'super push --force-with-lease';
  let result;
  for (const command of [force, 'super pull --rebase', force]) {
    result = await first(box, command);
    expect(result).toMatchObject({ status: 'failed', code: 'REWRITTEN' });
  }
  expect([tipOf(box, 'feat'), box.git(A, 'rev-parse', 'HEAD')]).toEqual([theirs, box.rebased]);
  await sh(box, A, `${/"(git pull .*)"/.exec(result.hint)[1]} --no-edit; super push`);
  const commits = box.git('../remotes/a.git', 'rev-list', 'feat').split('\n');
  expect(commits).toEqual(expect.arrayContaining([theirs, box.rebased]));
});

test.each(['main', 'trunk'])('the base branch %s is never forced', async (base) => {
  const box = stack({});
  const repos = [{ name: 'a', url: box.remote('a', undefined, base) }];
  await box.write({ 'super.config.json': { repos } }).out(`super pull; touch ${A}/x; ${COMMIT}`);
  await sh(box, A, 'git commit -q --amend -m amended; git remote set-head origin --delete');
  expect(await first(box, 'super push --force-with-lease')).toMatchObject({
    code: 'REWRITTEN',
    hint: expect.stringContaining('never overwritten'),
  });
  await box.run('super pull --rebase');
  expect(box.git(A, 'log', '-1', '--format=%s')).toBe('amended');
  expect(refsOf(box, 'a')).toEqual({ [base]: 'fix: x' });
});

test('-q names a repo that a failure has left out, and not one that had nothing to run', async () => {
  const box = await cloned({
    a: { commands: { test: 'false' } },
    b: { commands: { test: 'true' }, dependsOn: ['a'] },
    c: {},
  });
  expect((await box.run('super test -q')).stderr).toMatch(
    /^\n. a +failed .*\n- b +skipped +a failed\n$/,
  );
});

test('a base branch that was only set back is pulled as any that has diverged', async () => {
  const box = await cloned({ a: {} });
  await box.out(`touch ${A}/x; ${COMMIT}; git -C ${A} reset -q --hard HEAD^`);
  box.commit(A, { y: '' });
  expect(await first(box, 'super push')).toMatchObject({ code: 'REMOTE_AHEAD' });
  expect(await outcome(box, 'super pull --rebase')).toBe('0 a:updated');
});

test('a pull that was taken back is no rewrite, so its commits are never replaced', async () => {
  const box = await cloned({ a: {} });
  await box.out(`super switch --create feat; touch ${A}/mine; ${COMMIT}`);
  await box.out('git clone -q -b feat ../remotes/a.git ../theirs');
  const theirs = box.commit('../theirs', { theirs: '' });
  await box.out(`git -C ../theirs push -q; super pull; git -C ${A} reset -q --hard ORIG_HEAD`);
  expect(await outcome(box, 'super push --force-with-lease')).toBe('0 a:skipped');
  box.commit(A, { more: '' });
  expect(await first(box, 'super push --force-with-lease')).toMatchObject({ code: 'REMOTE_AHEAD' });
  expect(tipOf(box, 'feat')).toBe(theirs);
  expect(await outcome(box, 'super pull --rebase')).toBe('0 a:updated');
});

test('a rebase that only drops the last commit is not undone either', async () => {
  const box = await cloned({ a: {} });
  await box.out(`super switch --create feat; touch ${A}/x; ${COMMIT}; touch ${A}/y; ${COMMIT}`);
  box.git(A, 'rebase', '-q', '--onto', 'HEAD^', 'HEAD');
  expect(await first(box, 'super push')).toMatchObject({ code: 'REWRITTEN' });
  expect(await outcome(box, 'super pull --rebase')).toBe('0 a:skipped');
  expect(await outcome(box, 'super push --force-with-lease')).toBe('0 a:pushed');
});
