import { expect, test } from 'vitest';
import { outcome, stack } from '../stack';

const THEIRS = '../elsewhere/a';
const SUB = '.super/a/sub';

/** A clone with a submodule. `advance` moves the submodule on the remote. */
async function withSubmodule() {
  const box = stack({ a: {} });
  const publish = 'git commit -qam x && git push -q ../../remotes/a.git main';
  const url = box.remote('sub', { v: '1', '.gitignore': 'local' });
  await box.out(`git submodule add -q ${url} sub && ${publish}`, { cwd: THEIRS });
  await box.out('super pull');
  const advance = (files) => {
    box.remote('sub', files);
    return box.out(`git -C sub pull -q && ${publish}`, { cwd: THEIRS });
  };
  return { box, advance };
}

test('an ignored file in a submodule is spared; nothing is committed backwards, and the next pull finishes', async () => {
  const { box, advance } = await withSubmodule();
  box.write({ [`${SUB}/local`]: 'mine' });
  await advance({ '.gitignore': '', local: 'theirs' });
  for (const command of ['pull', 'pull', "commit -m 'fix: x'"])
    expect(await outcome(box, `super ${command}`)).toBe('1 a:failed');
  expect(box.read(`${SUB}/local`)).toBe('mine');
  expect(await outcome(box, `rm ${SUB}/local; super pull`)).toBe('0 a:updated');
  expect([box.read(`${SUB}/local`), await outcome(box, 'super pull')]).toEqual([
    'theirs',
    '0 a:up-to-date',
  ]);
});

test('a submodule with a commit of its own stays, even where status hides it', async () => {
  const { box, advance } = await withSubmodule();
  box.git('.super/a', 'config', 'submodule.sub.ignore', 'all');
  const mine = box.commit(SUB, { v: 'mine' });
  await advance({ v: '2' });
  expect((await box.run('super pull')).stderr).toContain('sub stays');
  expect(box.git(SUB, 'rev-parse', 'HEAD')).toBe(mine);
});

test('a pointer to a commit that is on no remote is never pushed', async () => {
  const { box } = await withSubmodule();
  box.commit(SUB, { v: 'mine' });
  expect(await outcome(box, "super commit -m 'fix: x'")).toBe('1 a:failed');
  expect(await outcome(box, "super commit --no-push -m 'fix: x'")).toBe('0 a:committed');
  expect(await outcome(box, 'super push')).toBe('1 a:failed');
  box.git(SUB, 'push', '-q', 'origin', 'HEAD:main');
  expect(await outcome(box, 'super push')).toBe('0 a:pushed');
});
