import { delimiter, join } from 'node:path';
import { BINS, sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { fixedRepo } from './repos';
import { sample } from './samples';

const HOOK = '.git/hooks/commit-msg';
const CZAR = join(BINS, 'czar.js');

function repo() {
  const box = sandbox();
  box.commit('.', { a: '1' });
  return box.write({ a: '2' });
}

const hooked = (czar: string) =>
  repo().write({
    [HOOK]: sample('v1/git/commit-msg', { node: `'${process.execPath}'`, czar: `'${czar}'` }),
  });

test('czar-retry.json: --retry commits the whole message', async () => {
  const box = repo().write({ '.git/czar-retry.json': sample('v1/git/czar-retry.json') });
  await box.out('czar commit --retry --all');
  expect(box.git('.', 'log', '-1', '--format=%B')).toBe(
    'fix(api): round the total\n\nA price of 9.995 € was "cut off".\n\nCloses #12',
  );
});

test('czar-retry.json, version 2: --retry makes the amend, under the config that refused it', async () => {
  const box = fixedRepo();
  box.write({ '.git/czar-retry.json': sample('v2/git/czar-retry.json', { project: box.dir }) });
  // The refused commit left the tree that the sample names in git's store.
  await box.out('git add a && git write-tree && git reset -q');
  await box.out('czar commit --retry --type mend');
  expect({
    log: box.git('.', 'log', '--format=%an %s'),
    a: box.git('.', 'show', 'HEAD:a'),
  }).toEqual({ log: 'Other mend: round the total', a: '2' });
});

test('commit-msg, version 2: the hook uses its config, and uninstall knows it', async () => {
  const box = fixedRepo().write({
    [HOOK]: sample('v2/git/commit-msg', { node: `'${process.execPath}'`, czar: `'${CZAR}'` }),
  });
  expect((await box.run("git commit -qam 'fix: it'")).stderr).toContain('[type-enum]');
  await box.out("git commit -qam 'mend: it' && czar hook uninstall");
  expect(box.exists(HOOK)).toBe(false);
});

test.each([
  { where: 'at its recorded path', czar: CZAR, isOnPath: false },
  { where: 'on PATH, once it has moved', czar: '/moved/czar.js', isOnPath: true },
])('commit-msg: the hook checks messages with czar $where', async ({ czar, isOnPath }) => {
  const box = hooked(czar);
  if (!isOnPath) box.env.PATH = box.env.PATH.replace(box.path('../bin') + delimiter, '');
  expect(await box.run("git commit -qam 'fxi: it'")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Try: fix: it'),
  });
  await box.out("git commit -qam 'fix: it'");
  expect(box.git('.', 'log', '-1', '--format=%s')).toBe('fix: it');
});

test('commit-msg: install and uninstall know the hook as their own', async () => {
  const reinstalled = hooked('/moved/czar.js');
  await reinstalled.out('czar hook install');
  expect(reinstalled.read(HOOK)).not.toContain('/moved/');
  const removed = hooked('/moved/czar.js');
  expect(await removed.out('czar hook uninstall')).toContain('Removed');
  expect(removed.exists(HOOK)).toBe(false);
});
