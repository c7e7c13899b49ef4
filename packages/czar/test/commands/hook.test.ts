import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { headers, hooked, lastMessage } from '../repo';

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

test.each([
  ['czar.config.json', { types: ['wip'] }, ''],
  ['.commitlintrc.json', { rules: { 'type-enum': [2, 'always', ['wip']] } }, ''],
  ["it's $here.json", { types: ['wip'] }, `-c "it's \\$here.json"`],
])('the hook obeys web/%s, if it was installed from there', async (name, config, flag) => {
  const box = await hooked({ [`web/${name}`]: config });
  await box.out(`czar hook install ${flag}`, { cwd: 'web' });
  await box.out("git commit --allow-empty -m 'wip: x'");
  box.write({ a: '2' });
  expect((await box.run("git commit -am 'fix: x'")).stderr).toContain('Use one of: wip');
  await box.out('czar commit --retry --type wip');
  expect(headers(box).slice(0, 2)).toEqual(['wip: x', 'wip: x']);
  expect(await box.out('czar hook uninstall')).toContain('Removed');
});

test('on a branch without that folder, the hook uses the rules of the top folder', async () => {
  const box = await hooked({ 'web/czar.config.json': { types: ['wip'] } });
  await box.out('czar hook install', { cwd: 'web' });
  await box.out("git rm -rq web; git commit -m 'fix: x'");
  expect((await box.run("git commit --allow-empty -m 'wip: x'")).stderr).toContain('not a type');
});

test.each(['git commit', 'git commit --signoff', 'git commit --verbose'])(
  'an empty message is left for git to abort: %s',
  async (command) => {
    const box = await hooked();
    expect(await box.run(`echo 1 >a; TEXT= ${command} -a`)).toMatchObject({
      code: 1,
      stderr: 'Aborting commit due to empty commit message.\n',
    });
  },
);

test('a blank message that git would keep is refused', async () => {
  const box = await hooked();
  const result = await box.run("git -c commit.cleanup=verbatim commit --allow-empty -m '' -m ' '");
  expect({ code: result.code, commits: headers(box).length }).toEqual({ code: 1, commits: 1 });
});

test.each(['#', ';'])("git's list of conflicts is not checked (%s)", async (mark) => {
  const path = 'long-name-'.repeat(12);
  const box = await hooked({ [path]: '0', 'czar.config.json': { strict: true } });
  box.git('.', 'config', 'core.commentChar', mark);
  box.git('.', 'switch', '-qc', 'side');
  box.commit('.', { [path]: '1' }, 'fix: side');
  box.git('.', 'switch', '-q', 'main');
  box.commit('.', { [path]: '2' });
  await box.out('git cherry-pick side; git add . && git cherry-pick --continue --no-edit');
  expect(lastMessage(box)).toBe('fix: side');
});

test.each([
  ['ISO-8859-1', 'fix: caf\xe9', 'fix: café'],
  ['latin1', 'fix: caf\xc3\xa9', 'fix: cafÃ©'],
  ['cp1251', 'fix: \xe4\xe0', 'fix: да'],
  ['eucJP', 'fix: \xbd\xa4\xc0\xb5', 'fix: 修正'],
  ['ISO-2022-JP', 'fix: \x1b$B=$@5\x1b(B', 'fix: 修正'],
])('a message in i18n.commitEncoding=%s is read', async (encoding, bytes, text) => {
  const box = await hooked();
  box.git('.', 'config', 'i18n.commitEncoding', encoding);
  box.write({ good: Buffer.from(bytes, 'latin1'), bad: Buffer.from(`x${bytes}`, 'latin1') });
  await box.out('git commit --allow-empty -F good && czar validate < good');
  expect((await box.run('git commit --allow-empty -F bad')).stderr).toContain(`Try: ${text}`);
});

test.each([
  ['no repo', 'true'],
  ['a worktree that was copied without its repo', 'echo "gitdir: /gone" > .git'],
  ['no git', 'git init -q; ln -s $(command -v node) ../bin; PATH=$PWD/../bin'],
])('--if-repo succeeds quietly with %s', async (_, setUp) => {
  const box = sandbox({ 'czar.config.js': 'throw 1' });
  expect(await box.run(`${setUp}; czar hook install --if-repo`)).toMatchObject({
    code: 0,
    stdout: '',
    stderr: '',
  });
  expect(box.exists('.git/hooks/commit-msg')).toBe(false);
});

test('--if-repo installs in a repo, and hides no other failure', async () => {
  const box = sandbox();
  expect((await box.run('czar hook install')).code).toBe(1);
  expect(await box.out('git init -q; czar hook install --if-repo')).toContain('Installed');
  expect((await box.run('echo [ >> .git/config; czar hook install --if-repo')).code).toBe(1);
});
