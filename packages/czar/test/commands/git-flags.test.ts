import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { answer, ENTER, headers, lastMessage, staged } from '../repo';

test('--amend keeps the author and what no flag changes, and takes in what is staged', async () => {
  const box = staged();
  box.git(
    '.',
    'commit',
    '-q',
    '--author=Other <o@example.com>',
    '-m',
    'feat: b\n\nWhy.\n\nRefs: A-1',
  );
  await box.out('czar commit --amend --type fix');
  await box.out('touch b; czar commit --amend --all');
  expect(box.git('.', 'show', '--format=%an%n%B', '--name-only')).toBe(
    'Other\nfix: b\n\nWhy.\n\nRefs: A-1\n\n\na\nb',
  );
  await box.out("czar commit --amend -m 'docs: c'");
  expect(headers(box)).toEqual(['docs: c', 'feat(core): start']);
});

test('--amend opens the preview, unless --no-edit is given', async () => {
  const box = staged();
  const run = await box.terminal('czar commit --amend');
  await answer(run, ['feat(core): start', ''], ['Amend', ENTER]);
  expect((await run.done).code).toBe(0);
  expect((await (await box.terminal('czar commit --amend --no-edit')).done).code).toBe(0);
  expect({ log: headers(box), a: box.git('.', 'show', 'HEAD:a') }).toEqual({
    log: ['feat(core): start'],
    a: '2',
  });
});

test('--amend leaves alone a commit that was made while the prompt was open', async () => {
  const box = staged();
  const run = await box.terminal('czar commit --amend');
  await run.waitFor('Amend');
  box.commit('.', {}, 'fix: meanwhile');
  run.type(ENTER);
  expect(await run.done).toMatchObject({ code: 1, stdout: expect.stringContaining('has moved') });
  expect(headers(box)).toEqual(['fix: meanwhile', 'feat(core): start']);
});

test("--amend keeps git's own header, warns of a pushed commit, and needs a commit", async () => {
  const box = staged();
  box.commit('.', {}, 'fixup! start');
  box.git('.', 'update-ref', 'refs/remotes/origin/main', 'HEAD');
  expect(await box.run('touch b; czar commit --amend --all')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('origin/main'),
  });
  expect(lastMessage(box)).toBe('fixup! start');
  expect((await sandbox().run("git init -q; czar --amend -m 'fix: x'")).stderr).toContain(
    'no commit to amend',
  );
});

test.each([
  'fix: x',
  'fix: x\n\nWhy.',
  'fix: x\n\nCloses #1',
  'fix: x\n\nBREAKING CHANGE: gone',
  'fix: x\n\nRefs: A-1\nReviewed-by: Z',
  'fix: x\n\nSigned-off-by: Test <test@example.com>',
  'fix: x\n\nSigned-off-by: Test <test@example.com>\nSigned-off-by: Z',
])('--signoff writes what git writes: %j', async (message) => {
  const box = staged({ 'czar.config.json': { rules: { 'signed-off-by': 'error' } } });
  await box.out('czar commit --signoff -m "$M"', { env: { M: message } });
  const ours = lastMessage(box);
  box.git('.', 'commit', '--allow-empty', '--signoff', '-m', message);
  expect(ours).toBe(lastMessage(box));
});

test("--no-verify skips git's hooks, and not czar's rules", async () => {
  const box = staged().write({
    '.git/hooks/pre-commit': '#!/bin/sh\nexit 1',
    '.git/hooks/commit-msg': '#!/bin/sh\nexit 1',
  });
  expect((await box.run("czar commit --no-verify -m 'x'")).code).toBe(1);
  await box.out("czar commit -n -m 'fix: x'");
  expect(lastMessage(box)).toBe('fix: x');
});
