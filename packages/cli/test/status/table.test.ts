import { expect, test } from 'vitest';
import { A, cloned, sh } from '../stack';

const BRANCH = `feature/${'a-very-long-name-'.repeat(6)}end`;

test('at 80 columns a long branch name is cut, and no line wraps; a pipe gets it whole', async () => {
  const box = await cloned({ a: {}, 'a-repo-with-a-long-name': {} });
  await sh(
    box,
    A,
    `git switch -qc ${BRANCH}; git commit -qm x --allow-empty; echo > s; git add s; echo > README.md; echo > u`,
  );
  const { stdout } = await (await box.terminal('super status')).done;
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
  expect(stdout).toMatch(/^a +feature\/.*… .*1 staged,.*1 changed,.*1 untracked$/ms);
  expect(await box.out('super status')).toContain(BRANCH);
});
