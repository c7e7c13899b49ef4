import { expect, test } from 'vitest';
import { configure, outcome } from '../stack';
import { fixedClones, fixedStack, publish, publishSubmodule } from './repos';
import { sample } from './samples';

const API = '.super/api';

test('super.lock.json: the pinned commits are checked out, and the pinned branch is returned to', async () => {
  const box = fixedStack().write({ 'super.lock.json': sample('v1/super.lock.json') });
  box.git('../remotes/web.git', 'branch', 'release');
  for (const name of ['api', 'web']) publish(box, name, { v: 'newer' });
  expect(await outcome(box, 'super pull --locked')).toBe('0 api:cloned web:cloned');
  expect(box.read(`${API}/v`)).toBe('1\n');
  expect(box.read('.super/web/v')).toBe('1\n');
  await box.out('super pull');
  expect(box.git('.super/web', 'branch', '--show-current')).toBe('release');
});

test('super-repo-locked.json: pull goes back to the branch that --locked left', async () => {
  const box = await fixedClones();
  const note = `${API}/.git/super-repo-locked.json`;
  await box.out('git switch -qc work; git push -qu origin work; git switch -q --detach', {
    cwd: API,
  });
  await box.write({ [note]: sample('v1/git/super-repo-locked.json') }).out('super pull');
  expect(box.git(API, 'branch', '--show-current')).toBe('work');
  expect(box.exists(note)).toBe(false);
});

test('super-repo-submodules.json: pull finishes the update that failed', async () => {
  const box = fixedStack();
  const note = `${API}/.git/super-repo-submodules.json`;
  publishSubmodule(box, '1\n');
  await box.out('super pull');
  publishSubmodule(box, '2\n');
  box.git(API, 'pull', '-q', '--no-recurse-submodules');
  box.write({ [note]: sample('v1/git/super-repo-submodules.json') });
  expect(await outcome(box, 'super pull')).toBe('0 api:updated web:up-to-date');
  expect(box.read(`${API}/lib/v`)).toBe('2\n');
  expect(box.exists(note)).toBe(false);
});

test('super-repo-locked.json, version 2: pull leaves a pinned repo that the user has moved', async () => {
  const box = await fixedClones();
  await box.out('git tag v1; git push -q origin v1; git switch -qc mine', { cwd: API });
  configure(box, { branch: 'v1' }).write({
    [`${API}/.git/super-repo-locked.json`]: sample('v2/git/super-repo-locked.json'),
  });
  expect(await box.out('super pull')).toContain('pinned to v1, but you have moved it to mine');
});

test('super-repo-checkout/: half a checkout is undone', async () => {
  const box = await fixedClones();
  const backup = '.git/super-repo-checkout';
  publish(box, 'web', { v: '2\n', added: '2\n' });
  await box.out(
    `git fetch -q; mkdir -p ${backup}/files; cp v ${backup}/files/1; cp .git/index ${backup}; echo 2 > added; rm v`,
    { cwd: '.super/web' },
  );
  box.write({ [`.super/web/${backup}/note.json`]: sample('v1/git/super-repo-checkout/note.json') });
  expect((await box.run('super switch main')).stderr).toContain('has been undone');
  expect(box.git('.super/web', 'status', '-s')).toBe('');
});
