import { expect, test } from 'vitest';
import { A, COMMIT, first, hook, outcome, refsOf, sh, stack, THEIRS } from '../stack';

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

test('a first checkout that was killed is finished by the next pull', async () => {
  const { box } = await withSubmodule();
  const url = box.remote('lib', { '.gitattributes': 'z filter=x', a: '1', z: '1' });
  await publish(box, `git submodule add -q ${url} lib`);
  box.write({ '../bin/smudge': hook('echo $$ > ~/pid; puppet smudge mortal </dev/null; exit 1') });
  await box.out('git config --global filter.x.smudge smudge');
  const { puppets } = box;
  const run = box.start('super pull');
  const puppet = await puppets.next('smudge');
  run.kill('SIGKILL');
  process.kill(-Number(await box.out('ps -o pgid= -p $(cat ~/pid)')), 'SIGKILL');
  await Promise.all([run.done, puppet.gone]);
  await box.out('git config --global filter.x.smudge cat');
  expect((await first(box, 'super pull')).hint).toContain('index.lock');
  await box.write({ [`${A}/lib/a`]: '' }).out(`rm ${A}/.git/modules/lib/index.lock`);
  expect((await first(box, 'super pull')).detail).toContain('a is cut off, or has been edited');
  expect(await outcome(box, `rm ${A}/lib/a; super pull`)).toBe('0 a:updated');
  expect({ z: box.read(`${A}/lib/z`), status: box.git(A, 'status', '-s') }).toEqual({
    z: '1',
    status: '',
  });
});

test('a submodule that was removed the usual way comes back with a commit that has it', async () => {
  const { box } = await withSubmodule();
  await sh(box, A, 'super lock; git submodule -q deinit sub; git rm -q sub; git commit -qm gone');
  await box.out('super pull --locked');
  expect(box.read(`${SUB}/v`)).toBe('1');
});

test("a submodule's commit is locked if only a pull request's ref holds it", async () => {
  const { box } = await withSubmodule();
  await sh(box, SUB, 'git commit -qm x --allow-empty; git push -q origin HEAD:refs/pull/1/head');
  await sh(box, A, 'git commit -qam bump; git push -q');
  await sh(
    box,
    '../remotes/sub.git',
    'R=refs/pull/1/head; git update-ref $R $(git commit-tree -p $R -m y $R:)',
  );
  await box.out('super lock && super -d fresh pull --locked');
  expect(box.git('fresh/a/sub', 'rev-parse', 'HEAD')).toBe(box.git(SUB, 'rev-parse', 'HEAD'));
});

test('a new submodule that is out of reach can be done without', async () => {
  const { box } = await withSubmodule();
  await publish(
    box,
    `git submodule add -q ${box.remote('lib')} lib && rm -r ../../remotes/lib.git`,
  );
  const { hint } = await first(box, 'super pull');
  await sh(box, A, /"(git config .*?)"/.exec(hint)[1]);
  expect(await outcome(box, 'super pull')).toBe('0 a:updated');
});

test('a submodule that becomes a folder must be taken out first', async () => {
  const { box } = await withSubmodule();
  await publish(box, 'git rm -q sub && mkdir sub && echo 2 > sub/new && git add sub');
  const { hint } = await first(box, 'super pull');
  await sh(box, A, /git submodule .*/.exec(hint)[0]);
  expect(await outcome(box, 'super pull')).toBe('0 a:updated');
  expect(box.git(A, 'status', '-s')).toBe('');
});

test('a hidden edit inside a submodule counts', async () => {
  const { box } = await withSubmodule();
  await sh(box, SUB, 'git update-index --assume-unchanged v; echo mine > v');
  expect(await first(box, 'super status')).toMatchObject({ hidden: 1 });
  expect((await first(box, 'super lock')).detail).toContain('without its uncommitted changes');
  expect((await first(box, 'super pull --locked')).detail).toContain('hidden edit to sub/v');
});

test.each([
  { only: 'a fork', push: 'git remote add k ~/k.git; git init -q --bare ~/k.git; git push -q k x' },
  {
    only: 'a deleted branch',
    push: 'git push -q origin x; git -C ~/../remotes/sub.git branch -D x',
  },
])("a submodule's commit that only $only holds is not locked", async ({ push }) => {
  const { box } = await withSubmodule();
  await sh(box, SUB, `git switch -qc x; git commit -qm x --allow-empty; ${push}`);
  await sh(box, A, 'git commit -qam bump; git push -q');
  expect((await first(box, 'super lock')).detail).toContain('its submodule sub');
  await sh(box, SUB, 'git push -q origin x');
  await box.out('super lock && super -d fresh pull --locked');
});

test('a fresh locked clone needs nothing that only a later commit has', async () => {
  const { box } = await withSubmodule();
  await box.out('super lock');
  await publish(
    box,
    `git submodule add -q ${box.remote('lib')} lib && rm -r ../../remotes/lib.git`,
  );
  expect(await outcome(box, 'super -d fresh pull --locked')).toBe('0 a:cloned');
  expect(box.read('fresh/a/sub/v')).toBe('1');
});

test('with push.recurseSubmodules=on-demand, a commit plans and pushes its submodule', async () => {
  const { box } = await withSubmodule();
  box.git(A, 'config', 'push.recurseSubmodules', 'on-demand');
  await sh(box, SUB, 'git switch -q main; git commit -qm mine --allow-empty');
  for (const flag of ['--dry-run', ''])
    expect(await first(box, `${COMMIT} ${flag}`)).toMatchObject({
      pushes: [{ submodules: ['sub'] }],
    });
  expect(refsOf(box, 'sub').main).toBe('mine');
});

test('a submodule whose push is refused is neither reported nor tried again', async () => {
  const { box } = await withSubmodule();
  box.git(A, 'config', 'push.recurseSubmodules', 'on-demand');
  await sh(
    box,
    SUB,
    'git switch -q main; git commit -qm mine --allow-empty; git -C .. commit -qam x',
  );
  box.write({
    '../remotes/sub.git/hooks/pre-receive': hook('echo >> ~/runs; exit 1'),
    [`${A}/.git/modules/sub/hooks/pre-push`]: hook('true'),
  });
  const { status, pushes } = await first(box, 'super push');
  expect({ status, pushes, runs: box.read('../home/runs') }).toEqual({
    status: 'failed',
    runs: '\n',
  });
});

test.each([COMMIT, "czar commit -a -m 'fix: x'"])(
  '%s commits a submodule alone under diff.ignoreSubmodules',
  async (command) => {
    const { box } = await withSubmodule();
    box.git(A, 'config', 'diff.ignoreSubmodules', 'all');
    await sh(box, SUB, 'git commit -qm x --allow-empty; git push -q origin HEAD:main');
    await sh(box, A, command);
    expect(box.git(A, 'rev-parse', 'HEAD:sub')).toBe(box.git(SUB, 'rev-parse', 'HEAD'));
  },
);
