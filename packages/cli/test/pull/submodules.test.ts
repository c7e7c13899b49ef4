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
  expect(box.read(`${SUB}/local`)).toBe('theirs');
  expect(await outcome(box, 'super pull')).toBe('0 a:up-to-date');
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

const publish = (box, change) =>
  box.out(`${change} && git commit -qam x && git push -q ../../remotes/a.git main`, {
    cwd: THEIRS,
  });

test.each([
  ['git rm -q sub && echo > sub && git add sub', 'echo mine > local'],
  ['git rm -q sub', 'echo mine > v'],
  ['git mv sub moved', 'git commit -qm mine --allow-empty'],
])('after "%s" a submodule with work in it stops the pull', async (change, work) => {
  const { box } = await withSubmodule();
  await publish(box, change);
  await box.out(work, { cwd: SUB });
  expect(await box.json('super pull --json')).toMatchObject([
    { status: 'failed', detail: expect.stringContaining('sub would be removed') },
  ]);
  box.git('.super/a', 'submodule', 'deinit', '-f', 'sub');
  expect(await outcome(box, 'super pull')).toBe('0 a:updated');
});

test('a submodule goes and comes with the branch', async () => {
  const { box } = await withSubmodule();
  box.git('.super/a', 'branch', 'old', 'HEAD~');
  expect(await outcome(box, 'super switch old')).toBe('0 a:switched');
  expect({ submoduleExists: box.exists(SUB) }).toEqual({ submoduleExists: false });
  expect(await outcome(box, 'super switch main')).toBe('0 a:switched');
  expect(box.read(`${SUB}/v`)).toBe('1');
});

test("the user's own URL stands until the project's changes, and deinit is respected", async () => {
  const { box, advance } = await withSubmodule();
  box.git(SUB, 'remote', 'set-url', 'origin', '/fork');
  await publish(box, 'echo >> README.md');
  await box.out('super pull');
  expect(box.git(SUB, 'remote', 'get-url', 'origin')).toBe('/fork');
  await publish(
    box,
    `git config -f .gitmodules submodule.sub.url ${box.path('../remotes/sub.git')}/`,
  );
  await advance({ v: '2' });
  await box.out('super pull');
  expect(box.read(`${SUB}/v`)).toBe('2');
  box.git('.super/a', 'submodule', 'deinit', 'sub');
  await advance({ v: '3' });
  expect(await outcome(box, 'super pull')).toBe('0 a:updated');
  expect({ checkedOut: box.exists(`${SUB}/v`) }).toEqual({ checkedOut: false });
});

test('a commit that only a pushed tag holds is published', async () => {
  const { box } = await withSubmodule();
  await box.out('git commit -qm x --allow-empty; git tag -am v1 v1; git push -q origin v1', {
    cwd: SUB,
  });
  expect(await outcome(box, "super commit -m 'fix: x'")).toBe('0 a:pushed');
});
