import { appendFileSync, statSync } from 'node:fs';
import { fakeClaude, until } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { BUMPS, DONE, finish, outcome, shop, told, write } from '../shop';

const SHIPPED = '0 finished bump:done';
const ONCE = '--max-attempts 1';
const TRANSCRIPT = '.super/_state/factory/transcripts/bump.jsonl';
const READ = { call: [['read', { path: 'api/big' }]] };
const lengthsOf = (requests) => requests.map(({ messages }) => messages.length);

async function shopWithBigFile() {
  const box = await shop();
  box.commit('.super/api', { big: `${'x'.repeat(99)}\n`.repeat(280) });
  return box;
}

test('a reply that is cut off is not carried out, and is asked for with more room', async () => {
  const box = await shop();
  const cut = { call: [write('api/half', 'x')], stop: 'max_tokens' };
  const tooHigh = { status: 400, message: 'max_tokens: 64000 > 32000, which is the maximum' };
  const requests = await fakeClaude(box, BUMPS, cut, tooHigh, cut, DONE);
  expect(await outcome(box, ONCE)).toBe(SHIPPED);
  expect(requests.map(({ max_tokens }) => max_tokens / 1000)).toEqual([16, 16, 64, 32, 32]);
  expect(lengthsOf(requests)).toEqual([1, 3, 3, 3, 3]);
  expect(requests.every(({ stream }) => stream)).toBe(true);
  expect(told(requests[4]).at(-1)).toContain('smaller pieces');
  expect(box.git('.super/api', 'ls-tree', '--name-only', 'factory/bump')).toBe('v');
});

test('replies that are cut off even at the highest limit end the attempt', async () => {
  const box = await shop();
  const requests = await fakeClaude(box, { say: 'And', stop: 'max_tokens' });
  expect(await outcome(box, ONCE)).toBe('1 finished bump:failed');
  expect(requests.map(({ max_tokens }) => max_tokens / 1000)).toEqual([16, 64, 128, 128, 128]);
});

test('overloads, rate limits and broken streams are waited out in the same conversation', async () => {
  const box = await shop();
  const busy = [529, 529, 529, 429, 429].map((status) => ({ status }));
  const broken = (breakOff) => ({ call: [write('api/half', 'x')], breakOff });
  const requests = await fakeClaude(
    box,
    ...[BUMPS, ...busy, READ],
    ...[broken('hang up'), broken('overloaded_error'), DONE],
  );
  const { code, stderr } = await box.run(`super factory run ${ONCE}`);
  expect({ code, waits: stderr.match(/waiting \d/g).length }).toEqual({ code: 0, waits: 7 });
  expect(lengthsOf(requests)).toEqual([1, 3, 3, 3, 3, 3, 3, 5, 5, 5]);
  expect(box.git('.super/api', 'ls-tree', '--name-only', 'factory/bump')).toBe('v');
  // The broken streams are paid for too.
  expect((await box.json('super factory status --json')).usage.input).toBe(500);
});

test("waiting ends with the run's time, and is not charged to the item", async () => {
  const box = await shop();
  await fakeClaude(box, { status: 529, headers: { 'retry-after-ms': '4000' } });
  expect(await outcome(box, '--max-minutes 0.2')).toMatch(/^1 (unavailable|limit) bump:pending$/);
  const { state } = await box.json('super factory show bump --json');
  expect(state.spent).toMatchObject({ attempts: 0, ms: expect.toSatisfy((ms) => ms < 8000) });
});

test('old results are dropped before the context fills, and the newest are kept', async () => {
  const box = await shopWithBigFile();
  const nearlyFull = { ...READ, tokens: 149_000 };
  const requests = await fakeClaude(box, READ, READ, READ, nearlyFull, BUMPS, DONE);
  expect(await outcome(box, ONCE)).toBe(SHIPPED);
  const kept = ({ messages }) =>
    messages.flatMap(({ content: [{ content }] }) => (content ? content.length > 1000 : []));
  expect(kept(requests[3])).toEqual([true, true, true]);
  expect(kept(requests[4])).toEqual([false, false, false, true]);
  expect(requests).toHaveLength(6);
});

test.each([
  { status: 400, message: 'prompt is too long: 30000 tokens > 20000 maximum' },
  { status: 413 },
  { stop: 'model_context_window_exceeded' },
  { status: 400, message: 'messages.1.content.0: Invalid `signature` in `thinking` block' },
])('after %j the same conversation goes on, shorter', async (fault) => {
  const box = await shopWithBigFile();
  const requests = await fakeClaude(box, READ, BUMPS, fault, DONE);
  expect(await outcome(box, ONCE)).toBe(SHIPPED);
  expect(lengthsOf(requests)).toEqual([1, 3, 5, 5]);
  expect(JSON.stringify(requests[3]).length).toBeLessThan(JSON.stringify(requests[2]).length);
});

test('a task that is too long by itself fails the attempt', async () => {
  const box = await shop();
  const requests = await fakeClaude(box, { status: 413 });
  expect(await outcome(box, ONCE)).toBe('1 finished bump:failed');
  expect(requests).toHaveLength(1);
});

/** Runs until the model has been called `calls` times, and kills the run. */
async function killAt(box, requests, calls) {
  const run = box.start('super factory run');
  await until(() => requests.length === calls);
  run.kill('SIGKILL');
  await run.done;
}

