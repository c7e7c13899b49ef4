import { expect, test } from 'vitest';
import { cloned, outcome, snapshot } from '../stack';

test.each([
  ['a folder would replace an ignored file', 'echo mine > x', 'overwrite your x'],
  [
    'one of its own commits would',
    'echo old > y; git add -f y; git commit -qm y; git rm -q --cached y; git commit -qm z; echo mine > y',
    'overwrite your y',
  ],
  [
    'it would drop a merge commit',
    'git switch -qc side @~; git commit -qm s --allow-empty; git switch -q main; git merge -q --no-ff side -m m',
    'merge commit',
  ],
])('--rebase is refused where %s', async (_, setUp, cause) => {
  const box = await cloned({ a: {} });
  box.commit('.super/a', { '.gitignore': 'x\ny' });
  await box.out(setUp, { cwd: '.super/a' });
  box.remote('a', { 'x/file': 'theirs' });
  await outcome(box, 'super status --fetch');
  const before = snapshot(box, '.super/a');
  expect(await box.json('super pull --rebase --json')).toMatchObject([
    { status: 'failed', detail: expect.stringContaining(cause) },
  ]);
  expect(snapshot(box, '.super/a')).toEqual(before);
});
