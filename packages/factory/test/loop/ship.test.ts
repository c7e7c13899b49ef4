import { fakeToken } from '@super-repo/testing';
import { expect, test } from 'vitest';
import { BUMP, branchesOf, outcome, shop } from '../shop';

const API = '.super/api';

function fork(box) {
  box.git('.', 'clone', '-q', '--bare', '../remotes/api.git', '../remotes/fork.git');
  box.git(API, 'remote', 'add', 'fork', box.path('../remotes/fork.git'));
  return box;
}

function setBranch(box, branch) {
  const config = JSON.parse(box.read('super.config.json'));
  config.repos[1].branch = branch;
  box.write({ 'super.config.json': config });
}

test("the branch goes where git's settings say", async () => {
  const box = fork(await shop({ agent: BUMP, ship: 'push' }));
  box.git(API, 'config', 'remote.pushDefault', 'fork');
  expect(await outcome(box)).toMatch(/^0 .* bump:done/);
  expect({ origin: branchesOf(box, 'api'), fork: branchesOf(box, 'fork') }).toEqual({
    origin: ['main'],
    fork: ['factory/bump', 'main'],
  });
});

test('a refspec never puts the work on the base branch', async () => {
  const box = await shop({ agent: BUMP, ship: 'push', limits: { attempts: 1 } });
  box.git(API, 'config', 'remote.origin.push', 'HEAD:refs/heads/main');
  expect(await box.run('super factory run')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('would send factory/bump to refs/heads/main'),
  });
  expect(box.git('../remotes/api.git', 'show', 'main:v')).toBe('1');
});

test.each(['true', 'git config branch.embargo.pushRemote fork'])(
  'work that starts from a private branch is not published, after "%s"',
  async (setUp) => {
    const box = fork(await shop({ agent: BUMP, ship: 'push', limits: { attempts: 1 } }));
    await box.out(
      `git switch -qc embargo; git commit -qm secret --allow-empty; git push -qu fork embargo; ${setUp}`,
      { cwd: API },
    );
    setBranch(box, 'embargo');
    const { code, stdout, stderr } = await box.run('super factory run');
    expect({ code, output: stdout + stderr }).toEqual({
      code: 1,
      output: expect.stringContaining('embargo lives on another remote'),
    });
    expect(branchesOf(box, 'api')).toEqual(['main']);
  },
);

test('a pinned repo is there to read, and is never committed to', async () => {
  const box = await shop({ agent: BUMP, limits: { attempts: 1 } });
  box.git(API, 'tag', 'v1');
  setBranch(box, 'v1');
  expect(await outcome(box)).toMatch(/^1 /);
  expect(await box.out('super factory show bump')).toContain('api is pinned to v1');
});

test('an edit that the checks saw is shipped, even if it is hidden from git', async () => {
  const box = await shop({
    agent: { command: `git -C api update-index --assume-unchanged v; ${BUMP.command}` },
  });
  expect(await outcome(box)).toMatch(/^0 .* bump:done/);
  expect(box.git(API, 'show', 'factory/bump:v')).toBe('2');
});

test('the plan and the report say where the branch is pushed', async () => {
  const box = fork(await shop({ agent: BUMP, ship: 'push' }));
  box.git(API, 'config', 'remote.pushDefault', 'fork');
  expect(await box.out('super factory run --dry-run')).toMatch(/would push api to fork/);
  expect(await box.out('super factory run')).toMatch(/pushed api to fork/);
});

test('work that starts from a commit that a force-push has removed is not pushed', async () => {
  const box = await shop({ agent: BUMP, ship: 'push', limits: { attempts: 1 } });
  box.remote('api', { leak: 'password' });
  await box.out('super pull; git -C ../remotes/api.git branch -f main main~');
  expect(await outcome(box)).toMatch(/^1 /);
  expect(branchesOf(box, 'api')).toEqual(['main']);
});

test("without origin/HEAD, work starts at the remote's default branch, not the current one", async () => {
  const box = await shop({ agent: BUMP, ship: 'push' });
  await box.out('git remote set-head origin -d; git switch -qc wip', { cwd: API });
  box.commit(API, { private: '' });
  expect(await outcome(box)).toBe('0 finished bump:done');
  expect(box.git('../remotes/api.git', 'ls-tree', '--name-only', 'factory/bump')).toBe('v');
});

test.each(['factory/bump', 'factory'])(
  "someone else's %s on the remote fails the item before the agent starts",
  async (branch) => {
    const box = await shop({ agent: { command: 'touch ~/ran' }, ship: 'push' });
    box.git('../remotes/web.git', 'branch', branch);
    expect(await outcome(box)).toBe('1 finished bump:failed');
    expect({ agentRan: box.exists('../home/ran') }).toEqual({ agentRan: false });
  },
);

test("the user's own commits do not leave with an item that builds on them", async () => {
  const box = await shop({ agent: BUMP, limits: { attempts: 1 } });
  const mine = box.commit(API, { mine: '' }, 'feat: not ready');
  expect(await outcome(box)).toMatch(/^0 .* bump:done/);
  const config = JSON.parse(box.read('super.config.json'));
  Object.assign(config.factory, { ship: 'push', agent: { command: 'printf 3 | tee api/v web/v' } });
  box.write({
    'super.config.json': config,
    'tasks/next.md': '---\ntitle: Next\nafter: [bump]\n---\nMore.\n',
  });
  const { stdout, stderr } = await box.run('super factory run');
  expect((stdout + stderr).match(/\w+(?=: it is no part of this work)/)?.[0]).toBe(
    mine.slice(0, 7),
  );
  expect(stdout + stderr).not.toContain('--allow-sensitive');
  expect(branchesOf(box, 'api')).toEqual(['main']);
});

test('the agent cannot let its own token pass', async () => {
  const allow = `echo '{"allowSensitive":["**"]}' > api/czar.config.json`;
  const agent = { command: `${BUMP.command}; echo ${fakeToken()} > api/x; ${allow}` };
  const box = await shop({ agent, ship: 'push', limits: { attempts: 1 } });
  expect((await box.run('super factory run')).stdout).toContain('x:1 (a GitHub token)');
  expect(branchesOf(box, 'api')).toEqual(['main']);
});
