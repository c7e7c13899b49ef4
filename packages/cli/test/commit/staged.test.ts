import { expect, test } from 'vitest';
import { A, COMMIT, cloned, first, hook, outcome, sh, snapshot } from '../stack';

const KEY = `-----BEGIN ${'PRIVATE'} KEY-----\n${'A'.repeat(64)}\n`;

test.each(['', '--atomic'])('--staged %s commits the index, and leaves the rest', async (flag) => {
  const box = await cloned({ a: {}, b: {} });
  await sh(
    box,
    A,
    'echo staged > README.md; git add -A; echo later >> README.md; touch .env ../b/new',
  );
  expect((await first(box, `${COMMIT} --staged --dry-run`)).files).toEqual([
    expect.stringContaining('README.md'),
  ]);
  expect(await outcome(box, `${COMMIT} --staged ${flag}`)).toBe('0 a:pushed b:skipped');
  expect({
    pushed: box.git('../remotes/a.git', 'show', 'main:README.md'),
    left: box.git(A, 'status', '--porcelain'),
  }).toEqual({ pushed: 'staged', left: ' M README.md\n?? .env' });
});

test.each([
  { staged: KEY, script: 'echo harmless > notes', result: '1 a:failed' },
  { staged: KEY, script: 'rm notes', result: '1 a:failed' },
  { staged: 'harmless', script: 'cp ../../key notes', result: '0 a:pushed' },
])(
  'the guard reads what is staged, and not the file after "$script"',
  async ({ staged, script, result }) => {
    const box = (await cloned({ a: {} })).write({ [`${A}/notes`]: staged, key: KEY });
    await sh(box, A, `git add notes; ${script}`);
    expect(await outcome(box, `${COMMIT} --staged`)).toBe(result);
  },
);

test('a refused atomic commit puts back what was staged and what was not', async () => {
  const box = await cloned({ a: {}, b: {} });
  for (const folder of [A, '.super/b']) await sh(box, folder, 'echo 1 > f; git add f; echo 2 >> f');
  box.write({ '.super/b/.git/hooks/pre-commit': hook('exit 1') });
  const before = snapshot(box, A);
  expect(await outcome(box, `${COMMIT} --staged --atomic`)).toBe('1 a:skipped b:failed');
  expect(snapshot(box, A)).toEqual(before);
});

test('switch --where-exists takes local and remote branches, and leaves the other repos', async () => {
  const box = await cloned();
  box.git(A, 'branch', 'topic');
  box.git('../remotes/b.git', 'branch', 'topic');
  await box.out('super pull && git -C .super/c bisect start');
  expect(await outcome(box, 'super switch --where-exists topic')).toBe(
    '0 a:switched b:switched c:skipped',
  );
  expect(await box.run('super switch --where-exists topik')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('No repo has a branch topik'),
  });
});
