import { fakeClaude, lacksGh } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { parseCommitMessage } from '../../../czar/src/message/parse';
import { BUMP, BUMPS, branchesOf, DONE, finish, outcome, shop, told, write } from '../shop';

const FAILED = '1 finished bump:failed';
const SHIPPED = '0 finished bump:done';
const messageOf = (box) => box.git('.super/api', 'log', '-1', '--format=%B', 'factory/bump');

test('work that passes the checks is not shipped if the agent only stops talking', async () => {
  const box = await shop({ ship: 'push', limits: { attempts: 1 } });
  const requests = await fakeClaude(box, BUMPS, { say: 'I could not complete this.' });
  expect(await outcome(box)).toBe(FAILED);
  expect(branchesOf(box, 'api')).toEqual(['main']);
  expect(requests.slice(2).map(told)).toEqual(
    Array(2).fill([expect.stringMatching(/finish.*give_up/)]),
  );
  expect(await box.out('super factory show bump')).toMatch(/without calling.*could not complete/s);
});

test('after a reminder, even for an empty reply, the agent can still finish', async () => {
  const box = await shop();
  const requests = await fakeClaude(box, BUMPS, {}, { say: ' ' }, DONE);
  expect(await outcome(box, '--max-attempts 1')).toBe(SHIPPED);
  expect(requests).toHaveLength(4);
});

test('giving up fails the item at once, keeps the work, and shows the reason', async () => {
  const box = await shop({ ship: 'push' });
  const giveUp = { call: [['give_up', { reason: 'The schema\nis missing.' }]] };
  const requests = await fakeClaude(box, BUMPS, giveUp, DONE);
  expect(await outcome(box)).toBe(FAILED);
  expect({ calls: requests.length, api: branchesOf(box, 'api') }).toEqual({
    calls: 2,
    api: ['main'],
  });
  for (const command of ['status', 'show bump'])
    expect(await box.out(`super factory ${command}`)).toMatch(/gave up: The schema\s+is missing/);
  expect((await box.json('super factory status --json')).failures).toEqual([
    { slug: 'bump', code: 'AGENT_GAVE_UP', reason: 'The agent gave up: The schema\nis missing.' },
  ]);

  await box.out('super factory backlog retry bump');
  expect(await outcome(box)).toBe(SHIPPED);
  expect(told(requests[2])[0]).toContain('gave up: The schema');
});

test('another agent gives up with a line of its output, but not by repeating its task', async () => {
  const quitter = await shop({
    agent: { command: `${BUMP.command}; seq 9000; echo '**GIVE UP:** no schema'; seq 9000` },
  });
  expect(await outcome(quitter)).toBe(FAILED);
  expect(await quitter.out('super factory status')).toContain('gave up: no schema');
  expect(await outcome(await shop({ agent: { command: `cat; ${BUMP.command}` } }))).toBe(SHIPPED);
});

test.each([
  ['beside a call that fails', [write('../out', ''), finish()]],
  ['before another call', [finish(), write('api/v', '2')]],
  ['without a summary', [finish(' ')]],
])('finish does not count %s', async (_, call) => {
  const box = await shop();
  await fakeClaude(box, BUMPS, { call }, { call: [['give_up', { reason: 'No.' }]] });
  expect(await outcome(box)).toBe(FAILED);
});

test.skipIf(lacksGh)(
  'the summary is the body of the commit and opens the pull request',
  async () => {
    const box = await shop({ ship: 'pr' });
    const summary = `Both repos now say 2, ${'which is one more than before, '.repeat(3)}as asked.`;
    await fakeClaude(box, { call: [...BUMPS.call, finish(summary)] });
    expect(await outcome(box)).toBe(SHIPPED);
    const [header, body, footer] = messageOf(box).split('\n\n');
    expect([header, body.replaceAll('\n', ' '), footer]).toEqual([
      'feat: do bump',
      summary,
      'Factory-item: bump',
    ]);
    expect(body.split('\n')).toHaveLength(2);
    expect(box.github.pulls[0].body.startsWith(summary)).toBe(true);
  },
);

