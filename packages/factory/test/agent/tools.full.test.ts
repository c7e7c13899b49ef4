import { fakeClaude } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { BUMPS, DONE, outcome, results, shop, told, write } from '../shop';

const API = '.super/api';
const SHIPPED = '0 finished bump:done';
const modesOf = (box, folder = API) =>
  box.git(folder, 'ls-tree', '-r', '--format=%(objectmode) %(path)', 'factory/bump').split('\n');

/** Makes the calls in one reply, finishes the item, and gives their results. */
async function use(box, ...call) {
  const requests = await fakeClaude(box, { call }, BUMPS, DONE);
  expect(await outcome(box, '--max-attempts 1')).toBe(SHIPPED);
  return results(requests[1]).map(({ content, is_error }) => (is_error ? `! ${content}` : content));
}

test("the task has each repo's instructions, and says how the repos use each other", async () => {
  const box = await shop({}, { bump: '' });
  box.commit(API, {
    'AGENTS.md': 'Use tabs.',
    'CLAUDE.md': '@AGENTS.md',
    'docs/AGENTS.md': 'Be brief.',
    'package.json': { name: '@shop/api' },
  });
  box.commit('.super/web', {
    'CLAUDE.md': Buffer.from('\ufeffUse spaces.', 'utf16le'),
    'package.json': { dependencies: { '@shop/api': '1' } },
  });
  const requests = await fakeClaude(box, BUMPS, DONE);
  expect(await outcome(box)).toBe(SHIPPED);
  const [task] = told(requests[0]);
  expect(task).toMatch(/web: It uses api.*api: It provides npm:@shop\/api/s);
  expect(task).toMatch(/Use tabs.*api\/docs\/AGENTS.md.*Use spaces/s);
});

test('instructions that link out of the repo are not sent, and that is said', async () => {
  const box = (await shop()).write({ '../home/notes': 'PRIVATE' });
  await box.out('ln -s ~/notes AGENTS.md; git add .; git commit -qm x', { cwd: API });
  const requests = await fakeClaude(box, BUMPS, DONE);
  expect((await box.run('super factory run')).stderr).toContain('does not get api/AGENTS.md');
  expect(JSON.stringify(requests)).not.toContain('PRIVATE');
});

test('following what each read says gives the whole of a large file, with line numbers', async () => {
  const box = await shop();
  const lines = Array.from({ length: 612 }, (_, index) => `${index} ${'x'.repeat(120)}`);
  box.commit(API, { big: `${lines.join('\n')}\n` });
  const read = [];
  const follow = (request) => {
    const [page] = told(request);
    read.push(...page.split('\n').filter((line) => !line.startsWith('[')));
    const from = /go on from (\d+)\]$/.exec(page)?.[1];
    if (!from) return { call: [['give_up', { reason: 'Read.' }]] };
    return { call: [['read', { path: 'api/big', from: Number(from) }]] };
  };
  await fakeClaude(box, { call: [['read', { path: 'api/big' }]] }, follow);
  await outcome(box, '--max-attempts 1 --max-turns 6');
  expect(read).toEqual(lines.map((line, index) => `${index + 1}\t${line}`));
});

test.each(['true', 'false'])('move keeps the mode, with core.fileMode=%s', async (fileMode) => {
  const box = await shop();
  box.commit(API, { run: '#!/bin/sh\n', 'bin/a': '#!/bin/sh\n', 'bin/b': '', tool: '#!/bin/sh\n' });
  for (const repo of [API, '.super/web']) box.git(repo, 'config', 'core.fileMode', fileMode);
  await use(
    box,
    ['move', { from: 'api/run', to: 'api/scripts/go' }],
    ['move', { from: 'api/bin', to: 'api/sbin' }],
    ['move', { from: 'api/tool', to: 'web/tool' }],
    ['write', { path: 'api/new', content: '', executable: true }],
  );
  expect(modesOf(box)).toEqual([
    '100755 new',
    '100755 sbin/a',
    '100644 sbin/b',
    '100755 scripts/go',
    '100644 v',
  ]);
  expect(modesOf(box, '.super/web')).toEqual(['100755 tool', '100644 v']);
});

test('move neither loses a file nor lays a secret open', async () => {
  const box = await shop();
  box.commit(API, { '.gitignore': 'out/*.js', '.env.test': 'A=1', 'lib/a.js': '' });
  const move = (from, to) => ['move', { from, to }];
  expect(
    await use(
      box,
      move('api/lib/a.js', 'api/v'),
      move('api/lib', 'api/out'),
      move('api/.env.test', 'api/open'),
      move('api/v', '../v'),
      move('api', 'web/api'),
      move('api/lib', 'api/.git/lib'),
    ),
  ).toEqual(
    [/exists/, /ignores out\/a.js/, /secrets/, /outside/, /no file or folder/, /git's own/].map(
      (words) => expect.stringMatching(words),
    ),
  );
  expect(box.git(API, 'diff', '--name-only', 'main', 'factory/bump')).toBe('v');
});

