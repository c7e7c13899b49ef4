import { lacksGh } from '@super-repo/testing';
import { describe, expect, test } from 'vitest';
import { branchesOf, outcome, pullsOf, shop } from '../shop';

const [API, PEER] = ['.super/api', '../elsewhere/api'];
const agent = { command: 'echo mine > api/$SUPER_ITEM' };
const item = (after = '') => `repos: [api]\nafter: [${after}]`;
const filesOf = (box, branch) =>
  box.git('../remotes/api.git', 'ls-tree', '--name-only', branch).replaceAll('\n', ' ');
const parentOf = (box, slug) => box.git('../remotes/api.git', 'rev-parse', `factory/${slug}~`);
const mainOf = (box) => box.git('../remotes/api.git', 'rev-parse', 'main');

/** Runs shell lines in a colleague's clone of api. */
const asPeer = (box, script) =>
  box.out(
    `set -e; git config remote.origin.url ../../remotes/api.git
    git config remote.origin.fetch '+refs/heads/*:refs/remotes/origin/*'
    git fetch -q; git merge -q origin/main; ${script}`,
    { cwd: PEER },
  );
const SQUASH = 'git merge -q --squash origin/factory/a; git commit -qm squashed';
const EDIT = 'echo theirs > a; git commit -qam later';

test.each([
  ['squashed under a new message', SQUASH],
  ['squashed, and then edited', `${SQUASH}; ${EDIT}`],
  [
    'squashed with a change, under its own message',
    'git merge -q --squash origin/factory/a; echo x > a; git commit -qa --no-edit',
  ],
  [
    'rebased, and then edited',
    `git commit -qm x --allow-empty; git cherry-pick origin/factory/a; ${EDIT}`,
  ],
])('an item that was %s is followed on the base branch, without a pull', async (_, merge) => {
  const box = await shop({ agent, ship: 'push' }, { a: item(), b: item('a') });
  await outcome(box, 'a');
  await asPeer(box, `${merge}; git push -q origin main :factory/a`);
  expect(await outcome(box)).toBe('0 finished b:done');
  expect(parentOf(box, 'b')).toBe(mainOf(box));
});

test.each([
  ['here and on the remote', 'git branch -D factory/a; git push -q origin :factory/a'],
  ['on the remote alone', 'git -C ../../../remotes/api.git branch -D factory/a'],
])('an item whose branch is deleted %s is not taken for a merged namesake', async (_, remove) => {
  const box = await shop({ agent, ship: 'push' }, { a: item(), ab: item(), c: item('a') });
  await outcome(box, '--max-items 2');
  await asPeer(box, 'git merge -q origin/factory/ab; git push -q origin main');
  await box.out(`${remove}; super pull`, { cwd: API });
  expect(await outcome(box)).toBe('1 finished c:failed');
  expect(await box.out('super factory status')).toMatch(/no branch factory\/a.*Bring it back/);
  expect(branchesOf(box, 'api')).toEqual(['factory/ab', 'main']);
});

test('an item after a merged one and an older open one gets the work of both', async () => {
  const box = await shop({ agent, ship: 'push' }, { a: item(), b: item(), c: item('a, b') });
  await outcome(box, '--max-items 2');
  await asPeer(box, `${SQUASH}; git push -q origin main :factory/a`);
  await box.out('super pull');
  expect(await outcome(box)).toBe('0 finished c:done');
  expect(filesOf(box, 'factory/c')).toBe('a b c v');
});

test("an item builds on what a reviewer has added to the earlier item's branch", async () => {
  const box = await shop({ agent, ship: 'push' }, { a: item(), b: item('a') });
  await outcome(box, 'a');
  await asPeer(
    box,
    'git switch -q factory/a; touch review; git add .; git commit -qm x; git push -q',
  );
  expect(await outcome(box)).toBe('0 finished b:done');
  expect(filesOf(box, 'factory/b')).toBe('a b review v');
});

test('an item is refused if the earlier work is lost in a repo that is not its own', async () => {
  const items = { a: item(), b: 'repos: [web]\nafter: [a]' };
  const box = await shop(
    { agent: { command: 'for r in *; do touch $r/new; done' }, ship: 'push' },
    items,
  );
  await outcome(box, 'a');
  box.git('../remotes/api.git', 'branch', '-D', 'factory/a');
  expect(await outcome(box)).toBe('1 finished b:failed');
  expect(await box.out('super factory status')).toContain('api has no branch factory/a');
});

test('a branch that was reset to the base does not count as merged', async () => {
  const box = await shop({ agent, ship: 'push' }, { a: item(), b: item('a') });
  await outcome(box, 'a');
  box.git('../remotes/api.git', 'branch', '-f', 'factory/a', 'main');
  expect(await outcome(box)).toBe('1 finished b:failed');
});

test('work that is deleted while the next item is under way is not pushed with it', async () => {
  const remove = 'test $SUPER_ITEM = a || git -C ~/../remotes/api.git branch -D factory/a';
  const settings = { agent: { command: `${agent.command}; ${remove}` }, ship: 'push' };
  const box = await shop(settings, { a: item(), b: item('a') });
  expect(await outcome(box)).toBe('1 finished a:done b:failed');
  expect(branchesOf(box, 'api')).toEqual(['main']);
});

const rewrite = (box, slug, fields) =>
  box.write({ [`tasks/${slug}.md`]: `---\ntitle: Do ${slug}\n${fields}\n---\nThe body.\n` });