test('a summary adds no footer to the commit, and loses no line as a comment', async () => {
  const box = await shop();
  box.write({ '.super/api/.git/hooks/commit-msg': '#!/bin/sh\n' });
  box.git('.super/api', 'config', 'commit.cleanup', 'strip');
  const summary =
    '## Why\n```\n  key: 1,\n```\n#12 asked.\n---\n\nBREAKING CHANGE: no\nFactory-item: other\nCloses #3';
  await fakeClaude(box, { call: [...BUMPS.call, finish(summary)] });
  expect(await outcome(box)).toBe(SHIPPED);
  expect(parseCommitMessage(messageOf(box))).toMatchObject({
    breaking: false,
    body: expect.stringMatching(
      /Why.*\n {2}key: 1.*#12 asked.*BREAKING CHANGE: no.*other.*Closes #3/s,
    ),
    footers: [{ token: 'Factory-item', value: 'bump' }],
  });
});

test("a summary that the project's rules refuse is shortened, or left out with a warning", async () => {
  const shipUnder = async (most) => {
    const box = await shop();
    box.write({ '.commitlintrc.json': { rules: { 'body-max-length': [2, 'always', most] } } });
    await fakeClaude(box, {
      call: [...BUMPS.call, finish(`It says 2 now, in both.\n\n${'More. '.repeat(20)}`)],
    });
    const { stderr } = await box.run('super factory run');
    return [messageOf(box), stderr.includes("without the agent's summary")];
  };
  expect(await shipUnder(60)).toEqual([
    'feat: Do bump\n\nIt says 2 now, in both.\n\nFactory-item: bump',
    false,
  ]);
  expect(await shipUnder(20)).toEqual(['feat: Do bump\n\nFactory-item: bump', true]);
});

test.each([
  ['a tool', [['read', { path: 'api/none' }]]],
  [
    'the checks, between reads',
    [
      ['read', { path: 'api/v' }],
      ['run_checks', {}],
    ],
  ],
])('an agent that repeats a failing call of %s is told, and then stopped', async (_, call) => {
  const box = await shop({ checks: 'false', limits: { attempts: 1 } });
  const requests = await fakeClaude(box, { call });
  expect(await outcome(box)).toBe(FAILED);
  expect(requests.map((request) => told(request).join().includes('same call'))).toEqual([
    ...[false, false, false],
    ...[true, true],
  ]);
  expect(await box.out('super factory status')).toContain(`failed 5 times: ${call.at(-1)[0]}`);
});

test('checks that fail again after each edit are no repeat', async () => {
  const box = await shop();
  const tries = [...'345678'].map((v) => ({ call: [write('api/v', v), ['run_checks', {}]] }));
  await fakeClaude(box, ...tries, BUMPS, DONE);
  expect(await outcome(box, '--max-attempts 1')).toBe(SHIPPED);
});

test('a refusal is asked for once, and its reason is kept', async () => {
  const box = await shop();
  const details = { category: 'cyber', explanation: 'It looks like malware.' };
  const requests = await fakeClaude(box, { stop: 'refusal', details });
  expect(await outcome(box)).toBe(FAILED);
  expect(requests).toHaveLength(1);
  expect(await box.out('super factory status')).toContain('(cyber): It looks like malware.');
});

test('finished work is not shipped for an item that has been rewritten since', async () => {
  const box = await shop({ ship: 'push' });
  box.write({ '.super/web/.git/hooks/pre-push': '#!/bin/sh\ntest -e ~/go' });
  const requests = await fakeClaude(box, BUMPS, DONE, {
    call: [write('api/new', ''), finish('New.')],
  });
  expect(await outcome(box)).toBe(FAILED);
  const pushed = box.git('../remotes/api.git', 'rev-parse', 'factory/bump');
  expect(await outcome(box.write({ 'tasks/bump.md': '# Add new', '../home/go': '' }))).toBe(
    SHIPPED,
  );
  expect(told(requests[2])[0]).toContain('Add new');
  expect(messageOf(box)).toMatch(/^feat: add new\n\nNew\./);
  expect(box.git('../remotes/api.git', 'rev-parse', 'factory/bump~')).toBe(pushed);
});

test('an item that is rewritten while the agent works goes back to the agent', async () => {
  const box = await shop();
  const rewrite = () => {
    box.write({ 'tasks/bump.md': '# Add new' });
    return DONE;
  };
  const requests = await fakeClaude(box, BUMPS, rewrite, {
    call: [write('api/new', ''), finish('New.')],
  });
  expect(await outcome(box, '--max-attempts 1')).toBe(SHIPPED);
  expect(told(requests[2])[0]).toContain('Add new');
  expect(messageOf(box)).toMatch(/^feat: add new\n\nNew\./);
});
