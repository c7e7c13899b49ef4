import { describe, expect, test } from 'vitest';
import { A, COMMIT, configure, first, outcome, sh, stack, THEIRS } from '../stack';

/** The remote has the tags v1 and v2, and main is a commit further. */
function tagged(settings = {}) {
  const box = stack({ a: settings });
  for (const v of ['v1', 'v2', 'main']) {
    box.remote('a', { v });
    if (v !== 'main') box.git('../remotes/a.git', 'tag', '-am', v, v, 'main');
  }
  return box;
}

describe.each([
  { kind: 'tag', depth: undefined },
  { kind: 'tag', depth: 1 },
  { kind: 'commit id', depth: undefined },
  { kind: 'commit id', depth: 1 },
])('a $kind with depth $depth', ({ kind, depth }) => {
  const pin = (box, tag) =>
    configure(box, {
      branch: kind === 'tag' ? tag : box.git('../remotes/a.git', 'rev-parse', `${tag}^{}`),
    });

  test('is followed as the config changes, until it names a branch', async () => {
    const box = pin(tagged({ depth }), 'v1');
    const pull = async () => `${(await first(box, 'super pull')).status} ${box.read(`${A}/v`)}`;
    expect(await pull()).toBe('cloned v1');
    expect(await pull()).toBe('up-to-date v1');
    pin(box, 'v2');
    expect(await pull()).toBe('updated v2');
    configure(box, { branch: undefined });
    expect(await pull()).toBe('updated main');
    pin(box, 'v1');
    expect(await pull()).toBe('updated v1');
    expect(await box.out('super status')).toMatch(/^a .* pinned +clean$/m);
  });
});

async function pinned() {
  const box = tagged({ branch: 'v1' });
  await box.out('super pull');
  return box;
}

test('a pinned repo is locked, but not committed to or switched', async () => {
  const box = await pinned();
  expect(await outcome(box, 'super lock')).toBe('0 a:locked');
  for (const command of ['switch main', 'push', "commit --allow-empty -m 'fix: x'"])
    expect(await first(box, `super ${command}`)).toMatchObject({
      status: 'skipped',
      detail: expect.stringContaining('pinned to v1'),
    });
  await sh(box, A, 'git switch -qc mine; echo > x');
  expect(await first(box, COMMIT)).toMatchObject({
    status: 'failed',
    detail: 'it is pinned to v1',
  });
  expect(await first(box, 'super pull')).toMatchObject({
    status: 'skipped',
    detail: 'pinned to v1, but you have moved it to mine',
  });
});

test('a tag that has moved or gone on the remote is reported, and the advice works', async () => {
  const box = await pinned();
  box.git('../remotes/a.git', 'tag', '-f', 'v1', 'main');
  expect((await box.run('super status --fetch')).stdout).toContain('the tag v1 has moved');
  expect(await first(box, 'super pull')).toMatchObject({
    status: 'failed',
    hint: expect.stringContaining('git tag -d v1'),
  });
  expect(box.read(`${A}/v`)).toBe('v1');
  box.git(A, 'tag', '-d', 'v1');
  expect(await first(box, 'super pull')).toMatchObject({
    status: 'updated',
    detail: 'pinned to v1, which has moved',
  });
  box.git('../remotes/a.git', 'tag', '-d', 'v1');
  expect((await first(box, 'super pull')).detail).toBe('the tag v1 is not on origin');
});

test('a mistyped tag fails, and commits on the detached HEAD are not left behind', async () => {
  const box = await pinned();
  expect(await first(configure(box, { branch: 'v3' }), 'super pull')).toMatchObject({
    status: 'failed',
    detail: 'origin has no branch or tag v3',
  });
  box.commit(A, { mine: '' });
  expect((await first(configure(box, { branch: 'v2' }), 'super pull')).detail).toContain(
    'on no branch',
  );
});

test('a branch wins over a tag of its name, as it does for git clone', async () => {
  const box = tagged({ branch: 'v1' });
  await sh(box, THEIRS, 'git push -q ../../remotes/a.git main:refs/heads/v1');
  await box.out('super pull && super pull');
  expect(await first(box, 'super status')).toMatchObject({ branch: 'v1', pinned: null });
});

test('a plain clone of a tag follows the config too', async () => {
  const box = tagged({ branch: 'main' });
  box.git('.', 'clone', '-q', '--branch', 'v1', box.path('../remotes/a.git'), A);
  expect(await first(box, 'super pull')).toMatchObject({
    status: 'updated',
    detail: 'back on main',
  });
});

test('a pin that has not been fetched yet is still not committed to', async () => {
  const box = stack({ a: {} });
  await box.out('super pull');
  box.git('../remotes/a.git', 'tag', 'v1');
  configure(box, { branch: 'v1' }).write({ [`${A}/x`]: '' });
  expect((await first(box, COMMIT)).detail).toBe('it is pinned to v1');
});

test('status says when a repo is not at its pin', async () => {
  const box = tagged({ branch: 'v1' });
  await box.out('super pull');
  expect(await first(box, 'super status')).toMatchObject({ pinned: 'v1', atPin: true });
  configure(box, { branch: 'v2' });
  expect(await box.out('super status')).toMatch(/detached at \w+ +pinned; not at v2/);
});

test('a name that is no branch or tag fails the pull', async () => {
  const box = tagged();
  await box.out('super pull');
  expect(await first(configure(box, { branch: 'v9' }), 'super pull')).toMatchObject({
    status: 'failed',
    detail: 'origin has no branch or tag v9',
  });
});

test('a pin that is taken out of the config and put back is followed again', async () => {
  const box = tagged({ branch: 'v1' });
  await box.out(`super pull; git -C ${A} switch -q main`);
  await configure(box, { branch: undefined }).out('super pull');
  await configure(box, { branch: 'v1' }).out('super pull');
  expect(box.read(`${A}/v`)).toBe('v1');
});

test('switch leaves the commit that --locked fetched into a shallow clone', async () => {
  const box = stack({ a: { depth: 1 } });
  await box.out('super pull && super lock');
  for (const v of ['1', '2']) box.remote('a', { v });
  await box.out('rm -rf .super; super pull --locked');
  expect(await outcome(box, 'super switch main')).toBe('0 a:switched');
});

test('a move between two pins that is killed does not strand the repo', async () => {
  const box = stack({ a: { depth: 1, files: { '.gitattributes': 'v filter=x' } } });
  const [one, two] = ['1', '2', '3'].map(
    (v) => box.remote('a', { v }) && box.git(THEIRS, 'rev-parse', 'HEAD'),
  );
  await configure(box, { branch: one }).out('super pull');
  box.git(A, 'config', 'filter.x.smudge', 'puppet smudge mortal </dev/null; cat');
  const { puppets } = box;
  const run = configure(box, { branch: two }).start('super pull');
  await puppets.next('smudge');
  run.kill('SIGKILL');
  await run.done;
  box.git(A, 'config', '--unset', 'filter.x.smudge');
  expect(await outcome(box, 'super pull')).toBe('0 a:updated');
  expect(box.read(`${A}/v`)).toBe('2');
});

test('a dry run fetches no tag to learn of a pin', async () => {
  const box = stack({ a: {} });
  await box.out('super pull; git -C ../remotes/a.git tag v1');
  configure(box, { branch: 'v1' }).write({ [`${A}/x`]: '' });
  expect(await outcome(box, `${COMMIT} --dry-run`)).toBe('1 a:failed');
  expect(box.git(A, 'tag')).toBe('');
});
