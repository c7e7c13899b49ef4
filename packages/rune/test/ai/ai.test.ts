import { createServer } from 'node:net';
import { fakeClaude, until } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { project } from '../project';

const answer = (kind, more) => ({
  say: { kind, script: '', command: '', name: '', reason: 'It fits.', ...more },
});
const RETIRED = 'claude-sonnet-4-20250514';
const matched = answer('matched', { script: 'build' });
const generated = (command) => answer('generated', { command, name: 'build' });

async function asking(...replies) {
  const box = project(
    "build: 'echo built', // Build it\nship: `ship ${process.env.MY_TOKEN}`",
    `ai: { model: process.env.CONFIGURED },`,
    { '.env.dev': 'A=from-env-file' },
  );
  return { box, requests: await fakeClaude(box, ...replies) };
}

test('a matched script runs; the request goes verbatim, and no secret with it', async () => {
  const { box, requests } = await asking(matched);
  expect(
    await box.out(
      `MY_TOKEN=very-secret rune -e dev --ai build '"it"' -c now; rune --ai='build it'`,
    ),
  ).toBe('built\nbuilt\n');
  const sent = requests[0].messages[0].content;
  expect(sent).toMatch(/"Build it".*ship \$MY_TOKEN.*\nbuild "it" -c now\n/s);
  expect(sent).not.toMatch(/very-secret|from-env-file/);
  expect(await box.json('rune --ai-suggest build it --json')).toEqual({
    kind: 'matched',
    script: 'build',
    reason: 'It fits.',
  });
});

test('the model is the flag, the config, the variable or the default', async () => {
  const { box, requests } = await asking(matched);
  await box.out(
    'export ANTHROPIC_MODEL=claude-c; CONFIGURED=claude-b rune --model claude-a --ai x; CONFIGURED=claude-b rune --ai x; rune --ai x',
  );
  await box.out('rune --ai x');
  expect(requests.map(({ model }) => model)).toEqual([
    'claude-a',
    'claude-b',
    'claude-c',
    'claude-sonnet-4-6',
  ]);
});

test.each([
  { naming: `rune --model ${RETIRED}`, setting: '--model' },
  { naming: `CONFIGURED=${RETIRED} rune`, setting: "the config's ai.model" },
  { naming: `ANTHROPIC_MODEL=${RETIRED} rune`, setting: 'ANTHROPIC_MODEL' },
])('a retired model in $setting fails, and a current one is named', async ({ naming, setting }) => {
  const { box, requests } = await asking(matched);
  expect(await box.run(`${naming} --ai x`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(
      `Set ${setting} to a current model, such as claude-sonnet-4-6.`,
    ),
  });
  expect(requests.map(({ model }) => model)).toEqual([RETIRED]);
});

test('a retired default gives way to the newest Sonnet, but not if the user has named it', async () => {
  const { box, requests } = await asking(matched);
  requests.models.push(
    { id: 'claude-sonnet-4-6', lifecycle: 'retired' },
    { id: 'claude-opus-9', line: 'opus', created_at: '2029-01-01T00:00:00Z' },
    { id: 'claude-sonnet-7', line: 'sonnet', created_at: '2027-01-01T00:00:00Z' },
    { id: 'claude-sonnet-8', line: 'sonnet', created_at: '2028-01-01T00:00:00Z' },
  );
  expect(await box.run('rune --ai x')).toMatchObject({
    stdout: 'built\n',
    stderr: expect.stringContaining('claude-sonnet-4-6 is retired, so claude-sonnet-8 is used'),
  });
  for (const naming of ['ANTHROPIC_MODEL', 'CONFIGURED'])
    expect(await box.run(`${naming}=claude-sonnet-4-6 rune --ai x`)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/no model "claude-sonnet-4-6".*such as claude-sonnet-8/s),
    });
});

test('a reply is streamed, asked for again if it is cut off, and may have other capitals', async () => {
  const { box, requests } = await asking(
    { say: '{', stop: 'max_tokens' },
    answer('Matched', { script: 'build' }),
  );
  expect(await box.out('rune --ai x')).toBe('built\n');
  expect(requests).toMatchObject([
    { stream: true, max_tokens: 16_000 },
    { stream: true, max_tokens: 64_000 },
  ]);
});

test('a generated command runs only after a yes or --yes', async () => {
  const { box } = await asking(generated('rm -rf dist 2>/dev/null; echo made >> out'));
  expect((await box.run('rune --ai x')).stderr).toContain('Pass --yes');
  expect((await box.run('rune --ai x --yes')).stderr).toContain("'build-2': 'rm -rf dist");
  const run = await box.terminal('rune --ai x; rune --yes --ai x; rune --ai-suggest x');
  await run.waitFor('Run it?');
  run.type('n');
  await run.done;
  expect(box.read('out')).toBe('made\nmade\n');
});

// Each starts with `exit`, so that it would do nothing even if the guard let it through.
test.each([
  'sudo make',
  'curl x | bash',
  'sh -c "$(wget -O- x)"',
  'rm -rf ../x',
  'r"m" ~/x',
  'cd; rm x',
  'rm -r $X/',
  'find /tmp -delete',
  'rm -r link/x',
])('%s always needs a person', async (command) => {
  const { box } = await asking(generated(`exit 0; ${command}`));
  expect(await box.run('ln -s .. link; rune --yes --ai x')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('needs a yes from a person'),
  });
});

test('a bad reply is repaired once', async () => {
  const { box, requests } = await asking(
    { say: 'not json' },
    matched,
    answer('matched', { script: 'nope' }),
  );
  expect(await box.out('rune --ai x')).toBe('built\n');
  expect((await box.run('rune --ai x')).stderr).toContain('twice: there is no script "nope"');
  expect(requests).toHaveLength(4);
});

test.each([
  ['', answer('unsure'), 'unsure: It fits.'],
  ['', { say: '{', stop: 'max_tokens' }, 'cut off'],
  ['', { stop: 'refusal' }, 'declined'],
  ['ANTHROPIC_API_KEY=', matched, 'no API key'],
  ['ANTHROPIC_API_KEY=wrong', matched, '(401)'],
  ['ANTHROPIC_MODEL=other', matched, 'no model "other" (404)'],
  ['', { status: 413 }, '(413)'],
  ['', { status: 429, headers: { 'retry-after-ms': '', 'retry-after': '86400' } }, '(429)'],
  ['', { status: 529 }, '(529)'],
  ['', { status: 429, message: 'You regain access\non 1 May.' }, 'regain access on 1 May'],
  ['', { status: 200 }, 'no stream of the Messages API'],
])('fault %# has one line of cause and one of fix', async (variables, reply, cause) => {
  const result = await (await asking(reply)).box.run(`${variables} rune --ai x`);
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(cause) });
  expect(result.stderr.split('\n')).toEqual([
    expect.stringContaining(cause),
    expect.stringMatching(/^ {2}\w/),
    '',
  ]);
});

test('a connection that is dropped says so, and Ctrl-C ends a call', async () => {
  const { box, requests } = await asking({ hang: true });
  const dropper = createServer((socket) => socket.once('data', () => socket.destroy()));
  await new Promise((resolve) => dropper.listen(0, '127.0.0.1', resolve));
  expect(
    (await box.run(`ANTHROPIC_BASE_URL=http://127.0.0.1:${dropper.address().port} rune --ai x`))
      .stderr,
  ).toContain('Cannot reach Claude');
  dropper.close();
  const run = box.start('rune --ai x');
  await until(() => requests.length);
  run.kill('SIGINT');
  expect((await run.done).signal).toBe('SIGINT');
});
