import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { cloned, hook, outcome, snapshot, stack } from '../stack';

test("clone, pull and push follow the remote's own branch, and local edits stay", async () => {
  const box = sandbox();
  box.write({
    'super.config.json': {
      repos: [{ name: 'a', url: box.remote('a', { x: '1' }, 'trunk'), depth: 1 }],
    },
  });
  expect(await outcome(box, 'super pull')).toBe('0 a:cloned');
  expect(await outcome(box, 'super pull')).toBe('0 a:up-to-date');
  box.write({ '.super/a/x': 'mine' }).remote('a', { y: '1' }, 'trunk');
  expect(await box.out('super pull')).toBe('✓ a  updated  1 new commit\n');
  await box.out("super commit -m 'fix: x'");
  expect(box.git('../remotes/a.git', 'show', 'trunk:x')).toBe('mine');
});

test('a diverged repo is left alone, whatever git is set to do, until --rebase', async () => {
  const box = await cloned({ a: {}, b: {} });
  box.git('.', 'config', '--global', 'pull.rebase', 'true');
  box.commit('.super/a', { mine: '' });
  box.commit('.super/b', { x: 'mine' });
  for (const name of ['a', 'b']) box.remote(name, { x: 'theirs' });
  expect(await box.run('super pull')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('diverged, 1 ahead, 1 behind'),
  });
  const before = snapshot(box, '.super/b');
  expect(await outcome(box, 'super pull --rebase')).toBe('1 a:updated b:failed');
  expect(snapshot(box, '.super/b')).toEqual(before);
});

test('no edit is overwritten or stashed, not even in an ignored file', async () => {
  const box = await cloned({ a: {}, b: {}, c: {} });
  box.git('.', 'config', '--global', 'merge.autoStash', 'true');
  box.commit('.super/c', { mine: '' });
  box.write({
    '.super/a/README.md': 'mine',
    '.super/b/x': 'mine',
    '.super/c/x': 'mine',
    '.super/b/.git/info/exclude': 'x',
    '.super/c/.git/info/exclude': 'x',
  });
  for (const name of ['a', 'b', 'c']) box.remote(name, { 'README.md': 'theirs', x: 'theirs' });
  expect(await outcome(box, 'super pull --rebase')).toBe('1 a:failed b:failed c:failed');
  for (const file of ['a/README.md', 'b/x', 'c/x'])
    expect(box.read(`.super/${file}`), file).toBe('mine');
});

test('a detached HEAD and a merge are left alone, with the reason', async () => {
  const box = await cloned({ a: {}, b: {} });
  for (const name of ['a', 'b']) box.remote(name, { x: 'theirs' });
  box.commit('.super/b', { x: 'mine' });
  await box.run(
    'git -C .super/a switch --detach; touch .super/a/new; git -C .super/b pull --no-rebase',
  );
  const before = snapshot(box, '.super/b');
  for (const [command, code] of [
    ['pull', 0],
    ["commit -m 'fix: x'", 1],
  ]) {
    expect(await box.run(`super ${command}`)).toMatchObject({
      code,
      stdout: expect.stringMatching(/a .*detached HEAD.*b .*middle of a merge/s),
    });
  }
  expect(snapshot(box, '.super/b')).toEqual(before);
  expect(await box.out('super status')).toMatch(
    /a +detached at \w{7} .*1 untracked\nb +main +1 ahead, 1 behind +merge in progress, 1 conflict\n/,
  );
});

test('a changed url is reported with its fix, and nothing goes to the old one', async () => {
  const box = await cloned({ a: {} });
  box
    .write({ 'super.config.json': { repos: [{ name: 'a', url: box.remote('moved') }] } })
    .commit('.super/a', { x: '' });
  for (const command of ['pull', 'push', 'status', "commit --allow-empty -m 'fix: x'"]) {
    expect(await box.run(`super ${command}`)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('git -C .super/a remote set-url origin'),
    });
  }
  expect(box.git('../remotes/a.git', 'rev-list', '--count', 'main')).toBe('1');
});

test('a plain folder in another repo is no repo, even when called from a hook', async () => {
  const box = sandbox();
  box.commit('.', {
    'plain/x': '',
    'super.config.json': {
      repos: ['plain', 'hollow', 'gone'].map((name) => ({ name, path: name })),
    },
  });
  await box.out('mkdir -p hollow/.git; echo 1 > plain/x');
  const before = snapshot(box, '.');
  for (const command of ['pull', 'status', "commit -m 'fix: x'"]) {
    const result = await box.run(`super ${command}`, {
      env: { GIT_DIR: box.path('.git') },
    });
    expect(result).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(
        /plain is not a git repository.*not a git repository.*gone does not exist/s,
      ),
    });
  }
  expect(snapshot(box, '.')).toEqual(before);
});