test('a file that is private for its name and its text cannot be read under another name', async () => {
  const box = await shop();
  box.commit(API, { '.yarnrc.yml': 'npmAuthToken: abc' });
  const [moved] = await use(box, ['move', { from: 'api/.yarnrc.yml', to: 'api/open' }]);
  expect(moved).toMatch(/^! .*secrets/);
});

test('run_checks passes its arguments, as text, to the one check that is meant', async () => {
  const box = await shop({ checks: ['echo lint', 'npm test'] });
  const scripts = { test: 'node -p "JSON.stringify(process.argv.slice(1))" --' };
  box.commit(API, { 'package.json': { scripts } });
  const args = ['--only', 'a b; touch ~/ran', '$(id)'];
  const [test, lint, vague, whole] = await use(
    box,
    ['run_checks', { repo: 'api', args }],
    ['run_checks', { check: 'lint', args: ['x'] }],
    ['run_checks', { repo: 'nope', args }],
    ['run_checks', { repo: 'web' }],
  );
  expect(test).toContain(JSON.stringify(args));
  expect(lint).toBe('api$ echo lint x\nlint x\npassed');
  expect(vague).toMatch(/^! No check fits.*api: npm test/s);
  expect(whole).toBe('web$ cmp v ../api/v\npassed');
});

test('one test that passes does not stand in for the checks', async () => {
  const box = await shop({ checks: 'test 2 -gt 3' });
  const only = ['run_checks', { repo: 'api', args: ['-o', '1'] }];
  const requests = await fakeClaude(box, { call: [...BUMPS.call, only] }, DONE);
  expect(await outcome(box, '--max-attempts 1')).toBe('1 finished bump:failed');
  expect(told(requests[1])[2]).toContain('passed');
});

test('there is no shell unless the config asks for one', async () => {
  expect(await use(await shop(), ['shell', { command: 'true' }])).toEqual([
    '! There is no tool "shell".',
  ]);
});

test('the shell edits the work, within its limits and without the key', async () => {
  const box = await shop({ shell: true, limits: { checkMinutes: 0.03 } });
  box.env.COPY = 'Bearer key-for-the-loopback-server';
  const shell = (command, cwd) => ['shell', { command, cwd }];
  const [made, key, long, slow, failed, outside] = await use(
    box,
    shell('touch made; git add .; git commit -qm wip; ls', 'api'),
    shell('echo "[$ANTHROPIC_API_KEY$COPY]"; ls'),
    shell('seq 1000000'),
    shell('echo started; tail -f /dev/null'),
    shell('echo no >&2; exit 3'),
    shell('true', '..'),
  );
  expect({ made, key, failed }).toEqual({
    made: 'made\nv',
    key: '[]\napi\nweb',
    failed: '! no\n[exit code 3]',
  });
  expect(long).toMatch(/^1\n.{11000,13000}1000000$/s);
  expect(slow).toMatch(/^! started\nTimed out/);
  expect(outside).toContain('outside the repos');
  expect(box.git(API, 'log', '--format=%s', '--name-only', 'main..factory/bump')).toBe(
    'feat: do bump\n\nmade\nv',
  );
});

test('run shows each call as it is made, and on a terminal the reply as it arrives', async () => {
  const box = await shop();
  await fakeClaude(
    box,
    { say: 'First a look.', call: [['read', { path: 'api/none', from: 2 }]] },
    { call: [write('api/v', '2')], breakOff: 'silence' },
  );
  const run = await box.terminal('super factory run');
  for (const shown of ['"First a look."', 'read api/none from 2', 'failed: api/none is not a file'])
    await run.waitFor(shown);
  await run.waitFor('preparing write');
  run.type('\x03');
  expect((await run.done).code).not.toBe(0);
});

test('a file that may not be read is added to, and never replaced', async () => {
  const box = await shop();
  box.commit(API, { '.env.test': 'A=', mixed: 'a\r\nb\nc\n' });
  const [replaced] = await use(
    box,
    write('api/.env.test', 'B=\n'),
    ['write', { path: 'api/.env.test', content: 'C=\n', append: true }],
    ['edit', { path: 'api/mixed', old: 'b', new: 'b\nb2' }],
  );
  expect(replaced).toMatch(/^! .*append/);
  expect(await box.out(`git -C ${API} show factory/bump:.env.test factory/bump:mixed`)).toBe(
    'A=\nC=\na\r\nb\nb2\nc\n',
  );
});

test('search finds what follows a huge line, pages on, and keeps accents', async () => {
  const box = await shop();
  box.commit(API, {
    'a.min.js': `needle ${'x'.repeat(1_200_000)}\n`,
    'é.js': 'needle café\n'.repeat(600),
  });
  const [first, second, missing] = await use(
    box,
    ['search', { pattern: 'needle' }],
    ['search', { pattern: 'needle', from: 501 }],
    ['list', { path: 'api/none' }],
  );
  expect(first).toMatch(
    /^api\/a.min.js:1: needle.*\napi\/é.js:1: needle café\n.*go on from 501\]$/s,
  );
  expect(second).toMatch(/^api\/é.js:500: .*:600: needle café$/s);
  expect(missing).toBe('! api/none does not exist.');
});
