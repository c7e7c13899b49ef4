import { spawnSync } from 'node:child_process';
import { fakeClaude, lacksGh } from '@super-repo/testing';
import { describe, expect, test } from 'vitest';
import { BUMP, BUMPS, DONE, outcome, pullsOf, shop } from '../shop';

const API = '.super/api';
const ITEMS = { a: '', b: '', c: '' };

/** Runs the loop, which must end at its first item and leave all pending. Gives the reason. */
async function reasonOf(box) {
  const { reason, ...result } = await box.json('super factory run --json');
  expect(result).toMatchObject({ ok: false, outcome: 'error', items: [{ status: 'pending' }] });
  expect((await box.json('super factory status --json')).counts.pending).toBe(3);
  return reason;
}

test.each([
  [400, 'You have reached your specified API usage limits. Access returns on 1 January.'],
  [429, 'Your monthly cap is reached. You will regain access on 2027-01-01.'],
])(
  "a %i for the account's limit ends the run after one call, in its own words",
  async (status, message) => {
    const box = await shop({}, ITEMS);
    const requests = await fakeClaude(box, { status, message });
    expect(await reasonOf(box)).toContain(message);
    expect(requests).toHaveLength(1);
  },
);

async function expectFoundFirst(settings, breakIt, cause) {
  const box = await shop(settings, ITEMS);
  const requests = await fakeClaude(box, BUMPS, DONE);
  await breakIt(box);
  expect(await reasonOf(box)).toMatch(cause);
  expect(requests).toEqual([]);
}

const config = (key, value) => (box) => box.git(API, 'config', key, value);
const nothing = () => {};

test.each([
  [
    'a remote that is gone',
    { ship: 'push' },
    (box) => box.out('rm -rf ../remotes/web.git'),
    /web could not be shipped/,
  ],
  [
    'a remote that we may only read',
    { ship: 'push' },
    config('remote.origin.receivepack', 'echo denied >&2; false'),
    /denied/,
  ],
  [
    'a remote that has moved',
    { ship: 'push' },
    config('remote.origin.url', '/moved'),
    /the config says/,
  ],
  ['no git identity', {}, config('user.name', ''), /name and email/],
  [
    'a key that cannot sign',
    {},
    (box) => box.out('git config commit.gpgSign true; git config gpg.program false', { cwd: API }),
    /cannot sign/,
  ],
  [
    'a set-up program that is missing',
    { setup: 'no-such-manager install' },
    nothing,
    /no-such-manager/,
  ],
  [
    'a set-up without network',
    { setup: 'echo npm error code ENOTFOUND; false' },
    nothing,
    /ENOTFOUND/,
  ],
  [
    'a registry that is out of order',
    { setup: 'echo npm error code E503; false' },
    nothing,
    /E503/,
  ],
  [
    'a set-up that npm has no room for',
    { setup: 'echo npm error code ENOSPC; false' },
    nothing,
    /ENOSPC/,
  ],
  [
    "a check's program that is missing",
    { checks: 'no-such-runner --all' },
    nothing,
    /no-such-runner/,
  ],
])('%s is found before the first call', (_, ...rest) => expectFoundFirst(...rest));

const canMount = spawnSync('unshare', ['-Urm', 'mount', '-t', 'tmpfs', 'x', '/mnt']).status === 0;

test.runIf(canMount)('a full disk in the set-up ends the run, whatever it prints', async () => {
  const box = await shop({ setup: 'cat /dev/zero > big 2> /dev/null', agent: BUMP }, ITEMS);
  const onSmallDisk = 'mount -t tmpfs -o size=8m x .super/_state && super factory run --json';
  expect(
    await box.json(`mkdir -p .super/_state; unshare -Urm sh -c '${onSmallDisk}'`),
  ).toMatchObject({
    outcome: 'error',
    code: 'DISK_FULL',
    reason: expect.stringContaining('the disk is full'),
    items: [{ slug: 'a', status: 'pending' }],
  });
});

const SCARY = 'echo "ok 1 - retries on ENOSPC, ENOTFOUND and failed to write commit object"';
const inItemA = `case $PWD in */a/api) ${SCARY}; exit 1;; esac`;

