import { sandbox } from '@super-repo/testing';
import { describe, expect, test } from 'vitest';
import {
  A,
  addRemote,
  COMMIT,
  cloned,
  first,
  hook,
  outcome,
  refsOf,
  sh,
  stack,
  THEIRS,
} from '../stack';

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

  test.each([
    { through: 'its own branch', setUp: '' },
    { through: 'a new branch', setUp: 'git switch -qc feat' },
    {
      through: 'a new branch, after the default one has moved on',
      setUp: `git switch -qc feat; cd ../../${THEIRS}; git reset -q --hard HEAD~
        git commit -qm clean --allow-empty; git push -q ../../remotes/a.git main`,
    },
    {
      through: 'another spelling of the URL',
      setUp: 'git config remote.origin.pushurl "file://$(git remote get-url origin)"',
    },
    {
      through: 'an alias of the URL',
      setUp:
        'ln -s "$(git remote get-url origin)" ~/alias; git config remote.origin.pushurl ~/alias',
    },
  ])('does not bring back what a force-push has removed, through $through', async ({ setUp }) => {
    const box = await cloned({ a: {} });
    box.remote('a', { leak: 'password' });
    await box.out('super pull');
    await sh(box, THEIRS, 'git push -qf ../../remotes/a.git HEAD~:main');
    await sh(box, A, setUp);
    const before = refsOf(box, 'a');
    const { code, output } = await attempt(box);
    expect({ code, output }).toEqual({ code: 1, output: expect.stringContaining('bring back') });
    expect(refsOf(box, 'a')).toEqual(before);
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

test.each(['git switch -qc feat', 'git config remote.origin.pushurl ~/alias'])(
  'after "%s" and a force-push, the advice drops the removed commit',
  async (setUp) => {
    const box = await cloned({ a: {} });
    box.remote('a', { leak: 'password' });
    await box.out('super pull; ln -s ~/../remotes/a.git ~/alias');
    await sh(
      box,
      THEIRS,
      'git reset -q --hard HEAD~; git commit -qm clean --allow-empty; git push -qf ../../remotes/a.git main',
    );
    await sh(box, A, `${setUp}; echo > x`);
    const { hint } = await first(box, COMMIT);
    await sh(box, A, `${/"(\w+ pull .*?)"/.exec(hint)[1]}; super push`);
    expect(box.git('../remotes/a.git', 'log', '--all', '--format=%s', '--', 'leak', 'x')).toBe(
      'fix: x',
    );
  },
);

test('a new branch counts only its own commits, though the remote has moved on', async () => {
  const box = await cloned({ a: {} });
  box.remote('a', { v: '2' });
  await sh(box, A, 'git switch -qc feat; echo > x');
  expect(await first(box, COMMIT)).toMatchObject({ pushes: [{ commits: 1 }] });
});

test('a branch that is deleted while the commit is made does not come back', async () => {
  const box = await cloned({ a: {} });
  await sh(box, A, 'git switch -qc feat; git push -qu origin feat; echo > x');
  box.write({
    [`${A}/.git/hooks/pre-commit`]: hook('rm ~/../remotes/a.git/refs/heads/feat'),
  });
  // The rig would blame super for what the hook does.
  expect(await outcome(box, COMMIT, { env: { WATCHED_FOLDER: '' } })).toBe('1 a:failed');
  expect(refsOf(box, 'a')).toEqual({ main: START });
});

test('a deleted branch is remembered when its remote is renamed', async () => {
  const box = await forked();
  await sh(box, A, 'git config remote.pushDefault fork; git switch -qc feat origin/main; echo > x');
  await box.out(`${COMMIT}; git -C ../remotes/fork.git branch -D feat`);
  await sh(box, A, 'git fetch -qp fork; git remote rename fork me');
  expect((await first(box, 'super push')).detail).toBe('me/feat has been deleted');
});

test('a push URL that refuses is left out of the report', async () => {
  const box = await forked();
  const urls = ['a', 'fork'].map((name) => box.path(`../remotes/${name}.git`));
  for (const url of urls) box.git(A, 'config', '--add', 'remote.origin.pushurl', url);
  box.write({ '../remotes/fork.git/hooks/pre-receive': hook('exit 1'), [`${A}/x`]: '' });
  expect(await first(box, COMMIT)).toMatchObject({
    status: 'failed',
    pushes: [{ urls: [urls[0]] }],
  });
});

test('an atomic dry run plans no push if a repo fails', async () => {
  const box = await cloned({ a: {}, b: {} });
  box.write({ [`${A}/x`]: '', '.super/b/x': '' }).remote('b', { v: '2' });
  const { pushes, hint } = await first(box, `${COMMIT} --atomic --dry-run`);
  expect({ pushes, hint }).toEqual({ hint: expect.stringContaining('would not be committed') });
});

test('a commit that was moved to the default branch may come back by a merge', async () => {
  const box = await cloned({ a: {} });
  await sh(
    box,
    A,
    `git switch -qc feat; git commit -qm moved --allow-empty; git push -qu origin feat feat:main
    git reset -q --hard HEAD~; git push -qf; git merge -q --no-ff --no-edit origin/main`,
  );
  expect(await outcome(box, 'super push')).toBe('0 a:pushed');
});

test('the gap in a shallow history is not taken for a force-push', async () => {
  const box = stack({ a: { depth: 10 } });
  box.git(THEIRS, 'branch', 'side');
  box.remote('a', { v: '1' });
  await box.out('super pull');
  for (const v of ['2', '3', '4', '5']) box.remote('a', { v });
  await sh(
    box,
    THEIRS,
    `git switch -q side; git commit -qm side --allow-empty; git switch -q main
    git merge -q --no-edit side; git push -q ../../remotes/a.git main`,
  );
  await sh(box, A, 'git switch -qc feat; git fetch -q --depth 3; echo > x');
  expect(await outcome(box, COMMIT)).toBe('0 a:pushed');
});
