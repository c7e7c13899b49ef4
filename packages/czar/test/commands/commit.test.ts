import { generateKeyPairSync } from 'node:crypto';
import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { answer, DOWN, ENTER, lastMessage, staged } from '../repo';

test('flags compose the message, and only what is staged is committed', async () => {
  const box = staged().write({ b: '' });
  await box.out(
    "czar commit --type fix --scope api --description 'x  y' --body '# kept' --breaking gone --issues '1, AB-2'",
  );
  expect(lastMessage(box)).toBe(
    'fix(api)!: x y\n\n# kept\n\nBREAKING CHANGE: gone\nCloses #1\nRefs: AB-2',
  );
  expect(await box.run("czar -m 'fix: x'")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Nothing is staged'),
  });
  expect(await box.run('czar --all')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--type and --description'),
  });
});

test('the prompt asks, counts, previews and lets an answer be changed', async () => {
  const box = staged();
  const run = await box.terminal(
    'GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=core.pager GIT_CONFIG_VALUE_0=cat czar',
  );
  await answer(
    run,
    ['Type of change', 'fi'],
    ['1 match', ENTER],
    ['core', DOWN + ENTER],
    ['Description', 'mend it'],
    ['18/100', ENTER],
    ['Body', `why${ENTER}${ENTER}`],
    ['breaking change?', 'y'],
    ['What breaks', `all${ENTER}`],
    ['Issues', `7${ENTER}`],
    ['Ready?', DOWN.repeat(3) + ENTER],
    ['Description', ` well${ENTER}`],
    ['Ready?', ENTER],
  );
  expect((await run.done).code).toBe(0);
  expect(lastMessage(box)).toBe(
    'fix(core)!: mend it well\n\nwhy\n\nBREAKING CHANGE: all\nCloses #7',
  );
});

test('shortcuts come first, and a message that a hook refuses is kept', async () => {
  const box = staged({
    'czar.config.json': { shortcuts: [{ key: 'd', label: 'Deps', message: 'build: bump' }] },
  });
  box.write({ '.git/hooks/pre-commit': '#!/bin/sh\ntest -e ok' });
  const run = await box.terminal('czar');
  await answer(run, ['d: Deps', ENTER], ['Ready?', ENTER]);
  expect(await run.done).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('czar commit --retry'),
  });
  await box.out('touch ok; czar commit --retry');
  expect(lastMessage(box)).toBe('build: bump');
  expect((await box.run('czar commit --retry --all')).stderr).toContain('no message to retry');
});

test('Ctrl-C at the prompt keeps the answers', async () => {
  const box = staged();
  const run = await box.terminal('czar --type docs');
  await answer(run, ['Scope', ENTER], ['Description', `typed${ENTER}`], ['Body', '\x03']);
  expect((await run.done).code).toBe(130);
  expect(await box.out('czar build --retry')).toBe('docs: typed\n');
});

test('a refused --all leaves the index as it was', async () => {
  const box = staged().write({ a: '3', b: '', '.git/hooks/pre-commit': '#!/bin/sh\nexit 1' });
  expect((await box.run("czar -a -m 'fix: x'")).code).toBe(1);
  expect({ status: box.git('.', 'status', '-s'), staged: box.git('.', 'show', ':a') }).toEqual({
    status: 'MM a\n?? b',
    staged: '2',
  });
});

const key = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });

test.each([
  ['deep/notes.txt', key],
  ['account.json', { key }],
  ['.env', 'A=1'],
  ['app/.env.dev.local', 'A=1'],
  ['big.bin', Buffer.alloc(51 * 2 ** 20)],
])('the gate refuses %s', async (name, contents) => {
  const box = staged().write({
    [name]: contents,
    '.env.example': '',
    'code.js': `'${key.split('\n')[0]}'`,
  });
  const result = await box.run("czar -a -m 'fix: x'");
  expect(result).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(
      new RegExp(`commit ${name}(:\\d)? \\([^)]*\\)\\.\n.*--allow-sensitive`, 's'),
    ),
  });
  expect(box.git('.', 'diff', '--cached', '--name-only')).toBe('a');
  await box.out("czar -a -m 'fix: x' --allow-sensitive");
});

test('push sets the upstream, and a refused push keeps the commit', async () => {
  const box = sandbox();
  box.git('.', 'clone', '-q', box.remote('r'), '.');
  await box.out("git switch -qc topic; touch a; czar push -a -m 'feat: a'");
  expect(box.git('.', 'status', '-sb')).toBe('## topic...origin/topic');
  box.write({ '../remotes/r.git/hooks/pre-receive': '#!/bin/sh\necho closed; exit 1' });
  expect(await box.run("touch b; czar push -a -m 'feat: b'")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('remote: closed'),
  });
  expect(lastMessage(box)).toBe('feat: b');
});

test('a pasted body keeps its paragraphs, even half typed, and --retry shows it before committing', async () => {
  const box = staged();
  const first = await box.terminal('czar --type docs');
  await answer(
    first,
    ['Scope', ENTER],
    ['Description', `typed${ENTER}`],
    ['Body', 'one\r\rtwo'],
    ['two', '\x03'],
  );
  expect((await first.done).code).toBe(130);
  const second = await box.terminal('czar commit --retry');
  await answer(second, ['Ready?', ENTER]);
  await second.done;
  expect(lastMessage(box)).toBe('docs: typed\n\none\n\ntwo');
});

test('names keep their capitals, and closing words are no references', async () => {
  expect(
    await sandbox().out(
      "czar build --strict --type fix --description 'GitHub login' --issues 'fixes #12'",
    ),
  ).toBe('fix: GitHub login\n\nCloses #12\n');
});

test('a whole message can be pasted as the description', async () => {
  const box = staged();
  const run = await box.terminal('czar --type docs');
  await answer(
    run,
    ['Scope', ENTER],
    ['Description', 'typed\r\rone\r\rtwo\r'],
    ['two', ENTER + ENTER],
    ['breaking change?', 'n'],
    ['Issues', ENTER],
    ['Ready?', ENTER],
  );
  await run.done;
  expect(lastMessage(box)).toBe('docs: typed\n\none\n\ntwo');
});