test('taking lost work out of "after" does not ship it with an item that holds it', async () => {
  const remove = 'test $SUPER_ITEM != b || git -C ~/../remotes/api.git branch -D factory/a';
  const settings = { agent: { command: `${agent.command}; ${remove}` }, ship: 'push' };
  const box = await shop(settings, { a: item(), b: item('a') });
  await outcome(box);
  expect(await outcome(rewrite(box, 'b', item()))).toBe('1 finished b:failed');
  expect(await box.out('super factory status')).toContain('rename');
  expect(branchesOf(box, 'api')).toEqual(['main']);
});

test('an item that is added to "after" later must be merged into the work first', async () => {
  const command = `${agent.command}; test $SUPER_ITEM = a || test -e ~/go`;
  const box = await shop({ agent: { command }, ship: 'push' }, { a: item(), b: item() });
  expect(await outcome(box)).toBe('1 finished a:done b:failed');
  expect(await outcome(rewrite(box, 'b', item('a')).write({ '../home/go': '' }))).toBe(
    '1 finished b:failed',
  );
  const [advice] = /git merge \w+/.exec(await box.out('super factory status'));
  await box.out(`git add -A; git commit -qm wip; ${advice}; super factory backlog retry b`, {
    cwd: '.super/_state/factory/work/b/api',
  });
  expect(await outcome(box)).toBe('0 finished b:done');
  expect(filesOf(box, 'factory/b')).toBe('a b v');
});

describe.skipIf(lacksGh)('with pull requests', () => {
  test.each([
    ['during the work', 'true', 'git -C ~/../remotes/api.git branch -D factory/a'],
    ['in a fresh clone', 'rm -rf .super; super pull', 'true'],
  ])('work that is rejected in another repo is noticed %s', async (_, before, during) => {
    const command = `for r in *; do touch $r/new; done; test $SUPER_ITEM = a || ${during}`;
    const box = await shop(
      { agent: { command }, ship: 'pr' },
      { a: item(), b: 'repos: [web]\nafter: [a]' },
    );
    await outcome(box, 'a');
    if (during === 'true') box.github.pulls[0].state = 'CLOSED';
    await box.out(before);
    expect(await outcome(box)).toBe('1 finished b:failed');
  });

  const started = async (more = {}) => {
    const box = await shop({ agent, ship: 'pr', ...more }, { a: item(), b: item('a') });
    await outcome(box, 'a');
    return box;
  };

  test('an item after an open one goes to its branch', async () => {
    const box = await started();
    expect(await outcome(box)).toBe('0 finished b:done');
    expect(pullsOf(box)[1]).toBe('team/api:factory/b -> team/api:factory/a');
  });

  test('a squash that only GitHub can tell is followed', async () => {
    const box = await started();
    await asPeer(box, `git switch -q factory/a; ${EDIT}; git push -q`);
    box.github.squash(box.github.pulls[0]);
    expect(await outcome(box)).toBe('0 finished b:done');
    expect(parentOf(box, 'b')).toBe(mainOf(box));
    expect(pullsOf(box)[1]).toBe('team/api:factory/b -> team/api:main');
  });

  test('an item that is merged while the next is under way is not named as its base', async () => {
    const box = await started({ limits: { attempts: 1 } });
    box.github.refusal = 'Not now';
    expect(await outcome(box)).toBe('1 finished b:failed');
    box.github.refusal = undefined;
    box.github.squash(box.github.pulls[0]);
    await box.out('super factory backlog retry b');
    expect(await outcome(box)).toBe('0 finished b:done');
    expect(pullsOf(box)[1]).toBe('team/api:factory/b -> team/api:main');
  });

  test.each([
    ['here', 'true'],
    ['in a fresh clone', 'rm -rf .super; super pull'],
    [
      'in a fresh clone, without its branch',
      'git -C ../remotes/api.git branch -D factory/a; rm -rf .super; super pull',
    ],
    [
      'in a fresh clone, with an empty branch',
      'git -C ../remotes/api.git branch -f factory/a main; rm -rf .super; super pull',
    ],
  ])('work that was closed unmerged is not built on %s', async (_, change) => {
    const box = await started();
    box.github.pulls[0].state = 'CLOSED';
    await box.out(change);
    expect(await outcome(box)).toBe('1 finished b:failed');
    expect(await box.out('super factory status')).toContain(`Reopen ${box.github.pulls[0].url}`);
  });

  test('a stack that was squashed from the top down is followed', async () => {
    const items = { a: item(), b: item('a'), c: item('b'), d: item('c') };
    const box = await shop({ agent: { command: 'echo $SUPER_ITEM > api/v' }, ship: 'pr' }, items);
    await outcome(box, '--max-items 3');
    // gh drops a time's trailing zeros, and as text ".5Z" then comes after ".53Z".
    for (const [index, pull] of [...box.github.pulls].reverse().entries()) {
      box.github.squash(pull);
      pull.mergedAt = `2026-01-01T00:00:00.${470 + 30 * index}Z`;
    }
    expect(await outcome(box)).toBe('0 finished d:done');
    expect(parentOf(box, 'd')).toBe(mainOf(box));
  });

  test('from a fork, each item goes to the base branch of origin', async () => {
    const box = await shop({ agent, ship: 'pr' }, { a: item(), b: item('a') });
    box.git(API, 'remote', 'add', 'fork', box.github.copy('team/api', 'me/api'));
    box.git(API, 'config', 'remote.pushDefault', 'fork');
    expect(await outcome(box)).toBe('0 finished a:done b:done');
    expect(pullsOf(box)).toEqual([
      'me/api:factory/a -> team/api:main',
      'me/api:factory/b -> team/api:main',
    ]);
  });
});
