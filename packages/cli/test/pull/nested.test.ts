import { expect, test } from 'vitest';
import { A, COMMIT, cloned, hook, outcome, stack } from '../stack';

const INNER = `${A}/libs/[in] ner`;
const REPOS = { inner: { dir: INNER }, a: {} };

test.each(['super pull', 'super pull -j 1', 'super pull --filter inner'])(
  '%s clones the outer repo first',
  async (command) => {
    const box = stack(REPOS);
    expect(await outcome(box, command)).toBe('0 inner:cloned a:cloned');
    expect([box.read(`${INNER}/README.md`), box.git(A, 'status', '--porcelain')]).toEqual([
      '# inner\n',
      '',
    ]);
  },
);

test('the inner repo waits if the outer one cannot be cloned', async () => {
  const box = stack({ ...REPOS, a: { branch: 'nowhere' } });
  expect(await outcome(box, 'super pull')).toBe('1 inner:failed a:failed');
  expect(box.exists(A)).toBe(false);
});

test('a locked pull clones both', async () => {
  const box = await cloned(REPOS);
  await box.out('super lock && rm -rf .super');
  expect(await outcome(box, 'super pull --locked')).toBe('0 inner:cloned a:cloned');
});

test.each([
  ['as it is', 'true'],
  ['without its exclude file', 'rm .git/info/exclude'],
  ['with a rule that lets everything in', "echo '!*' > .gitignore"],
  ['after a forced add', 'git add -f libs 2>/dev/null'],
])('the outer repo never commits the inner one: %s', async (_, script) => {
  const box = await cloned(REPOS);
  await box.out(script, { cwd: A });
  box.write({ [`${A}/libs/own`]: '', [`${INNER}/own`]: '' });
  expect(await box.out('super diff --stat --filter a')).toContain('a/libs/own');
  expect(await outcome(box, `${COMMIT} --allow-sensitive`)).toBe('0 inner:pushed a:pushed');
  expect(box.git(A, 'ls-tree', '-r', '--name-only', 'HEAD', 'libs')).toBe('libs/own');
});

const CHANGING = [
  [COMMIT, 'pre-commit', '0 inner:pushed a:pushed'],
  ['super pull', 'post-merge', '0 inner:updated a:updated'],
];

/** Gives both repos something to commit or to pull, and a hook that notes when it has ended. */
async function withHooks(name, outerScript) {
  const box = await cloned(REPOS);
  if (name === 'pre-commit') box.write({ [`${A}/new`]: '', [`${INNER}/new`]: '' });
  else for (const repo of ['a', 'inner']) box.remote(repo, { new: '' });
  return box.write({
    [`${A}/.git/hooks/${name}`]: hook(`${outerScript}; echo a >> ~/ended`),
    [`${INNER}/.git/hooks/${name}`]: hook('echo inner >> ~/ended'),
  });
}

test.each(CHANGING)(
  '%s leaves a repo alone while one that tracks it is changed, as git locks both',
  async (command, name, expected) => {
    const box = await withHooks(name, 'sleep 1');
    box.git(A, 'add', '-f', 'libs');
    expect(await outcome(box, command)).toBe(expected);
    expect(box.read('../home/ended')).toBe('a\ninner\n');
  },
);

test('a repo also waits if it is tracked by way of a submodule that is not in the stack', async () => {
  const box = await withHooks('pre-commit', 'sleep 1');
  box.commit(`${A}/libs`, {});
  box.commit(A, {});
  box.write({ [`${A}/newer`]: '', '../home/ended': '' });
  expect(await outcome(box, `${COMMIT} --no-push`)).toBe('0 inner:committed a:committed');
  expect(box.read('../home/ended')).toBe('a\ninner\n');
});

test.each(CHANGING)(
  '%s does not make an ignored repo wait for the one around it',
  async (command, name, expected) => {
    const box = await withHooks(name, 'until [ -e ~/ended ]; do sleep 0.05; done');
    expect(await outcome(box, command)).toBe(expected);
    expect(box.read('../home/ended')).toBe('inner\na\n');
  },
);

test('an inner repo that was staged by hand is refused', async () => {
  const box = await cloned(REPOS);
  box.git(A, 'add', '-f', 'libs');
  expect(await outcome(box, `${COMMIT} --staged`)).toBe('1 inner:skipped a:failed');
});

test("a clone is hidden from the project's own repo, which is not in the stack", async () => {
  const box = stack({ a: { dir: 'services/a' } });
  box.commit('.', {});
  await box.out('super pull');
  expect(box.git('.', 'status', '--porcelain')).toBe('');
});

test.each([
  [{ a: { dir: 'x' }, b: { dir: './x/' } }, 'are one checkout'],
  [{ a: { dir: '.super/b' }, b: {} }, 'are one checkout'],
  [{ a: { dir: '.super/_state/cloning/a' } }, "super's own"],
  [{ a: { dir: 'x', url: undefined, path: 'y' } }, 'dir only beside url'],
])('%j is refused', async (repos, words) => {
  expect(await stack(repos).run('super pull')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(words),
  });
});
