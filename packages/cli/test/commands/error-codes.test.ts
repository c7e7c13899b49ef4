import { sandbox } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { A, COMMIT, cloned, first, hook } from '../stack';

test.each([
  { command: 'super status --json', code: 'NO_CONFIG' },
  { command: 'super factory status --json', code: 'NO_CONFIG' },
  { command: 'super pull --jobs none --json', code: 'USAGE', exit: 2 },
  { command: 'super list --json', files: { 'super.config.json': '{' }, code: 'INVALID_CONFIG' },
  { command: 'rune --json nope', files: { 'package.json': {} }, code: 'NOT_FOUND' },
  { command: 'rune list --json', code: 'NO_CONFIG' },
  { command: 'super -c none list --json', code: 'NO_CONFIG' },
  { command: 'czar next --json', code: 'NOT_A_REPO' },
  { command: 'czar validate --from none --json', code: 'NOT_A_REPO' },
  { command: 'git init -q; czar validate --from none --json', code: 'NO_SUCH_REF' },
  { command: 'czar validate --format json --file none', code: 'SYSTEM_ERROR' },
])('$command answers a failure with its code', async ({ command, files, code, exit = 1 }) => {
  const result = await sandbox(files).run(command);
  const { error } = JSON.parse(result.stdout);
  expect({ exit: result.code, code: error.code }).toEqual({ exit, code });
  expect(result.stderr).toContain(error.detail);
});

test('a --json that is meant for a script puts no JSON on stdout', async () => {
  const result = await sandbox({ 'package.json': {} }).run(
    'rune nope --json; super exec -- x --json',
  );
  expect(result).toMatchObject({ code: 1, stdout: '' });
});

test('a script that fails has a code', async () => {
  const scripts = { bad: 'exit 3', slow: { run: 'tail -f /dev/null', timeout: '50ms' } };
  const box = sandbox({ 'rune.config.json': { scripts } });
  expect((await box.json('rune --json bad')).scripts[0].code).toBe('COMMAND_FAILED');
  expect((await box.json('rune --json slow')).scripts[0].code).toBe('TIMED_OUT');
});

test('a repo that fails has a code, which lasts through the advice that is added', async () => {
  const box = await cloned({ a: {} });
  const codeOf = async (command) => (await first(box, command)).code;
  expect(await codeOf('super pull')).toBeUndefined();
  box.write({ [`${A}/f`]: '1', [`${A}/.git/hooks/pre-commit`]: hook('exit 1') });
  expect(await codeOf(COMMIT)).toBe('COMMIT_REFUSED');
  box.write({ [`${A}/.git/hooks/pre-commit`]: hook('') }).remote('a', { theirs: '1' });
  expect(await codeOf(COMMIT)).toBe('REMOTE_AHEAD');
  expect(await codeOf('super push')).toBe('REMOTE_AHEAD');
  expect(await codeOf('super pull')).toBe('DIVERGED');
  expect((await box.json('super exec --json -- false')).repos[0].code).toBe('COMMAND_FAILED');
  await box.out('rm -rf ../remotes/a.git');
  expect((await first(box, 'super status --fetch')).error.code).toBe('REMOTE_FAILED');
});

test('czar says in its JSON why the push of a new commit has failed', async () => {
  const box = (await cloned({ a: {} })).write({
    [`${A}/f`]: '1',
    [`${A}/.git/hooks/pre-push`]: hook('exit 1'),
  });
  expect(await box.json("czar push -a -m 'fix: x' --json", { cwd: A })).toMatchObject({
    pushed: false,
    error: { code: 'PUSH_REJECTED' },
  });
});

test("an item's code is kept for the factory's other reports", async () => {
  const box = await cloned(
    { a: {} },
    { factory: { checks: 'false', agent: { command: 'touch a/f' } } },
  );
  box.write({
    'tasks/one.md': '---\ntitle: Do it\n---\n',
    'tasks/two.md': '---\npriority: x\n---\n',
  });
  expect(await box.json('super factory run --json --max-attempts 1')).toMatchObject({
    items: [{ code: 'CHECK_FAILED' }],
    broken: [{ code: 'INVALID_FILE' }],
  });
  expect((await box.json('super factory status --json')).failures[0].code).toBe('CHECK_FAILED');
  expect((await box.json('super factory show one --json')).state.failureCode).toBe('CHECK_FAILED');
  expect((await box.json('super factory onboard --json')).repos[0].code).toBe('CHECK_FAILED');
});
