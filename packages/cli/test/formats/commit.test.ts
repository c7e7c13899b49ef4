import { isAlive } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { outcome } from '../stack';
import { fixedClones } from './repos';
import { revive, sample } from './samples';

const JOURNAL = '.super/_state/commit.json';
const MARK = 'super-commit-mxz2vj9r-16595';

test('commit.json: a half-made commit is undone, and its git is ended', async () => {
  const box = await fixedClones();
  const before = box.git('.super/api', 'rev-parse', 'HEAD');
  // It was killed when api had its commit and web's was staged.
  for (const cwd of ['.super/api', '.super/web'])
    await box.out(`echo 2 > v; cp -p .git/index .git/${MARK}.index; git add v`, { cwd });
  await box.out(`GIT_REFLOG_ACTION=${MARK} git -C .super/api commit -qm 'feat: bump'`);
  const git = await revive(box, sample('v1/commit/interrupted.json', { project: box.dir }));
  box.write({ [JOURNAL]: git.text, '.super/web/v': 'edited since' });

  expect(await outcome(box, 'super push')).toBe('0 api:skipped web:skipped');
  expect(box.git('.super/api', 'rev-parse', 'HEAD')).toBe(before);
  expect(box.git('.super/api', 'status', '-s')).toBe(' M v');
  expect(box.git('.super/web', 'status', '-s')).toBe(' M v');
  expect(box.read('.super/api/v')).toBe('2\n');
  expect(box.read('.super/web/v')).toBe('edited since');
  expect(box.exists(JOURNAL)).toBe(false);
  expect(isAlive(git.pid)).toBe(false);
});

test('commit.json: an unpushed commit is sent, though its branch is no longer checked out', async () => {
  const box = await fixedClones();
  const commit = box.commit('.super/web', { v: '2\n' }, 'feat: bump');
  box.git('.super/web', 'switch', '-qc', 'other', 'origin/main');
  box.write({ [JOURNAL]: sample('v1/commit/unpushed.json', { project: box.dir }) });

  expect(await box.out('super status')).toMatch(/web.*unfinished push/);
  expect(await outcome(box, 'super push')).toBe('0 api:skipped web:pushed');
  expect(box.git('../remotes/web.git', 'rev-parse', 'main')).toBe(commit);
  expect(box.exists(JOURNAL)).toBe(false);
});

test('commit.json, version 2: the recorded commit is sent, and no later one', async () => {
  const box = await fixedClones();
  const commit = box.commit('.super/web', { v: '2\n' }, 'feat: bump');
  box.commit('.super/web', { v: 'later' });
  box.git('.super/web', 'switch', '-qc', 'other', 'origin/main');
  box.write({ [JOURNAL]: sample('v2/commit/unpushed.json', { project: box.dir }) });
  expect(await outcome(box, 'super push')).toBe('0 api:skipped web:pushed');
  expect(box.git('../remotes/web.git', 'rev-parse', 'main')).toBe(commit);
});

test('superrepopushed: a branch that git has forgotten is not brought back', async () => {
  const box = await fixedClones();
  const config = '.super/api/.git/config';
  box.write({ [config]: box.read(config) + sample('v1/git/pushed.gitconfig') });
  await box.out('git switch -qc work; git commit -qm x --allow-empty', { cwd: '.super/api' });
  expect((await box.run('super push')).stdout).toContain('origin/work has been deleted');
});
