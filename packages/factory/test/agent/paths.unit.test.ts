import { symlinkSync } from 'node:fs';
import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { confine } from '../../src/agent/paths';

/** The worktrees `api` and `web`, in a folder that is itself reached through a link. */
function worktrees() {
  const box = sandbox({ 'api/.git': '', 'web/a.ts': '', 'api2/a.ts': '', '../outside/a': '' });
  const links = {
    '../linked': 'project',
    'api/to-web': '../web',
    'api/to-outside': '../../outside',
    'api/to-git': '.git',
    'api/to-nothing': '../../outside/new',
  };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, box.path(path));
  const plan = { repos: [{ name: 'api' }, { name: 'web' }] };
  return { box, active: { folder: box.path('../linked'), plan } };
}

test('a path gives the repo and the file that it really leads to', () => {
  const { box, active } = worktrees();
  const inWeb = { repo: 'web', file: box.path('web/a.ts'), inner: 'a.ts' };
  for (const path of ['web/a.ts', 'api/../web/a.ts', 'api/to-web/a.ts', box.path('web/a.ts')])
    expect(confine(active, path), path).toEqual(inWeb);
  for (const inner of ['', 'new/deep/b.ts', '.gitignore', '.github/a', '..a'])
    expect(confine(active, `api/${inner}`)).toMatchObject({ repo: 'api', inner });
});

test('a path that leads out of the repos is refused', () => {
  const { box, active } = worktrees();
  const throughLinks = ['api/to-outside', 'api/to-outside/new/b'];
  for (const path of ['.', 'api2/a.ts', '../outside/a', box.path('../outside'), ...throughLinks])
    expect(() => confine(active, path)).toThrow(
      `${path} is outside the repos. Paths start with one of: api, web.`,
    );
  expect(() => confine(active, 'api/to-nothing')).toThrow();
});

test('.git is refused in each spelling that a disk may take for it', () => {
  const { active } = worktrees();
  for (const inner of ['.git', 'to-git', 'sub/.git/a', '.GIT', '.git. ', 'GIT~1', '.g\u200cit'])
    expect(() => confine(active, `api/${inner}`)).toThrow(`api/${inner} is git's own`);
});

test('a link itself can be named, but nothing behind it', () => {
  const { box, active } = worktrees();
  const keepingLink = (path) => confine(active, path, { followLast: false });
  expect(keepingLink('api/to-outside').file).toBe(box.path('api/to-outside'));
  expect(keepingLink('api/to-nothing').inner).toBe('to-nothing');
  expect(() => keepingLink('api/to-outside/a')).toThrow('is outside the repos');
});
