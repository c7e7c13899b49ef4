import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';

async function hooked() {
  const box = sandbox({
    '../bin/edit': '#!/bin/sh\n{ printf "$TEXT"; cat "$1"; } > "$1.new" && mv "$1.new" "$1"',
  });
  box.commit('.', { a: '' });
  await box.out('czar hook install && czar hook install');
  box.env.GIT_EDITOR = 'edit';
  return box;
}

test('comments are stripped only when git strips them', async () => {
  const box = await hooked();
  const commit = (command) => box.run(`${command} --allow-empty`);
  const accepted = { code: 0 };
  const refused = { code: 1 };
  expect(await commit("git commit -m '#12 fix it' -m 'fix: x'")).toMatchObject(refused);
  expect(await commit("git -c commit.cleanup=strip commit -m '#12' -m 'fix: x'")).toMatchObject(
    accepted,
  );
  expect(await commit("TEXT='# note\\nfix: x\\n' git commit")).toMatchObject(accepted);
  expect(
    await commit("TEXT='; note\\nfix: x\\n' git -c core.commentChar=';' commit"),
  ).toMatchObject(accepted);
  expect(
    await commit("TEXT='# note\\nfix: x\\n' git -c core.commentChar=';' commit"),
  ).toMatchObject(refused);
  expect(
    await commit("TEXT='# note\\nfix: x\\n' git -c commit.cleanup=scissors commit"),
  ).toMatchObject(refused);
});

test('a verbose diff is ignored, whatever its size and encoding', async () => {
  const box = await hooked();
  box.write({ a: Buffer.from(`${'é'.repeat(300)}\n`.repeat(20_000), 'latin1') });
  expect(await box.run("TEXT='fix: x\\n' git commit -qav")).toMatchObject({ code: 0, stderr: '' });
});

test('it works without czar or Node on PATH, and in a worktree, and keeps a refused message', async () => {
  const box = await hooked();
  box.git('.', 'worktree', 'add', '-q', '../tree');
  const result = await box.run(
    'git=$(command -v git); echo 1 > a; git add a; PATH=/nowhere $git commit -m "Fix: it"',
    { cwd: '../tree' },
  );
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('Try: fix: it') });
  expect(await box.out('czar commit --retry --type fix', { cwd: '../tree' })).toContain('fix: it');
});

test("another's hook and a shared folder are left alone", async () => {
  const box = await hooked();
  await box.out('czar hook uninstall');
  expect(box.exists('.git/hooks/commit-msg')).toBe(false);
  box.write({ '.git/hooks/commit-msg': '#!/bin/sh\nmine' });
  for (const action of ['install --force', 'uninstall'])
    expect((await box.run(`czar hook ${action}`)).code).toBe(1);
  expect(box.read('.git/hooks/commit-msg')).toBe('#!/bin/sh\nmine');
  box.git('.', 'config', 'core.hooksPath', '~/hooks');
  expect((await box.run('czar hook install')).stderr).toContain('--force');
  await box.out('czar hook install --force');
  expect(box.exists('../home/hooks/commit-msg')).toBe(true);
});
