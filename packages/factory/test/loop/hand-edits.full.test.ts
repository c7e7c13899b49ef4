import { expect, test } from 'vitest';
import { BUMP, outcome, shop } from '../shop';

const WORK = '.super/_state/factory/work/bump';
const SAVED = /saved as (.*)\./;
const shipped = (box, folder) =>
  box.git(folder, 'log', '--format=%s', '--name-only', 'main..factory/bump');
async function retry(box) {
  await box.out('super factory backlog retry bump');
  return outcome(box);
}

test.each([
  ['in the worktree', `cd ${WORK}/web`],
  [
    'after removing the worktree',
    `cd .super/web; git worktree remove -f ../../${WORK}/web; git switch -q factory/bump`,
  ],
])('a commit that the user made %s is kept', async (_, goThere) => {
  const box = await shop({ agent: { command: 'printf 2 > api/v' } });
  expect(await outcome(box)).toBe('1 finished bump:failed');
  await box.out(
    `${goThere}; printf 2 > v; git commit -qam 'fix: by hand'; git switch -q main || true`,
  );
  expect(await retry(box)).toBe('0 finished bump:done');
  expect({ api: shipped(box, '.super/api'), web: shipped(box, '.super/web') }).toEqual({
    api: 'feat: do bump\n\nv',
    web: 'fix: by hand\n\nv',
  });
});

test('edits after a failed push are checked and shipped, on top of what is public', async () => {
  const box = await shop({ agent: BUMP, ship: 'push' });
  box.write({ '.super/web/.git/hooks/pre-push': '#!/bin/sh\ntest -e fix' });
  expect(await outcome(box)).toBe('1 finished bump:failed');
  box.write({ [`${WORK}/web/fix`]: '', [`${WORK}/api/fix`]: '' });
  expect(await retry(box)).toBe('0 finished bump:done');
  expect({
    api: shipped(box, '../remotes/api.git'),
    web: shipped(box, '../remotes/web.git'),
  }).toEqual({ api: 'feat: do bump\n\nfix\nfeat: do bump\n\nv', web: 'feat: do bump\n\nfix\nv' });
});

test('a fix for a failed set-up is shipped, and what the set-up wrote is not', async () => {
  const box = await shop({ agent: BUMP, setup: 'touch by-setup; test -e ../api/fix' });
  expect(await outcome(box)).toBe('1 finished bump:failed');
  box.write({ [`${WORK}/api/fix`]: '' });
  expect(await retry(box)).toBe('0 finished bump:done');
  expect(shipped(box, '.super/api')).toBe('feat: do bump\n\nfix\nv');
});

test('a repo that is taken out of the item keeps its work', async () => {
  const box = await shop({ agent: { command: 'printf 2 > api/v; printf 3 > web/v' } });
  await outcome(box);
  box.write({ 'tasks/bump.md': '---\ntitle: Do bump\nrepos: [api]\n---\n' });
  expect(await outcome(box)).toBe('1 finished bump:failed');
  expect(box.read(`${WORK}/web/v`)).toBe('3');
});

test('what is written after a kill during the checks is saved', async () => {
  const box = await shop({ agent: BUMP, checks: 'test -e ~/go || exec puppet check mortal' });
  const { puppets } = box;
  const run = box.start('super factory run');
  await puppets.next('check');
  run.kill('SIGKILL');
  await run.done;
  box.commit(`${WORK}/web`, { committed: '' }, 'mine');
  box.write({ [`${WORK}/api/notes`]: 'mine\n', '../home/go': '' });
  const result = await box.run('super factory run');
  expect(result).toMatchObject({ code: 0, stderr: expect.stringMatching(SAVED) });
  expect(box.read(SAVED.exec(result.stderr)[1])).toContain('+mine');
  expect(shipped(box, '.super/web')).toBe('mine\n\ncommitted\nv');
});

test('an item can be removed and added again', async () => {
  const box = await shop({ agent: { command: 'true' } });
  await outcome(box);
  await box.out('super factory backlog remove bump --force; super factory backlog add bump');
  expect(await outcome(box, '--dry-run')).toBe('0 finished bump:planned');
  box.git('.super/api', 'branch', 'factory/bump');
  expect(await outcome(box, '--dry-run')).toBe('1 finished bump:refused');
});

test('an item whose file breaks meanwhile stops no other', async () => {
  const command = `${BUMP.command}; printf -- '---\ntitle: [' > "$SUPER_ROOT/tasks/a.md"`;
  expect(await outcome(await shop({ agent: { command } }, { a: '', b: '' }))).toBe(
    '1 finished a:done b:done',
  );
});

/** An item whose push of api is refused until ~/go exists. */
async function refusedPush(settings = {}, items = undefined, prepare = () => {}) {
  const box = await shop(
    { agent: BUMP, ship: 'push', limits: { attempts: 2 }, ...settings },
    items,
  );
  await prepare(box);
  box.write({ '.super/api/.git/hooks/pre-push': '#!/bin/sh\ntest -e ~/go' });
  expect(await outcome(box)).toBe('1 finished bump:failed');
  return box.write({ '../home/go': '' });
}

test('a commit from another checkout is not reverted', async () => {
  const box = await refusedPush();
  await box.out(
    'git switch -q --ignore-other-worktrees factory/bump; touch mine; git add mine; git commit -qm mine; git switch -q main',
    { cwd: '.super/api' },
  );
  expect(await retry(box)).toBe('0 finished bump:done');
  expect(shipped(box, '../remotes/api.git')).toBe('mine\n\nmine\nfeat: do bump\n\nv');
});

test('an open conflict is never shipped', async () => {
  const box = await refusedPush({ checks: [] });
  box.commit('.super/api', { v: '3' });
  await box.run('git rebase main', { cwd: `${WORK}/api` });
  expect(await retry(box)).toBe('1 finished bump:failed');
  expect(await box.out('super factory show bump')).toContain('middle of a rebase');
});

test('a deleted worktree and branch come back for the push', async () => {
  const box = await refusedPush();
  await box.out(`git worktree remove ../../${WORK}/api; git branch -D factory/bump`, {
    cwd: '.super/api',
  });
  expect(await retry(box)).toBe('0 finished bump:done');
});

test('a repo that is added to the item is worked on, and the others are not set up twice', async () => {
  const agent = { command: 'for repo in *; do printf 2 > $repo/v; done' };
  const box = await refusedPush({ agent, setup: 'echo >> by-setup' }, { bump: 'repos: [api]' });
  box.write({ 'tasks/bump.md': '---\ntitle: Do bump\n---\n' });
  expect(await outcome(box)).toBe('0 finished bump:done');
  for (const name of ['api', 'web'])
    expect(shipped(box, `../remotes/${name}.git`)).toBe('feat: do bump\n\nv');
});

test("what commands write in a submodule is no obstacle, and the user's work there is kept", async () => {
  const box = await refusedPush(
    { setup: 'test ! -e sub || echo >> sub/v', checks: 'echo >> sub/v; touch sub/log' },
    undefined,
    (shop) =>
      shop.out(
        `git submodule add -q ${shop.remote('sub', { v: '1' })} sub; git commit -qm x; git push -q`,
        { cwd: '.super/api' },
      ),
  );
  box.write({ [`${WORK}/api/sub/mine`]: '' });
  expect(await retry(box)).toBe('1 finished bump:failed');
  await box.out(`rm ${WORK}/api/sub/mine`);
  expect(await retry(box)).toBe('0 finished bump:done');
});
