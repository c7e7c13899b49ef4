import { generateKeyPairSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { cloned, hook, outcome } from '../stack';
import { edited, NAMES, pushed, snapshots, subjects } from './world';

test('one canonical message goes to each stack repo that has changes', async () => {
  const box = await cloned({ a: {}, b: {}, c: { type: 'reference' } });
  box.write({
    '.super/a/x': '',
    '.super/c/x': '',
    'package.json': { scripts: { commit: 'super commit -m' } },
  });
  expect(await box.out("super commit --dry-run -m 'fix: x'")).toBe(
    '✓ a  planned  1 file on main\n    x\n- b  skipped  no changes\n',
  );
  await box.out("npm run commit 'feat(auth):  rotate $tokens'");
  expect(pushed(box)).toEqual({ a: 'feat(auth): rotate $tokens', b: '', c: '' });
  expect(await outcome(box, "super commit --no-push --allow-empty -m 'fix: x'")).toBe(
    '0 a:committed b:committed',
  );
});

test("a bad message, by the project's czar config too, touches no repo", async () => {
  const box = (await edited()).write({ 'czar.config.json': { scopes: ['api'] } });
  const before = snapshots(box);
  for (const flags of ["-m 'nope'", "-m 'fix(web): x'", "--strict -m 'fix: X'"])
    expect((await box.run(`super commit ${flags}`)).code).toBe(1);
  expect((await box.run('super commit')).code).toBe(2);
  expect(snapshots(box)).toEqual(before);
});

test('a silent hook or the guard fails its repo, whose index stays as it was', async () => {
  const box = (await edited()).write({
    '.super/b/.git/hooks/pre-commit': hook('exit 1'),
    '.super/c/.env': 'A=1',
  });
  const before = snapshots(box);
  expect(await outcome(box, "super commit -m 'fix: x'")).toBe('1 a:pushed b:failed c:failed');
  expect(snapshots(box)).toMatchObject({ b: before.b, c: before.c });
});

test.each(['', '--atomic'])(
  'after a refused push, super push sends only what is left %s',
  async (flag) => {
    const box = (await edited()).write({
      '../remotes/b.git/hooks/pre-receive': hook('rm "$0"; exit 1'),
    });
    expect(await box.run(`super commit ${flag} -m 'fix: x'`)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('"super push"'),
    });
    const status = await box.out('super status');
    if (flag) expect(status).toContain('unfinished push');
    else expect(status).not.toContain('unfinished push');
    expect(await outcome(box, 'super push')).toBe('0 a:skipped b:pushed c:skipped');
    expect(pushed(box)).toEqual({ a: 'fix: x', b: 'fix: x', c: 'fix: x' });
    expect({ recordKept: box.exists('.super/_state/commit.json') }).toEqual({ recordKept: false });
  },
);

test('signing has the terminal, one repo at a time, and is never left out', async () => {
  const sign = `cat >/dev/null; mkdir ~/signing && printf 'Passphrase: ' >/dev/tty && read word </dev/tty && rmdir ~/signing || { rmdir ~/signing; exit 2; }
    printf '\\n[GNUPG:] SIG_CREATED \\n' >&2; echo signature`;
  const box = (await edited()).write({ '../bin/gpg': hook(sign) });
  box.git('.', 'config', '--global', 'commit.gpgsign', 'true');
  expect(await outcome(box, "super commit -m 'fix: x'")).toBe('1 a:failed b:failed c:failed');
  const run = await box.terminal("super commit -m 'fix: x'");
  for (const _ of NAMES) {
    await run.waitFor('Passphrase: ');
    run.type('word\r');
  }
  expect((await run.done).code).toBe(0);
  expect(box.git('.super/c', 'cat-file', 'commit', 'HEAD')).toContain('gpgsig');
});

test.each([
  ['a hook refuses', (box) => box.write({ '.super/c/.git/hooks/pre-commit': hook('exit 1') })],
  ['a remote is ahead', (box) => box.remote('c', { x: '' })],
  ['a remote is gone', (box) => box.run('rm -rf ../remotes/c.git')],
])('--atomic commits nowhere if %s', async (_, spoil) => {
  const box = await edited();
  await spoil(box);
  const before = snapshots(box);
  expect(await outcome(box, "super commit --atomic -m 'fix: x'")).toBe(
    '1 a:skipped b:skipped c:failed',
  );
  expect(snapshots(box)).toEqual(before);
  expect({ recordKept: box.exists('.super/_state/commit.json') }).toEqual({ recordKept: false });
});

async function stoppedAt(box, name, step, signal) {
  const { puppets } = box;
  box.write({ [`.super/${name}/.git/hooks/${step}`]: hook('rm "$0"; exec puppet hook mortal') });
  const run = box.start("super commit --atomic -j 1 -m 'fix: x'");
  const puppet = await puppets.next('hook');
  run.kill(signal);
  expect((await run.done).signal).toBe(signal);
  return puppet;
}

test.each(['pre-commit', 'post-commit'])(
  'Ctrl-C in %s restores every HEAD and index',
  async (step) => {
    const box = await edited();
    const before = snapshots(box);
    await stoppedAt(box, 'c', step, 'SIGINT');
    expect(snapshots(box)).toEqual(before);
  },
);

test("recovery ends the killed commit's git, and never undoes the user's own commit", async () => {
  const box = await edited();
  const puppet = await stoppedAt(box, 'c', 'pre-commit', 'SIGKILL');
  box.commit('.super/a', { later: '' }, 'feat: mine');
  await box.out("git reset -q --soft HEAD~; git commit -qm 'fix: x'", { cwd: '.super/b' });
  const { stderr } = await box.run("super commit --no-push -m 'fix: y'");
  await puppet.gone;
  expect(stderr).toContain('Its commit stays in a');
  expect(subjects(box, (name) => `.super/${name}`)).toEqual({
    a: 'feat: mine+fix: x',
    b: 'fix: x',
    c: 'fix: y',
  });
});

test('the gate knows a private key by its contents, whatever the file is called', async () => {
  const { privateKey } = generateKeyPairSync('ed25519');
  const box = (await cloned()).write({
    '.super/a/notes.txt': privateKey.export({ type: 'pkcs8', format: 'pem' }),
  });
  const before = snapshots(box);
  expect(await box.run("super commit -m 'fix: x'")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('notes.txt:1 (a private key)'),
  });
  expect(snapshots(box)).toEqual(before);
});

test('--atomic does not undo a commit that a hook has pushed, and says that it stays', async () => {
  const box = (await edited()).write({
    '.super/a/.git/hooks/post-commit': hook('git push -q'),
    '.super/c/.git/hooks/pre-commit': hook('exit 1'),
  });
  expect(await box.run("super commit --atomic -m 'fix: x'")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/a +failed +its commit stays/),
  });
  expect(subjects(box, (name) => `.super/${name}`)).toEqual({ a: 'fix: x', b: '', c: '' });
});

test('recovery keeps what the user has staged since the kill', async () => {
  const box = await edited();
  await stoppedAt(box, 'c', 'pre-commit', 'SIGKILL');
  await box.out('echo only staged > new; git add new; echo edited again > new', {
    cwd: '.super/a',
  });
  await box.out('super push');
  expect(subjects(box, (name) => `.super/${name}`)).toEqual({ a: '', b: '', c: '' });
  expect(box.git('.super/a', 'show', ':new')).toBe('only staged');
  expect(box.read('.super/a/new')).toBe('edited again\n');
});
