import { expect, test } from 'vitest';
import { BUMP, outcome, shop } from '../shop';

const WORK = '.super/_state/factory/work/bump';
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
  expect([shipped(box, '.super/api'), shipped(box, '.super/web')]).toEqual([
    'feat: do bump\n\nv',
    'fix: by hand\n\nv',
  ]);
});

test('edits after a failed push are checked and shipped, on top of what is public', async () => {
  const box = await shop({ agent: BUMP, ship: 'push' });
  box.write({ '.super/web/.git/hooks/pre-push': '#!/bin/sh\ntest -e fix' });
  expect(await outcome(box)).toBe('1 finished bump:failed');
  box.write({ [`${WORK}/web/fix`]: '', [`${WORK}/api/fix`]: '' });
  expect(await retry(box)).toBe('0 finished bump:done');
  expect([shipped(box, '../remotes/api.git'), shipped(box, '../remotes/web.git')]).toEqual([
    'feat: do bump\n\nfix\nfeat: do bump\n\nv',
    'feat: do bump\n\nfix\nv',
  ]);
});

test('a fix for a failed set-up is shipped, and what the set-up wrote is not', async () => {
  const box = await shop({ agent: BUMP, setup: 'touch by-setup; test -e ../api/fix' });
  expect(await outcome(box)).toBe('1 finished bump:failed');
  box.write({ [`${WORK}/api/fix`]: '' });
  expect([await retry(box), shipped(box, '.super/api')]).toEqual([
    '0 finished bump:done',
    'feat: do bump\n\nfix\nv',
  ]);
});

test('a repo that is taken out of the item keeps its work', async () => {
  const box = await shop({ agent: { command: 'printf 2 > api/v; printf 3 > web/v' } });
  await outcome(box);
  box.write({ 'tasks/bump.md': '---\ntitle: Do bump\nrepos: [api]\n---\n' });
  expect([await outcome(box), box.read(`${WORK}/web/v`)]).toEqual(['1 finished bump:failed', '3']);
});

test('what is written after a kill during the checks is saved', async () => {
  const box = await shop({ agent: BUMP, checks: 'test -e ~/go || exec puppet check mortal' });
  const { puppets } = box;
  const run = box.start('super factory run');
  await puppets.next('check');
  run.kill('SIGKILL');
  await run.done;
  box.write({ [`${WORK}/api/notes`]: 'mine\n', '../home/go': '' });
  const { code, stderr } = await box.run('super factory run');
  expect([code, box.read(/saved as (.*)\./.exec(stderr)[1])]).toEqual([
    0,
    expect.stringContaining('+mine'),
  ]);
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