test.each([
  { who: 'a commit hook', hook: 'pre-commit', code: 'COMMIT_REFUSED' },
  { who: 'a push hook', hook: 'pre-push', settings: { ship: 'push' }, code: 'PUSH_REJECTED' },
  { who: 'a set-up', settings: { setup: inItemA }, code: 'SET_UP_FAILED' },
  { who: 'a check', settings: { checks: inItemA }, code: 'CHECK_FAILED' },
])('$who that only prints the words of a fault fails its item alone', async (given) => {
  const box = await shop({ agent: BUMP, ...given.settings }, { a: '', b: '' });
  if (given.hook) box.write({ [`${API}/.git/hooks/${given.hook}`]: `#!/bin/sh\n${inItemA}` });
  expect(await box.json('super factory run --json --max-attempts 1')).toMatchObject({
    outcome: 'finished',
    items: [{ status: 'failed', code: given.code }, { status: 'done' }],
  });
});

test('a key that stops signing during the work ends the run', async () => {
  const lock = 'git -C api config commit.gpgSign true; git -C api config gpg.program false';
  const box = await shop({ agent: { command: `${BUMP.command}; ${lock}` } }, ITEMS);
  expect(await reasonOf(box)).toContain('gpg failed');
});

test('a remote that is lost during the work leaves the item pending, to be shipped later', async () => {
  const command = `${BUMP.command}; echo >> ~/runs; mv ~/../remotes/web.git ~/away`;
  const box = await shop({ ship: 'push', agent: { command } }, ITEMS);
  expect(await reasonOf(box)).toContain('The push of web failed');
  await box.out('mv ~/away ../remotes/web.git');
  expect(await outcome(box, 'a')).toBe('0 finished a:done');
  expect(box.read('../home/runs')).toBe('\n');
});

describe.skipIf(lacksGh)('with pull requests', () => {
  const withoutGh = async (box) => {
    await box.out(
      'mkdir ../few; ln -s $(command -v git) $(command -v sh) $(command -v node) ../few',
    );
    box.env.PATH = `${box.top}/bin:${box.top}/few`;
  };

  test.each([
    [
      'an expired token',
      (box) => Object.assign(box.env, { GH_TOKEN: 'old' }),
      /401.*gh auth login/,
    ],
    ['no login', (box) => delete box.env.GH_TOKEN, /not logged in|gh auth login/],
    [
      'a base branch that was renamed',
      (box) => box.git('../remotes/api.git', 'branch', '-m', 'main', 'trunk'),
      /has no branch main.*run ITEM/,
    ],
    ['no gh', withoutGh, /gh, which is not installed/],
  ])('%s is found before the first call', (_, ...rest) =>
    expectFoundFirst({ ship: 'pr' }, ...rest),
  );

  test('an item whose base is renamed while it is under way goes to the new one', async () => {
    const command = `${BUMP.command}; git -C ~/../remotes/api.git branch -m main trunk`;
    const box = await shop({ ship: 'pr', agent: { command } }, { bump: 'repos: [api]' });
    expect(await outcome(box)).toBe('0 finished bump:done');
    expect(pullsOf(box)).toEqual(['team/api:factory/bump -> team/api:trunk']);
  });

  test('onboard says that the login has expired', async () => {
    const box = await shop({ ship: 'pr', agent: BUMP });
    box.env.GH_TOKEN = 'old';
    expect(await box.out('super factory onboard')).toMatch(/Missing: .*gh auth login/);
  });

  test('a token that may not open pull requests ends the run; a refusal of one fails its item', async () => {
    const box = await shop({ ship: 'pr', agent: BUMP }, ITEMS);
    box.github.refusal = 'Resource not accessible by personal access token';
    expect(await reasonOf(box)).toContain('not accessible');
    box.github.refusal = 'Something went wrong while executing your query';
    expect(await reasonOf(box)).toContain('went wrong');
    box.github.refusal = 'Body is too long';
    expect(await outcome(box, 'a')).toBe('1 finished a:failed');
    expect(pullsOf(box)).toEqual([]);
  });
});
