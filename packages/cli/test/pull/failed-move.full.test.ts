import { describe, expect, test } from 'vitest';
import { A, COMMIT, cloned, configure, first, hook, outcome, sh, snapshot, THEIRS } from '../stack';

const MARK = `${A}/.git/super-repo-checkout`;

/** The remote's feat and tag v2 change, add and delete files, and git writes `z` last. */
async function withFilter(smudge) {
  const files = {
    '.gitattributes': 'z filter=x\n',
    f: '1',
    gone: '1',
    'folder/file': '1',
    other: '1',
    z: '1',
  };
  const box = await cloned({ a: { files }, b: {} });
  await sh(
    box,
    THEIRS,
    `git rm -qr gone folder; mkdir new; echo 2 | tee f z folder new/file; git add -A; git commit -qm feat
    git tag v2; git push -q ../../remotes/a.git HEAD:refs/heads/feat v2; git -C ../../remotes/b.git branch feat`,
  );
  await box.out('super pull');
  box.write({ '../bin/smudge': hook(smudge), [`${A}/other`]: 'staged' }).git(A, 'add', 'other');
  await sh(
    box,
    A,
    'git config filter.x.clean cat; git config filter.x.smudge smudge; git config filter.x.required true',
  );
  return box;
}

const advance = (box) => box.git('../remotes/a.git', 'branch', '-f', 'main', 'feat');
const state = (box) => ({
  ...snapshot(box, A),
  status: box.git(A, 'status', '-s'),
  branches: box.git(A, 'branch'),
});

describe('a checkout that fails half-way is put back', () => {
  test.each([
    { command: 'switch feat', setUp: () => {} },
    { command: 'pull', setUp: advance },
    { command: 'pull', setUp: (box) => configure(box, { branch: 'v2' }) },
    {
      command: 'pull --rebase',
      setUp: (box) => [advance(box), box.git(A, 'commit', '-qm', 'mine')],
    },
    {
      command: 'pull --locked --filter a',
      setUp: (box) =>
        box.git(A, 'stash') &&
        box.write({
          'super.lock.json': {
            version: 1,
            repos: { a: { commit: box.git(A, 'rev-parse', 'v2'), branch: null } },
          },
        }),
    },
  ])('by $command', async ({ command, setUp }) => {
    const box = await withFilter('echo no such object >&2; exit 1');
    setUp(box);
    const before = state(box);
    expect(await first(box, `super ${command}`)).toMatchObject({
      status: 'failed',
      detail: expect.stringContaining('no such object'),
      hint: expect.stringContaining('Nothing was changed'),
    });
    expect(state(box)).toEqual(before);
    expect({ marked: box.exists(MARK), newFolder: box.exists(`${A}/new`) }).toEqual({
      marked: false,
      newFolder: false,
    });
  });

  test('in the repos that had switched already, without their filters', async () => {
    const box = await withFilter('test ! -e ~/used && touch ~/used && cat');
    box.write({ '.super/b/.git/hooks/post-checkout': hook('echo >> ~/runs; exit 1') });
    const before = state(box);
    expect(await outcome(box, 'super switch feat')).toBe('1 a:skipped b:failed');
    expect(state(box)).toEqual(before);
    expect(box.read('../home/runs')).toBe('\n');
  });

  test('and a file that something else wrote meanwhile is kept', async () => {
    const box = await withFilter('echo typed meanwhile > f; exit 1');
    expect((await first(box, 'super switch feat')).hint).toContain('Something wrote f meanwhile');
    expect(await box.out(`cat ${A}/.git/super-repo-kept-*/f ${A}/f`)).toBe('typed meanwhile\n1');
  });

  test('though git exits 0 for an object that it cannot read', async () => {
    const box = await withFilter('cat');
    await sh(box, A, 'rm .git/objects/$(git rev-parse v2:f | sed "s|..|&/|")');
    const before = state(box);
    expect(await outcome(box, 'super switch feat')).toBe('1 a:failed b:skipped');
    expect(state(box)).toEqual(before);
  });
});

