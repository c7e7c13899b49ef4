import { fakeClaude, lacksGh } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { BUMP, DONE, outcome, pullsOf, results, shop, write } from '../shop';

const commits = (box, folder, slug = 'bump') =>
  box.git(folder, 'log', '--format=%s', `main..factory/${slug}`);

test.skipIf(lacksGh)(
  "a change across two repos fails its checks once, is repaired and ships; the user's checkout is untouched",
  async () => {
    const box = await shop({
      ship: 'pr',
      setup: 'touch by-setup .env',
      checks: 'touch by-check; test -z "$ANTHROPIC_API_KEY"',
    });
    await box.out('echo staged > v; git add v; echo unstaged > v', { cwd: '.super/api' });
    const checkout = () =>
      box.out('cksum v .git/index .git/HEAD .git/config; ls -A', { cwd: '.super/api' });
    const before = await checkout();
    const repair = {
      call: [
        ['edit', { path: 'web/v', old: '1', new: '2' }],
        ['run_checks', {}],
        ['list', { path: 'web' }],
        ['search', { pattern: '^2' }],
      ],
    };
    const requests = await fakeClaude(box, { call: [write('api/v', '2')] }, DONE, repair, DONE);
    expect(await outcome(box)).toBe('0 finished bump:done');
    expect(results(requests[2])[0]).toMatchObject({
      text: expect.stringMatching(/A check failed in web.*differ/s),
      cache_control: {},
    });
    const answers = results(requests[3]);
    expect(answers).toHaveLength(repair.call.length);
    expect(
      Object.fromEntries(repair.call.map(([tool], index) => [tool, answers[index].content])),
    ).toEqual({
      edit: 'Edited.',
      run_checks: expect.stringMatching(/passed.*passed/s),
      list: expect.stringContaining('web/v'),
      search: 'api/v:1: 2\nweb/v:1: 2',
    });
    for (const name of ['api', 'web'])
      expect(
        box.git(
          `../remotes/${name}.git`,
          'log',
          '--format=%s',
          '--name-only',
          'main..factory/bump',
        ),
      ).toBe('feat: do bump\n\nv');
    expect(pullsOf(box)).toEqual([
      'team/api:factory/bump -> team/api:main',
      'team/web:factory/bump -> team/web:main',
    ]);
    for (const { body } of box.github.pulls)
      expect(body).toMatch(
        /^Done\..*The body\..*1\. api: \S+api\/pull\/1\n2\. web: \S+web\/pull\/1/s,
      );
    expect(await checkout()).toBe(before);
    expect({ worktreesKept: box.exists('.super/_state/factory/work/bump') }).toEqual({
      worktreesKept: false,
    });
    expect(box.read('tasks/bump.md')).toContain('status: done');
    expect(await box.out('super factory show bump --diff')).toMatch(
      /Attempt 1.*differ.*Attempt 2.*api\/pull\/1.*v \| 2 .*\+2.*500 tokens/s,
    );
    expect(await outcome(box)).toBe('0 finished');
  },
);

test('a claim of success decides nothing; the work is kept, and retry goes on from it', async () => {
  const box = await shop();
  await fakeClaude(
    box,
    DONE,
    { call: [write('api/v', '2')] },
    DONE,
    { call: [write('web/v', '2'), write('web/.env', 'A=1')] },
    DONE,
    { call: [['delete', { path: 'web/.env' }]] },
    DONE,
  );
  expect(await outcome(box)).toBe('1 finished bump:failed');
  expect(commits(box, '.super/api')).toBe('');
  expect(await box.out('super factory show bump')).toMatch(
    /No file was changed.*A check failed.*Refusing to commit .env.*work in .*v \| 2/s,
  );
  expect((await box.run('super factory backlog remove bump')).stderr).toContain('--force');
  await box.out('super factory backlog retry bump');
  expect(await outcome(box)).toBe('0 finished bump:done');
  expect(commits(box, '.super/api')).toBe('feat: do bump');
});

test('no path leads outside the worktrees or into .git, and no secret is read', async () => {
  const box = await shop({
    setup:
      'ln -s "$SUPER_ROOT" out; ln -s "$SUPER_ROOT/made" dangling; ln -s .git g; echo HIDDEN > .env; seq 999999 > big',
    limits: { attempts: 1 },
  });
  const paths = [
    '../made',
    'api/../../made',
    box.path('made'),
    'api/out/made',
    'api/dangling',
    'api/.git',
    'api/g',
    'api/x/.GIT/config',
  ];
  const reads = [
    ['read', { path: 'api/out/super.config.json' }],
    ['read', { path: 'api/.env' }],
    ['delete', { path: 'api/out/tasks/bump.md' }],
    ['shell', {}],
    ['read', {}],
  ];
  const requests = await fakeClaude(
    box,
    { call: [...paths.map((path) => write(path, 'x')), ...reads] },
    { call: [['search', { pattern: 'HIDDEN|1' }]] },
    DONE,
  );
  expect(await outcome(box)).toBe('1 finished bump:failed');
  expect(results(requests[1]).filter(({ is_error }) => !is_error)).toEqual([]);
  const [{ content }] = results(requests[2]);
  expect({ writtenOutside: box.exists('made') }).toEqual({ writtenOutside: false });
  expect(content).not.toContain('HIDDEN');
  expect(content.length).toBeLessThan(31_000);
});

