import { expect, test } from 'vitest';
import { BUMP, outcome, shop } from '../shop';

const HOOK = "printf '#!/bin/sh\\ntouch ~/hooked' > hooks/pre-commit; chmod +x hooks/pre-commit";
const hooksPathOf = async (box) =>
  (await box.run('git -C .super/api config core.hooksPath')).stdout.trim();

test.each([
  { path: 'hooks', before: '' },
  { path: '$PWD/hooks', before: '' },
  { path: 'hooks', before: '/my/own' },
])(
  "a set-up that sets core.hooksPath to $path leaves the checkout's at '$before'",
  async ({ path, before }) => {
    const setup = `mkdir hooks; echo '*' > hooks/.gitignore; ${HOOK}; git config core.hooksPath "${path}"`;
    const box = await shop({ setup, agent: BUMP });
    if (before) box.git('.super/api', 'config', 'core.hooksPath', before);
    await box.out('super factory onboard');
    const afterOnboard = await hooksPathOf(box);
    expect(await outcome(box)).toBe('0 finished bump:done');
    expect({
      afterOnboard,
      afterRun: await hooksPathOf(box),
      ranInWorktree: box.exists('../home/hooked'),
    }).toEqual({ afterOnboard: before, afterRun: before, ranInWorktree: true });
  },
);

test('so does one that names a folder which the checkout has too', async () => {
  const box = await shop({ setup: 'git config core.hooksPath tracked' });
  box.commit('.super/api', { 'tracked/pre-commit': '' });
  await box.out('super factory onboard');
  expect(await hooksPathOf(box)).toBe('');
});

test("so does an agent's install", async () => {
  const command = `${BUMP.command}; git -C api config core.hooksPath "$PWD/api"`;
  const box = await shop({ agent: { command } });
  expect(await outcome(box)).toBe('0 finished bump:done');
  expect(await hooksPathOf(box)).toBe('');
});

test('hooks that you set up in your checkout meanwhile stay', async () => {
  const yours = 'cd "$SUPER_ROOT/.super/api"; mkdir mine; git config core.hooksPath mine';
  const box = await shop({ agent: { command: `${BUMP.command}; ${yours}` } });
  expect(await outcome(box)).toBe('0 finished bump:done');
  expect(await hooksPathOf(box)).toBe('mine');
});