describe('after SIGKILL during a checkout', () => {
  async function killed() {
    const box = await withFilter(
      'test -e ~/used || { touch ~/used; echo $PPID > ~/git; puppet smudge mortal </dev/null; }; cat',
    );
    advance(box);
    const { puppets } = box;
    const run = box.start('super pull --filter a');
    const puppet = await puppets.next('smudge');
    run.kill('SIGKILL');
    process.kill(-Number(box.read('../home/git')), 'SIGKILL');
    await Promise.all([run.done, puppet.gone]);
    return box;
  }

  test('status shows it, nothing commits it, and the next pull says how to finish', async () => {
    const box = await killed();
    expect(await box.run('super status')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('unfinished checkout'),
    });
    expect((await first(box, 'super pull')).hint).toContain(`delete ${A}/.git/index.lock`);
    await box.out(`rm ${A}/.git/index.lock`);
    expect((await first(box, COMMIT)).detail).toContain('half done');
    expect((await box.run("czar commit -a -m 'fix: x'", { cwd: A })).stderr).toContain('half done');
    expect(await outcome(box, 'super pull')).toBe('0 a:updated b:up-to-date');
    expect(box.git(A, 'status', '-s')).toBe('M  other');
    expect(box.read(`${A}/z`)).toBe('2\n');
  });

  test('a new branch does not clear the mark, and the files are still put back', async () => {
    const box = await killed();
    await sh(box, A, 'rm .git/index.lock; git switch -qc fix');
    await box.out('super pull');
    expect(box.git(A, 'status', '-sb')).toBe('## fix\nM  other');
  });

  test('nor does a commit of something else', async () => {
    const box = await killed();
    await sh(box, A, 'rm .git/index.lock; git commit -qm mine');
    expect((await first(box, 'super pull')).detail).toContain('may be left over from it');
    expect((await first(box, COMMIT)).detail).toContain('half done');
    await sh(box, A, 'git restore .; git clean -qfd');
    expect(await outcome(box, 'super pull --rebase')).toBe('0 a:updated b:up-to-date');
  });

  test('what the user has edited or staged since is kept', async () => {
    const box = await killed();
    await sh(box, A, 'rm .git/index.lock; echo mine > f; echo > staged; git add staged');
    expect((await first(box, 'super pull')).detail).toContain('f has been edited since');
    expect(box.read(`${A}/f`)).toBe('mine\n');
    expect(await outcome(box, `mv ${A}/f .; super pull`)).toBe('0 a:updated b:up-to-date');
    expect(box.git(A, 'status', '-s')).toBe('M  other\nA  staged');
  });
});

test('a hidden edit that the user has since undone does not come back after a kill', async () => {
  const box = await cloned({ a: {} });
  box.remote('a', { f: '1' });
  box.write({ [`${A}/.git/hooks/post-merge`]: hook('puppet hook mortal </dev/null') });
  await sh(box, A, 'git update-index --skip-worktree README.md; echo local > README.md');
  const { puppets } = box;
  const run = box.start('super pull');
  await puppets.next('hook');
  run.kill('SIGKILL');
  await run.done;
  await sh(box, A, 'git update-index --no-skip-worktree README.md; git restore README.md');
  expect((await box.run('super pull')).stderr).toContain('was cut short');
  expect(box.git(A, 'status', '-s')).toBe('');
  expect(await box.out(`cat ${A}/.git/super-repo-kept-*/README.md`)).toBe('local\n');
});

test('a post-merge hook that fails is shown, though git goes on', async () => {
  const box = await cloned({ a: {} });
  box.remote('a', { f: '1' });
  box.write({ [`${A}/.git/hooks/post-merge`]: hook('echo install failed; exit 1') });
  expect(await box.run('super pull')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('install failed'),
  });
});

test.skipIf(process.getuid() !== 0)(
  "in another user's checkout, git's reason and its fix are shown",
  async () => {
    const box = await cloned({ a: {} });
    await box.out(`chown -R 12345 ${A}`);
    for (const command of ['pull', 'status', 'push', 'lock', 'switch x', "commit -m 'fix: x'"])
      expect(await box.run(`super ${command}`)).toMatchObject({
        code: 1,
        stdout: expect.stringMatching(/dubious ownership.*safe\.directory/s),
      });
  },
);

test("a hook that prints git's words for a file that it cannot write undoes nothing", async () => {
  const box = await cloned({ a: { files: { f: '1' } } });
  box.remote('a', { f: '2' });
  box.write({
    [`${A}/.git/hooks/post-merge`]: hook('echo "warning: unable to unlink x" >&2; echo 3 > f'),
  });
  expect(await outcome(box, 'super pull')).toBe('0 a:updated');
  expect(box.git(A, 'show', 'HEAD:f')).toBe('2');
});
