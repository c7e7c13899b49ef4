import { sandbox } from '@super-repo/testing';
import { describe, expect, test } from 'vitest';
import { A, addRemote, COMMIT, cloned, first, outcome, refsOf, sh, THEIRS } from '../stack';

const START = 'chore: change files';

async function forked() {
  const box = await cloned({ a: {} });
  addRemote(box, 'fork');
  return box;
}

describe.each([
  { tool: 'super commit', command: COMMIT },
  { tool: 'super commit --atomic', command: `${COMMIT} --atomic` },
  { tool: 'super push', command: "git commit -qam 'fix: x'; super push" },
  { tool: 'czar push', command: "czar push -a -m 'fix: x'" },
])('$tool', ({ command }) => {
  const attempt = async (box) => {
    const { code, stdout, stderr } = await box.run(`echo $$ >> README.md; ${command}`, { cwd: A });
    return { code, output: stdout + stderr };
  };

  test.each([
    { setting: 'branch.main.pushRemote fork', fork: { main: 'fix: x' } },
    { setting: 'remote.pushDefault fork', fork: { main: 'fix: x' } },
    { setting: 'remote.origin.pushurl "$(git remote get-url fork)"', fork: { main: 'fix: x' } },
    {
      setting: '"url.$(git remote get-url fork).pushInsteadOf" "$(git remote get-url origin)"',
      fork: { main: 'fix: x' },
    },
    {
      setting: "remote.origin.push 'refs/heads/*:refs/heads/me/*'",
      origin: { 'me/main': 'fix: x' },
    },
    { setting: 'remote.origin.push HEAD:refs/for/review', origin: { review: 'fix: x' } },
  ])('obeys $setting', async ({ setting, fork, origin }) => {
    const box = await forked();
    await sh(box, A, `git config ${setting}`);
    expect(await attempt(box)).toMatchObject({ code: 0 });
    expect({ origin: refsOf(box, 'a'), fork: refsOf(box, 'fork') }).toEqual({
      origin: { main: START, ...origin },
      fork: { main: START, ...fork },
    });
  });

  test.each([
    { setUp: 'git config remote.origin.push refs/heads/other', reason: 'leaves out main' },
    { setUp: 'git config remote.origin.mirror true', reason: 'is a mirror' },
    { setUp: 'git config remote.pushDefault frok', reason: 'no such remote' },
    {
      setUp: 'git switch -qc embargo; git push -qu fork embargo',
      reason: /pushRemote fork.*pushRemote origin/s,
    },
    {
      setUp: 'git switch -qc embargo; git commit -qm s --allow-empty; git push -q fork embargo',
      reason: 'lives on fork',
    },
    {
      setUp:
        'git switch -qc feat; git push -q origin feat; git -C ../../../remotes/a.git branch -qD feat',
      reason: 'has been deleted',
    },
    {
      setUp:
        'git switch -qc feat; git push -q origin feat; git -C ../../../remotes/a.git branch -qD feat; super pull',
      reason: 'has been deleted',
    },
    {
      setUp:
        'git switch -qc feat; git push -qu origin feat; git -C ../../../remotes/a.git branch -qD feat; git fetch -qp',
      reason: 'has been deleted',
    },
  ])('refuses after: $setUp', async ({ setUp, reason }) => {
    const box = await forked();
    await sh(box, A, setUp);
    const before = [refsOf(box, 'a'), refsOf(box, 'fork')];
    expect(await attempt(box)).toEqual({ code: 1, output: expect.stringMatching(reason) });
    expect([refsOf(box, 'a'), refsOf(box, 'fork')]).toEqual(before);
  });

  test('does not bring back a commit that a force-push has removed', async () => {
    const box = await cloned({ a: {} });
    box.remote('a', { leak: 'password' });
    await box.out('super pull');
    await sh(box, THEIRS, 'git push -qf ../../remotes/a.git HEAD~:main');
    expect(await attempt(box)).toEqual({
      code: 1,
      output: expect.stringContaining('bring back commits'),
    });
    expect(box.git('../remotes/a.git', 'ls-tree', '--name-only', 'main')).toBe('README.md');
  });
});

test('a branch that is in sync with its private remote is skipped', async () => {
  const box = await forked();
  await sh(
    box,
    A,
    'git switch -qc embargo; git commit -qm secret --allow-empty; git push -qu fork embargo',
  );
  expect(await outcome(box, 'super push')).toBe('0 a:skipped');
  expect(await first(box, 'super status')).toMatchObject({ upstream: 'fork/embargo', push: null });
  expect(refsOf(box, 'a')).toEqual({ main: START });
});

test('status and "was it deleted?" ask the place that is pushed to', async () => {
  const box = await forked();
  await sh(
    box,
    A,
    'git config remote.pushDefault fork; git switch -qc feat origin/main; git commit -qm x --allow-empty',
  );
  expect(await box.out('super status')).toMatch(/1 ahead; 1 to push to fork/);
  expect(await box.out('super push')).toBe('✓ a  pushed  1 commit on feat, to fork/feat\n');
  expect(await box.out('super status')).toMatch(/1 ahead; pushed to fork/);
  expect(await outcome(box, 'super push')).toBe('0 a:skipped');
  box.git('../remotes/fork.git', 'branch', '-D', 'feat');
  expect(await box.out('super status --fetch')).toMatch(/gone from fork/);
  expect(await first(box, 'super push')).toMatchObject({
    status: 'failed',
    detail: 'fork/feat has been deleted',
  });
});

test('every push URL is checked, pushed to and named', async () => {
  const box = await forked();
  const urls = ['a', 'fork'].map((name) => box.path(`../remotes/${name}.git`));
  for (const url of urls) box.git(A, 'config', '--add', 'remote.origin.pushurl', url);
  const commit = box.commit(A, { x: '' });
  expect(await first(box, 'super push')).toMatchObject({ pushes: [{ urls, commit, commits: 1 }] });
  expect(box.git(urls[1], 'rev-parse', 'main')).toBe(commit);
});

test('the tags of push.followTags are in the plan and the report', async () => {
  const box = await cloned({ a: {} });
  await sh(
    box,
    A,
    'git config push.followTags true; git commit -qm x --allow-empty; git tag -am v1 v1; git tag light',
  );
  expect(await box.out('super push --dry-run')).toBe(
    '✓ a  planned  1 commit on main, with the tag v1\n',
  );
  expect(await box.out('super push')).toBe('✓ a  pushed  1 commit on main, with the tag v1\n');
  expect(Object.keys(refsOf(box, 'a'))).toEqual(['main', 'v1']);
});

test('the only remote is used, whatever its name', async () => {
  const box = sandbox({ 'super.config.json': { repos: [{ name: 'w', path: 'w' }] } });
  box.git('.', 'clone', '-q', '-o', 'github', box.remote('a'), 'w');
  box.git('../remotes/a.git', 'branch', 'feat');
  box.commit('w', { x: '' }, 'fix: x');
  await box.out('super pull && super push && super lock && super switch feat');
  expect(refsOf(box, 'a').main).toBe('fix: x');
  expect(box.git('w', 'rev-parse', '--abbrev-ref', '@{u}')).toBe('github/feat');
});
