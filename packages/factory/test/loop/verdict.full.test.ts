import { fakeClaude } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { BUMP, DONE, outcome, shop, write } from '../shop';

const FAILED = '1 finished bump:failed';

test('an ignored file cannot make the checks pass', async () => {
  const box = await shop({
    agent: { command: `${BUMP.command}; touch api/built` },
    checks: 'test -e built',
  });
  box.commit('.super/api', { '.gitignore': 'built' });
  expect(await outcome(box)).toBe(FAILED);
});

test.each(['printf 2 > api/sub/v', 'touch api/sub/new'])(
  'nor can work in a submodule: %s',
  async (edit) => {
    const box = await shop({
      agent: { command: `${BUMP.command}; ${edit}` },
      checks: 'grep 2 sub/v || test -e sub/new',
    });
    await box.out(`git submodule add -q ${box.remote('sub', { v: '1' })} sub; git commit -qm x`, {
      cwd: '.super/api',
    });
    expect(await outcome(box)).toBe(FAILED);
  },
);

test.each([
  ['touch formatted', '0 finished bump:done'],
  [': > v', FAILED],
  [': > v; git add v; printf 2 > v; exit', FAILED],
  ['test -x v || { chmod +x v; exit 1; }', '0 finished bump:done'],
])('what a commit hook changes is checked: %s', async (change, result) => {
  const box = await shop({ agent: BUMP });
  box.write({ '.super/api/.git/hooks/pre-commit': `#!/bin/sh\n${change}; git add -A` });
  expect(await outcome(box)).toBe(result);
});

test('a deleted branch that an item comes after fails it, unless it was merged', async () => {
  const box = await shop(
    { agent: { command: 'touch api/$SUPER_ITEM' } },
    { a: '', b: 'after: [a]', c: 'after: [aa]' },
  );
  await outcome(box, '--once');
  const tip = box.git('.super/api', 'rev-parse', 'factory/a');
  box.git('.super/api', 'branch', '-D', 'factory/a');
  expect((await box.run('super factory run')).stderr).toMatch(
    /no branch factory\/a.*c waits for aa, which is no item/s,
  );
  await box.out(`git -C .super/api merge -q ${tip}; super factory backlog retry b`);
  expect(await outcome(box)).toBe('0 finished b:done');
});

test('an agent that cannot start ends the run and fails no item', async () => {
  const box = await shop({ agent: { command: 'no-such-agent' } }, { a: '', b: '' });
  expect(await outcome(box)).toBe('1 error a:pending');
});

test("another agent's git does not find the user's project", async () => {
  const box = await shop({ agent: { command: `${BUMP.command}; ! git rev-parse` } });
  box.git('.', 'init', '-q');
  expect(await outcome(box)).toBe('0 finished bump:done');
});

test('the tools keep line ends and hidden credentials, and refuse ignored files', async () => {
  const box = await shop();
  box.commit('.super/api', { '.gitignore': 'built', dos: 'a\r\n', db: 'pg://me:pw@db/x' });
  const call = [
    write('api/built', ''),
    ['read', { path: 'api/db' }],
    write('api/db', ''),
    write('api/dos', 'b\nc\n'),
  ];
  const requests = await fakeClaude(box, { call }, DONE);
  expect(await outcome(box)).toBe('0 finished bump:done');
  expect(
    requests[1].messages
      .at(-1)
      .content.map(({ content }) => content)
      .join(),
  ).toMatch(/git ignores built.*taken out.*Use "edit".*Written/s);
  expect(await box.out('git -C .super/api show factory/bump:dos')).toBe('b\r\nc\r\n');
});

test('onboard does not drop a check that has worked', async () => {
  const box = await shop({ checks: undefined });
  box.commit('.super/api', {
    'package.json': { scripts: { lint: 'true', test: 'test ! -e ~/red' } },
  });
  const checks = async () =>
    (await box.json('super factory onboard --json')).repos.find(({ name }) => name === 'api')
      .checks;
  const before = await checks();
  box.write({ '../home/red': '' });
  expect(before).toHaveLength(2);
  expect(await checks()).toEqual(before);
});

test('an ignored file does not count after a kill either', async () => {
  const command = `${BUMP.command}; test -e ~/go || { touch api/built; exec puppet agent mortal; }`;
  const box = await shop({ agent: { command }, checks: 'test -e built' });
  box.commit('.super/api', { '.gitignore': 'built' });
  const { puppets } = box;
  const run = box.start('super factory run');
  await puppets.next('agent');
  run.kill('SIGKILL');
  await run.done;
  expect(await outcome(box.write({ '../home/go': '' }))).toBe(FAILED);
});
