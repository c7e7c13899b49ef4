import { expect, test } from 'vitest';
import { A, addRemote, cloned, hook } from './stack';

// The rig checks super's promises in every test. Here a hook breaks them, to show that it notices.

test.each([
  {
    does: 'git push -q --no-verify fork HEAD:refs/heads/stray',
    noticed: /stray .* moved, and the report does not say so/,
  },
  { does: 'echo gone > ignored', noticed: /work was lost in .*: ignored/ },
  { does: 'echo debris > new', noticed: /new changed in .*, and the report says: failed/ },
])('the rig notices: $does', async ({ does, noticed }) => {
  const box = await cloned({ a: {} });
  addRemote(box, 'fork');
  box.commit(A, { '.gitignore': 'ignored' });
  box.write({ [`${A}/ignored`]: 'mine', [`${A}/.git/hooks/pre-push`]: hook(`${does}; exit 1`) });
  await box.run('super push');
  expect(box.takeBrokenPromises()).toMatch(noticed);
});
