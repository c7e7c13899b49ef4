import { type Box, fakeClaude, lacksGh } from '@super-repo/testing';
import { test as anyTest, expect } from 'vitest';
import { DONE, finish, outcome, write } from '../../../factory/test/shop';
import { BRANCH, onboarded, SLUG, STATE, startedUpTo, WORK } from './bump';
import { sample } from './samples';

const test = anyTest.skipIf(lacksGh);
const SHIPPED = `0 finished ${SLUG}:done`;
const PROBLEM = 'A check failed in web: "diff v ../api/v" exited with code 1.';
const FIRST_ATTEMPT = {
  problem: PROBLEM,
  turns: 2,
  said: 'I changed api.',
  commands: [
    { repo: 'api', command: 'test -e generated', exitCode: 0 },
    { repo: 'web', command: 'diff v ../api/v', exitCode: 1, output: '1c1\n< 1\n---\n> 2' },
  ],
};
/** What four calls to the loopback server cost. */
const FOUR_CALLS = { input: 400, output: 80, cacheRead: 20, cacheWrite: 0 };

const stateOf = async (box: Box) => (await box.json(`super factory show ${SLUG} --json`)).state;
const pushedFiles = (box: Box, name: string) =>
  box.git(`../remotes/${name}.git`, 'diff', '--name-only', 'main', BRANCH).split('\n');

test('onboard.json: a new item is set up and checked with the saved commands', async () => {
  const box = await onboarded();
  await fakeClaude(box, { call: [write('api/v', '2\n')] }, { call: [finish('I changed api.')] });
  expect(await outcome(box, '--max-attempts 1')).toBe(`1 finished ${SLUG}:failed`);
  expect(await stateOf(box)).toMatchObject({ attempts: [FIRST_ATTEMPT] });
});

test('an item killed in its agent goes on with its attempts, turns, tokens and ignored files', async () => {
  const box = await startedUpTo('both edited', sample('v1/factory/items/killed-in-agent.json'));
  box.write({ [`${WORK}/api/more/cache`]: 'ignored, and made by the agent' });
  const requests = await fakeClaude(box, DONE);
  const { stderr } = await box.run('super factory run');

  const [, setAside] = /api has changed .* saved as (\S+)\./.exec(stderr) ?? [];
  expect(await box.out('find . -type f', { cwd: setAside })).toBe('./more/cache\n');
  expect(requests).toHaveLength(1);
  expect(JSON.stringify(requests)).toContain('A check failed in web');
  expect(await stateOf(box)).toMatchObject({
    phase: 'done',
    attempts: [FIRST_ATTEMPT, { turns: 2 }],
    spent: { attempts: 1, tokens: 500 },
    usage: FOUR_CALLS,
  });
  expect(pushedFiles(box, 'api')).toEqual(['v']);
  expect(pushedFiles(box, 'web')).toEqual(['v']);
});

test("an item killed in its checks ships with the user's commit, and without the litter", async () => {
  const box = await startedUpTo('being checked', sample('v1/factory/items/killed-in-checks.json'));
  const usersCommit = box.git('.super/web', 'rev-parse', BRANCH);
  box.write({ [`${WORK}/web/litter`]: 'written by a check' });
  const requests = await fakeClaude(box, DONE);

  expect(await outcome(box)).toBe(SHIPPED);
  expect(requests).toHaveLength(0);
  expect(pushedFiles(box, 'api')).toEqual(['v']);
  expect(pushedFiles(box, 'web')).toEqual(['notes', 'v']);
  expect(box.git('../remotes/web.git', 'rev-parse', `${BRANCH}~`)).toBe(usersCommit);
  expect(await stateOf(box)).toMatchObject({
    attempts: [FIRST_ATTEMPT, { turns: 2 }],
    spent: { attempts: 1, tokens: 500 },
    usage: FOUR_CALLS,
  });
});

test('an item killed while it opened a pull request opens none twice', async () => {
  const box = await startedUpTo('pushed', sample('v1/factory/items/killed-in-ship.json'));
  for (const repo of ['team/api', 'team/web']) box.github.add({ repo, headRefName: BRANCH });
  await fakeClaude(box, DONE);

  expect(await outcome(box)).toBe(SHIPPED);
  const [api, web] = box.github.pulls;
  expect(box.github.pulls).toHaveLength(2);
  expect(web.body).toContain(`1. api: ${api.url}\n2. web: ${web.url}`);
});

test('a failed item shows its cause, and a retry goes on from its work', async () => {
  const box = await startedUpTo('api edited', sample('v1/factory/items/failed.json'));
  box.write({ [`tasks/${SLUG}.md`]: sample('v1/tasks/failed.md') });
  await fakeClaude(box, { call: [write('web/v', '2\n')] }, DONE);
  expect(await stateOf(box)).toMatchObject({ failure: PROBLEM });

  await box.out(`super factory backlog retry ${SLUG}`);
  expect(await outcome(box, '--max-attempts 1')).toBe(SHIPPED);
  expect(pushedFiles(box, 'api')).toEqual(['v']);
  expect(await stateOf(box)).toMatchObject({
    attempts: [FIRST_ATTEMPT, { turns: 2 }],
    usage: FOUR_CALLS,
  });
});

test('a finished item shows its attempts, commits, pull requests and cost', async () => {
  const box = await startedUpTo('pushed', sample('v1/factory/items/finished.json'));
  box.write({ [`tasks/${SLUG}.md`]: sample('v1/tasks/done.md') });
  await box.out(`rm -rf ${STATE}/work`);

  const shown = await box.out(`super factory show ${SLUG} --diff`);
  expect(shown).toContain(`Attempt 1, 2 turns: ${PROBLEM}`);
  expect(shown).toContain('Attempt 2, 2 turns: shipped');
  for (const name of ['api', 'web']) {
    const commit = box.git(`.super/${name}`, 'rev-parse', '--short=7', BRANCH);
    expect(shown).toContain(`${name}: ${BRANCH} at ${commit}, pushed`);
    expect(shown).toContain(`https://example.com/${name}/pull/1`);
  }
  expect(shown).toContain('-1\n+2');
  expect(await box.json('super factory status --json')).toMatchObject({
    counts: { done: 1 },
    usage: FOUR_CALLS,
  });
});

test('a transcript is printed whole, with its calls and what was dropped', async () => {
  const box = await onboarded();
  box.write({ [`${STATE}/transcripts/${SLUG}.jsonl`]: sample('v1/factory/transcript.jsonl') });

  expect(await box.out(`super factory show ${SLUG} --transcript`)).toMatch(
    /Attempt 1.*Bump the version.*Let me see.*\$DEMO_TOKEN.*path: api\/v.*1\t1.*was dropped.*summary: Both say 2/s,
  );
});