test('a killed run goes on with the very request that it was waiting for', async () => {
  const box = await shopWithBigFile();
  const full = { ...READ, tokens: 190_000 };
  const requests = await fakeClaude(box, READ, full, BUMPS, { hang: true }, DONE);
  await killAt(box, requests, 4);
  appendFileSync(box.path(TRANSCRIPT), '{"type":"assistant","con');
  expect(await outcome(box, ONCE)).toBe(SHIPPED);
  expect(requests[4]).toEqual(requests[3]);
  expect(await box.out('super factory show bump --transcript')).toMatch(
    /Attempt 1.*The body.*calls read:\n {2}path: api\/big.*dropped.*Written.*calls finish/s,
  );
});

test('a call that a kill has cut short is reported to the agent, and is not made again', async () => {
  const box = await shop({ shell: true });
  const { puppets } = box;
  const slow = ['shell', { command: 'echo >> ~/runs; exec puppet slow mortal' }];
  const requests = await fakeClaude(box, { call: [...BUMPS.call, slow, finish()] }, DONE);
  const run = box.start('super factory run');
  await puppets.next('slow');
  run.kill('SIGKILL');
  await run.done;
  expect(await outcome(box, ONCE)).toBe(SHIPPED);
  expect(told(requests[1]).join()).toMatch(/^Written.,Written.,The run was stopped.*finish again/);
  expect(box.read('../home/runs')).toBe('\n');
});

test('the transcript is private and has no secret, and can still be resumed', async () => {
  const box = await shop();
  box.env.DB_PASSWORD = 'hunter2-hunter2';
  const leak = { say: 'It is hunter2-hunter2, or https://me:pw@db.example/x.', ...BUMPS };
  const requests = await fakeClaude(box, leak, READ, { hang: true }, DONE);
  await killAt(box, requests, 3);
  expect(await outcome(box, ONCE)).toBe(SHIPPED);
  expect(lengthsOf(requests)).toEqual([1, 3, 5, 5]);
  expect(box.read(TRANSCRIPT)).toContain('It is $DB_PASSWORD, or https://db.example/x.');
  expect(box.read(TRANSCRIPT)).not.toMatch(/hunter2|me:pw/);
  expect(statSync(box.path(TRANSCRIPT)).mode & 0o077).toBe(0);
});

test('a conversation does not go on if the work that it speaks of is gone', async () => {
  const box = await shop();
  const requests = await fakeClaude(box, BUMPS, { hang: true }, BUMPS, DONE);
  await killAt(box, requests, 2);
  await box.out('rm -rf .super/_state/factory/work/bump/web');
  expect(await outcome(box, ONCE)).toBe(SHIPPED);
  expect(lengthsOf(requests)).toEqual([1, 3, 1, 3]);
});

test('an item that was edited meanwhile gets a new conversation', async () => {
  const box = await shop();
  const requests = await fakeClaude(box, BUMPS, { hang: true }, DONE);
  await killAt(box, requests, 2);
  expect(await outcome(box.write({ 'tasks/bump.md': '# Do it otherwise' }))).toBe(SHIPPED);
  expect(told(requests[2])).toEqual([expect.stringMatching(/otherwise.*was interrupted/s)]);
});

test.each([
  ['{"version":2}\n', 'format version 2'],
  ['{"version":1}\nnonsense\n', 'bump.jsonl:2: this line is not JSON'],
])('the transcript %j is refused, and the item stays pending', async (text, cause) => {
  const box = await shop();
  const requests = await fakeClaude(box, BUMPS, { hang: true }, DONE);
  await killAt(box, requests, 2);
  expect(await box.write({ [TRANSCRIPT]: text }).json('super factory run --json')).toMatchObject({
    reason: expect.stringContaining(cause),
    items: [{ status: 'pending' }],
  });
});

test('a retired default model is replaced once for the whole run, and that is said', async () => {
  const box = await shop({}, { a: '', b: '' });
  const requests = await fakeClaude(box, { call: [...BUMPS.call, finish()] });
  requests.models.push(
    { id: 'claude-sonnet-4-6', lifecycle: 'retired' },
    { id: 'claude-sonnet-9' },
  );
  expect(await outcome(box, '--model claude-sonnet-4-6')).toBe('1 error a:pending');
  const { code, stderr } = await box.run('super factory run');
  expect({ code, said: stderr.match(/so claude-sonnet-9 is used/g).length }).toEqual({
    code: 0,
    said: 1,
  });
  expect(requests.map(({ model }) => model.slice(14))).toEqual(['4-6', '4-6', '9', '9']);
});

test('show fits on two screens, and --full has the rest', async () => {
  const agent = { command: 'seq 500; for n in $(seq 40); do echo > api/file$n; done' };
  const box = await shop({ agent, checks: 'seq 2000; false', limits: { attempts: 5 } });
  box.write({ 'tasks/bump.md': `# Do it\n${'A line.\n'.repeat(200)}` });
  await outcome(box);
  const { stdout, stderr } = await box.run('super factory show bump');
  expect(stdout.split('\n').length).toBeLessThanOrEqual(60);
  expect(stdout).toMatch(/Attempt 5.*2000\n {2}failed with code 1.*40 files changed/s);
  expect(stderr).toContain('--full');
  expect(await box.out('super factory show bump --full')).toMatch(/Attempt 1.* 250\n.*file25/s);
});
