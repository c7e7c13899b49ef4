import { expect, test } from 'vitest';
import { A, COMMIT, cloned, first, hook, outcome, refsOf, sh } from '../stack';

async function withHook(name, body) {
  return (await cloned({ a: {} })).write({
    [`${A}/.git/hooks/${name}`]: hook(`echo >> ~/runs; ${body}`),
    [`${A}/x`]: '',
  });
}

test.each(['db: Connection closed', 'Permission denied (publickey).', 'hint: fatal: early EOF'])(
  'a pre-push hook that says "%s" runs once, and all that it prints is shown',
  async (words) => {
    const box = await withHook('pre-push', `seq 100; echo FAIL; echo '${words}' >&2; exit 1`);
    const { code, stdout } = await (await box.terminal(COMMIT)).done;
    expect({ code, runs: box.read('../home/runs').length }).toEqual({ code: 1, runs: 1 });
    for (const text of ['    50\n', 'FAIL', words]) expect(stdout).toContain(text);
  },
);

test('a pre-commit hook shows both of its streams, and its edit is not called "nothing"', async () => {
  const box = await withHook('pre-commit', 'echo OUT; echo ERR >&2; echo formatted > x; exit 1');
  expect(await first(box, COMMIT)).toMatchObject({
    detail: expect.stringMatching(/OUT.*ERR/s),
    hint: expect.stringMatching(/^A hook or another program has changed x\./),
  });
  expect((await first(box, COMMIT)).hint).toMatch(/^Nothing was changed\./);
});

test("the words of the server's hook cause no retry", async () => {
  const box = (await cloned({ a: {} })).write({
    '../remotes/a.git/hooks/pre-receive': hook('echo >> ~/runs; echo Connection reset; exit 1'),
    [`${A}/x`]: '',
  });
  expect((await first(box, COMMIT)).detail).toContain('remote: Connection reset');
  expect(box.read('../home/runs')).toBe('\n');
});

test('a connection that is lost during a slow hook is tried again, without the hook', async () => {
  const box = await withHook('pre-push', 'test ! -e ~/pid || kill $(cat ~/pid)');
  box.write({
    '../bin/receive': hook('test -e ~/pid || echo $$ > ~/pid; exec git-receive-pack "$@"'),
  });
  box.git(A, 'config', 'remote.origin.receivepack', 'exec receive');
  expect(await outcome(box, COMMIT)).toBe('0 a:pushed');
  expect(box.read('../home/runs')).toBe('\n');
});

test.each(['strip', 'whitespace', 'verbatim'])(
  'with commit.cleanup=%s, the message is what git makes it',
  async (mode) => {
    const box = await withHook('prepare-commit-msg', 'printf "\\n\\n# a comment  \\n" >> "$1"');
    box.git(A, 'config', 'commit.cleanup', mode);
    await box.out(COMMIT);
    box.git(A, 'commit', '-q', '--allow-empty', '-m', 'fix: x');
    expect(box.git(A, 'log', '-1', '--format=[%B]', 'HEAD~')).toBe(
      box.git(A, 'log', '-1', '--format=[%B]'),
    );
  },
);

test('the files that a hook stages are in the report', async () => {
  const box = await withHook('pre-commit', 'echo > generated; git add generated');
  expect(await first(box, COMMIT)).toMatchObject({ files: ['generated', 'x'] });
});

test('a post-commit hook that fails is shown, though git goes on', async () => {
  const box = await withHook('post-commit', 'echo no deploy; exit 1');
  expect(await box.run(COMMIT)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('no deploy'),
  });
});

test.each([COMMIT, "czar push -a -m 'fix: x'"])(
  '%s does not push what a hook commits on another branch',
  async (command) => {
    const box = await withHook(
      'post-commit',
      'git switch -qc other; git -c core.hooksPath=/dev/null commit -qm other --allow-empty',
    );
    await sh(box, A, command);
    expect(refsOf(box, 'a')).toEqual({ main: 'fix: x' });
  },
);

test("czar's advice after a refused push works for a new branch", async () => {
  const box = await withHook('pre-push', 'rm "$0"; exit 1');
  const { stderr } = await box.run("git switch -qc feat; czar push -a -m 'fix: x'", { cwd: A });
  await sh(box, A, /Then run "(.*)"/.exec(stderr)[1]);
  expect(refsOf(box, 'a').feat).toBe('fix: x');
});
