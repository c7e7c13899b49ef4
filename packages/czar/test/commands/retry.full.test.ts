import { expect, test } from 'vitest';
import { answer, ENTER, headers, hooked, lastMessage } from '../repo';

const FILES = { a: '1\n2\n3\n4\n5\n6\n7\n8\n9\n', b: '', 'sub/c': '' };
const EDITS = 'echo x >b; git add b; sed -i "1s/$/!/;9s/$/!/" a; echo y >sub/c; echo z >new';

/** What a commit command leaves behind, apart from ids and times. */
const outcome = (box) => ({
  log: box.git('.', 'log', '--format=%an %T%n%B'),
  status: box.git('.', 'status', '--short'),
  staged: box.git('.', 'diff', '--cached'),
});

const adviceIn = ({ stderr }) => /czar (commit|push) --retry.*/.exec(stderr)?.[0];

// git is the judge: the advice must give what the same command gives with a valid message.
test.each([
  'git commit -m "$M"',
  'git commit -am "$M"',
  'rm sub/c; git commit -am "$M"',
  'git commit -m "$M" a',
  'cd sub; git commit -m "$M" c',
  'git commit -m "$M" --include a',
  'printf "y\\nn\\nn\\n" | git commit -p -m "$M"',
  'git commit --amend -m "$M"',
  'git commit --amen --reset-author -am "$M"',
  'git commit --amend --only -m "$M"',
  'git reset -q; git commit --amend -m "$M"',
  'git -c alias.again="commit --amend" again -m "$M"',
  'git commit -m "$M" -m --amend',
  'git reset -q; git commit --allow-empty -m "$M"',
  'git commit -s --author "Other <o@example.com>" -m "$M"',
  'git update-ref -d HEAD; git commit -am "$M"',
  'czar commit --amend --signoff --all -m "$M"',
])('the advice makes the commit that was refused: %s', async (command) => {
  const [box, twin] = await Promise.all([hooked(FILES), hooked(FILES)]);
  for (const each of [box, twin]) each.commit('.', { d: '' }, 'feat: second');
  await twin.out(`${EDITS}; M='fix: x'; ${command}`);
  const refused = await box.run(`${EDITS}; M='fxi: x'; ${command}`);
  await box.out(`${adviceIn(refused)} --type fix`);
  expect(outcome(box)).toEqual(outcome(twin));
});

test('a refused amend is amended by a plain --retry too, unless HEAD has moved', async () => {
  const box = await hooked();
  box.commit('.', { b: '' }, 'feat: b');
  expect(adviceIn(await box.run("git commit --amend -m 'fxi: b'"))).toContain('--amend');
  await box.out('czar commit --retry --type fix');
  expect(headers(box)).toEqual(['fix: b', 'chore: change files']);

  const refused = await box.run("git commit --amend -m 'fxi: c'");
  box.commit('.', { c: '' }, 'feat: later');
  expect(await box.run(`${adviceIn(refused)} --type fix`)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/HEAD has moved.*fxi: c/s),
  });
  expect(headers(box)[0]).toBe('feat: later');
});

test('if git has pruned what -a had staged, the retry says how to go on', async () => {
  const box = (await hooked()).write({ a: 'new' });
  await box.run("git commit -am 'fxi: a'; git gc -q --prune=now");
  expect(await box.run('czar commit --retry --type fix')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('pass --all'),
  });
  await box.out('czar commit --retry --type fix --all');
  expect(box.git('.', 'show', 'HEAD:a')).toBe('new');
});

test('a refused reword is finished by the advice', async () => {
  const box = await hooked();
  box.commit('.', { b: '' }, 'feat: b');
  box.commit('.', { c: '' }, 'feat: c');
  const refused = await box.run(
    `GIT_SEQUENCE_EDITOR='sed -i 1s/pick/reword/' GIT_EDITOR='sed -i 1s/feat/fxi/' git rebase -i HEAD~2`,
  );
  expect(refused.stderr).toContain('Then run: git rebase --continue');
  await box.out(`${adviceIn(refused)} --type fix && git rebase --continue`);
  expect(headers(box)).toEqual(['feat: c', 'fix: b', 'chore: change files']);
});

test('a refused merge is finished by the advice', async () => {
  const box = await hooked();
  await box.out("git switch -qc side; touch b; czar -a -m 'feat: b'; git switch -q main");
  await box.out(`${adviceIn(await box.run("git merge --no-ff -m 'fxi: b' side"))} --type fix`);
  expect(box.git('.', 'log', '-1', '--format=%s %p')).toMatch(/^fix: b \w+ \w+$/);
});

test('what was edited or staged after the refusal is kept', async () => {
  const box = await hooked(FILES);
  await box.run("echo 1 | tee a b; git commit -am 'fxi: x'");
  const retry = await box.run('echo 2 | tee a b; git add b; czar commit --retry --type fix');
  expect(retry.stderr).toContain('changes to a are left out');
  expect({
    committed: box.git('.', 'show', 'HEAD:a', 'HEAD:b'),
    onDisk: box.read('a'),
  }).toEqual({ committed: '1\n2', onDisk: '2\n' });
});