test.each(['--max-items 0', '--max-tokens -1', '--max-minutes Infinity', '--max-turn 3'])(
  '%s is refused before any call',
  async (flags) => {
    const box = await shop();
    const requests = await fakeClaude(box, DONE);
    expect(await box.run(`super factory run ${flags}`)).toMatchObject({ code: 2 });
    expect(requests).toEqual([]);
  },
);

test('a limit of 0 in the config is refused', async () => {
  await expect(shop({ limits: { tokens: 0 } })).rejects.toThrow('factory.limits.tokens');
});

test.each([
  ['--max-turns 2 --max-attempts 2 --once', '1 limit a:failed', 4],
  ['--max-tokens 250', '1 limit a:failed b:pending', 2],
  ['--max-turns 1 --max-attempts 1', '1 failures a:failed b:failed c:failed', 3],
])('%s bounds a model that never ends', async (flags, expected, calls) => {
  const box = await shop({}, { a: '', b: '', c: '', d: '' });
  const requests = await fakeClaude(box, { call: [['list', { path: '.' }]] });
  expect(await outcome(box, flags)).toBe(expected);
  expect(requests).toHaveLength(calls);
});

test('the minutes and the check timeout end what hangs', async () => {
  expect(
    await outcome(await shop({ agent: { command: 'tail -f /dev/null' } }), '--max-minutes 0.02'),
  ).toMatch(/^1 (limit bump:pending|finished bump:failed)$/);
  const box = await shop({ agent: BUMP, checks: 'tail -f /dev/null' });
  expect(await outcome(box, '--check-minutes 0.002 --max-attempts 1')).toBe(
    '1 finished bump:failed',
  );
  expect(await box.out('super factory show bump')).toContain('Timed out');
});

test('a busy API or a refused key ends the run; the item stays pending and keeps its counts', async () => {
  const box = await shop({}, { a: '', b: '' });
  const requests = await fakeClaude(
    box,
    { call: [['list', { path: '.' }]] },
    { status: 429, headers: { 'retry-after-ms': '', 'retry-after': '86400' } },
  );
  expect(await outcome(box)).toBe('1 unavailable a:pending');
  expect(await box.json('super factory status --json')).toMatchObject({
    running: null,
    counts: { pending: 2 },
    usage: { input: 100 },
  });
  box.env.ANTHROPIC_API_KEY = 'wrong';
  expect(await outcome(box)).toBe('1 error a:pending');
  const calls = requests.length;
  expect(await outcome(box, 'a --max-tokens 125')).toBe('1 finished a:failed');
  expect(requests).toHaveLength(calls);
});

test('shipping that always fails uses up the attempts, without the agent', async () => {
  const box = (
    await shop({ ship: 'push', agent: { command: `echo >> ~/runs; ${BUMP.command}` } })
  ).write({ '../remotes/web.git/hooks/pre-receive': '#!/bin/sh\necho >> ~/pushes; exit 1' });
  expect(await outcome(box)).toBe('1 finished bump:failed');
  expect(await outcome(box)).toBe('0 finished');
  expect({ agentRuns: box.read('../home/runs'), pushes: box.read('../home/pushes') }).toEqual({
    agentRuns: '\n',
    pushes: '\n\n\n',
  });
});

test('an existing branch is never overwritten', async () => {
  const box = await shop({ agent: BUMP });
  box.git('.super/web', 'branch', 'factory/bump');
  expect(await outcome(box)).toBe('1 finished bump:failed');
  expect({
    webCommits: commits(box, '.super/web'),
    apiBranches: box.git('.super/api', 'branch', '--list', 'factory/*'),
  }).toEqual({ webCommits: '', apiBranches: '' });
});

test('an item builds on the unmerged branches that it comes after, whatever the agent commits', async () => {
  const agent = { command: 'cd api; cat > $SUPER_ITEM; git add .; git commit -qm wip' };
  const box = await shop({ agent }, { a: '', b: '', c: 'after: [a, b]' });
  expect(await outcome(box)).toBe('0 finished a:done b:done c:done');
  expect({
    apiFiles: box.git('.super/api', 'ls-tree', '--name-only', 'factory/c'),
    webBranches: box.git('.super/web', 'branch', '--list', 'factory/*'),
  }).toEqual({ apiFiles: 'a\nb\nc\nv', webBranches: '' });
  expect(box.git('.super/api', 'show', 'factory/a:a')).toContain('The body.');
  expect(commits(box, '.super/api', 'c')).not.toContain('wip');
});

test('a new item with the name of a finished one is not taken for done', async () => {
  const box = await shop({ agent: BUMP });
  await box.out('super factory run');
  expect(await outcome(box.write({ 'tasks/bump.md': '# Other work' }))).toBe(
    '1 finished bump:failed',
  );
});