test('submodules match the configured branch after clone and pull', async () => {
  const box = stack({ a: { branch: 'next' } });
  const work = '../elsewhere/a';
  await box.out(
    `git switch -qc next && git submodule add -q ${box.remote('sub', { v: '1' })} sub && git commit -qm x && git push -q ../../remotes/a.git next`,
    { cwd: work },
  );
  await box.out('super pull');
  expect(box.read('.super/a/sub/v')).toBe('1');
  box.remote('sub', { v: '2' });
  await box.out('git -C sub pull -q && git commit -qam x && git push -q ../../remotes/a.git next', {
    cwd: work,
  });
  await box.out('super pull');
  expect(box.read('.super/a/sub/v')).toBe('2');
});

test.each(['SIGINT', 'SIGKILL'])(
  'after %s during a clone there is no half clone, and pull works',
  async (signal) => {
    const box = stack({ a: {} }).write({
      '../hooks/post-checkout': hook('exec puppet clone mortal'),
    });
    const { puppets } = box;
    const run = box.start('super pull', {
      env: { GIT_CONFIG_PARAMETERS: `'core.hooksPath=${box.path('../hooks')}'` },
    });
    await puppets.next('clone');
    run.kill(signal);
    expect(await run.done).toMatchObject({ signal });
    expect({ cloneExists: box.exists('.super/a') }).toEqual({ cloneExists: false });
    expect(await outcome(box, 'super pull')).toBe('0 a:cloned');
    expect(await box.out('ls .super/_state/cloning')).toBe('');
  },
);

test('lock and --locked pin commits, and a plain pull goes back to the branch', async () => {
  const box = await cloned({ a: {}, b: {} });
  const pinned = box.commit('.super/a', { x: '1' });
  expect(await outcome(box, 'super lock')).toBe('1 a:failed b:skipped');
  expect({ lockWritten: box.exists('super.lock.json') }).toEqual({ lockWritten: false });
  await box.out('super push && super lock');
  expect(JSON.parse(box.read('super.lock.json'))).toMatchObject({
    version: 1,
    repos: { a: { commit: pinned, branch: 'main' } },
  });
  for (const name of ['a', 'b']) box.remote(name, { x: '2' });
  await box.out('super pull; echo mine > .super/b/x');
  expect(await outcome(box, 'super pull --locked')).toBe('1 a:updated b:failed');
  expect(box.git('.super/a', 'rev-parse', 'HEAD')).toBe(pinned);
  expect(box.read('.super/b/x')).toBe('mine\n');
  expect(await outcome(box, 'super -d fresh pull --locked')).toBe('0 a:cloned b:cloned');
  expect(box.read('fresh/a/x')).toBe('1');
  await box.out('super pull');
  expect(box.git('.super/a', 'branch', '--show-current')).toBe('main');
  expect(box.read('.super/a/x')).toBe('2');
  box.write({ 'super.lock.json': { version: 2 } });
  expect((await box.run('super pull --locked')).stderr).toContain('format version 2');
});

test('switch changes every repo or none', async () => {
  const box = await cloned();
  const branches = () =>
    Object.fromEntries(
      ['a', 'b', 'c'].map((name) => [name, box.git(`.super/${name}`, 'branch', '--show-current')]),
    );
  expect(await outcome(box, 'super switch topic')).toBe('1 a:failed b:failed c:failed');
  box.write({ '.super/b/.git/hooks/post-checkout': hook('test -e .git/ok') });
  expect(await outcome(box, 'super switch --create topic')).toBe('1 a:skipped b:failed c:skipped');
  expect(branches()).toEqual({ a: 'main', b: 'main', c: 'main' });
  box.write({ '.super/b/.git/ok': '' });
  expect(await outcome(box, 'super switch --create topic')).toBe('0 a:created b:created c:created');
  box.commit('.super/c', { 'README.md': 'topic' });
  box.write({ '.super/c/README.md': 'edit' });
  expect(await outcome(box, 'super switch main')).toBe('1 a:skipped b:skipped c:failed');
  expect(branches()).toEqual({ a: 'topic', b: 'topic', c: 'topic' });
});