test('a second refusal leaves the index as it was, and the advice still works', async () => {
  const box = await hooked(FILES);
  await box.run("echo 1 >a; git commit -am 'fxi: x'");
  box.write({ '.git/hooks/pre-commit': '#!/bin/sh\ntest -e .git/ok' });
  const again = await box.run('czar commit --retry --type fix');
  expect(box.git('.', 'status', '--short')).toBe(' M a');
  await box.out(`touch .git/ok; ${adviceIn(again)}`);
  expect({ message: lastMessage(box), status: box.git('.', 'status', '-s') }).toEqual({
    message: 'fix: x',
    status: '',
  });
});

test('a commit that was to be signed is not retried unsigned', async () => {
  const box = await hooked();
  await box.out(
    "ssh-keygen -q -t ed25519 -N '' -f ../key; git config gpg.format ssh; git config user.signingKey $PWD/../key",
  );
  await box.out(`${adviceIn(await box.run("echo 1 >a; git commit -aS -m 'fxi: x'"))} --type fix`);
  expect(box.git('.', 'cat-file', 'commit', 'HEAD')).toContain('gpgsig');
});

test('after a refused push, the advice pushes', async () => {
  const box = await hooked();
  box.git('.', 'init', '-q', '--bare', '../r.git');
  box.git('.', 'remote', 'add', 'origin', '../r.git');
  box.write({ b: '', '.git/hooks/pre-commit': '#!/bin/sh\ntest -e .git/ok' });
  await box.out(`touch .git/ok; ${adviceIn(await box.run("czar push -a -m 'fix: x'"))}`);
  expect(box.git('../r.git', 'log', '-1', '--format=%s', 'main')).toBe('fix: x');
});

test("when the hook refuses czar's own commit, there is one advice, and it has the hook's rules", async () => {
  const box = await hooked({ 'web/czar.config.json': { types: ['wip'] } });
  await box.out('czar hook install', { cwd: 'web' });
  const refused = await box.run("touch b; czar commit --all -m 'fix: x'");
  expect(refused.stderr.match(/--retry/g)).toHaveLength(1);
  await box.out(`${adviceIn(refused)} --type wip`);
  expect(lastMessage(box)).toBe('wip: x');
});

test('a change that was discarded after the refusal is not committed', async () => {
  const box = await hooked(FILES);
  await box.run("echo 1 | tee a b; git commit -am 'fxi: x'");
  await box.out('git restore a; czar commit --retry --type fix');
  expect({
    committed: box.git('.', 'show', '--format=', '--name-only'),
    status: box.git('.', 'status', '-s'),
  }).toEqual({ committed: 'b', status: '' });
});

test('without a terminal, a retry says how to correct the message, and takes a new one', async () => {
  const box = await hooked(FILES);
  const advice = adviceIn(await box.run("echo 1 >a; git commit -a --amend -m 'oops'"));
  expect((await box.run(advice)).stderr).toContain('with -m');
  await box.out(`${advice} -m 'fix: x'`);
  expect({ log: headers(box), a: box.git('.', 'show', 'HEAD:a') }).toEqual({
    log: ['fix: x'],
    a: '1',
  });
});

test('the message is kept when it is the config that is wrong', async () => {
  const box = (await hooked()).write({ a: '1', 'czar.config.mjs': 'export default {' });
  const refused = await box.run("git commit -am 'fix: x'");
  await box.out(`rm czar.config.mjs; ${adviceIn(refused)}`);
  expect(lastMessage(box)).toBe('fix: x');
});

test('a refused pick among several says how to go on', async () => {
  const box = await hooked();
  box.git('.', 'switch', '-qc', 'side');
  await box.out("echo 1 >a; git commit -nam 'fxi: a'; touch b; czar -a -m 'fix: b'");
  await box.out("git switch -q main; echo 2 >a; git commit -am 'fix: main'");
  const refused = await box.run(
    'git cherry-pick main..side; echo 3 >a; git add a; git cherry-pick --continue',
  );
  expect(refused.stderr).toContain('Then run: git cherry-pick --continue');
  await box.out(`${adviceIn(refused)} --type fix && git cherry-pick --continue`);
  expect(headers(box).slice(0, 3)).toEqual(['fix: b', 'fix: a', 'fix: main']);
});

test('a prompt that is left before the description does not replace the kept message', async () => {
  const box = await hooked();
  await box.run("echo 1 >a; git add a; git commit -m 'fxi: x' -m 'Why.'");
  const run = await box.terminal('czar');
  await answer(run, ['Type of change', ENTER], ['Scope', '\x03']);
  await run.done;
  expect(await box.out('czar build --retry --type fix')).toBe('fix: x\n\nWhy.\n');
});
