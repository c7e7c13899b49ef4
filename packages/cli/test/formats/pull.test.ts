import { expect, test } from 'vitest';
import { outcome } from '../stack';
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
