import { expect, test } from 'vitest';
import { A, COMMIT, cloned, first, hook, outcome, refsOf, sh } from '../stack';

const JOURNAL = '.super/_state/commit.json';

/** An atomic commit is left unpushed on main. */
async function leftOver() {
  const box = await cloned({ a: {} });
  box.write({ '../remotes/a.git/hooks/pre-receive': hook('rm "$0"; exit 1'), [`${A}/f`]: '1' });
  expect(await outcome(box, "super commit --atomic -m 'fix: one'")).toBe('1 a:failed');
  return box;
}

function asVersion1(box) {
  const { unpushed } = JSON.parse(box.read(JOURNAL));
  box.write({ [JOURNAL]: { version: 1, unpushed: unpushed.map(({ commit, ...rest }) => rest) } });
}

const WIP_THEN_FEAT =
  'git commit -qm WIP --allow-empty; git switch -qc feat origin/main; echo 2 > g';

test.each([1, 2])(
  'an entry whose commit was given up is dropped with a note (version %i)',
  async (version) => {
    const box = await leftOver();
    await sh(box, A, `git reset -q --hard @{u}; ${WIP_THEN_FEAT}`);
    if (version === 1) asVersion1(box);
    expect(await first(box, 'super status')).toMatchObject({ unfinished: null });
    expect((await box.run(COMMIT)).stderr).toMatch(/a: .* is no longer on main, so it is dropped/);
    expect(refsOf(box, 'a')).toEqual({ main: 'chore: change files', feat: 'fix: x' });
    expect({ journalKept: box.exists(JOURNAL) }).toEqual({ journalKept: false });
  },
);

test.each([1, 2])(
  'only the recorded commit is pushed, and both plan and report say so (version %i)',
  async (version) => {
    const box = await leftOver();
    const commit = box.git(A, 'rev-parse', 'HEAD');
    await sh(box, A, WIP_THEN_FEAT);
    if (version === 1) asVersion1(box);
    const pushes = [{ branch: 'feat' }, { branch: 'main', commit, commits: 1 }];
    expect(await first(box, `${COMMIT} --dry-run`)).toMatchObject({ status: 'planned', pushes });
    expect(await first(box, 'super push --dry-run')).toMatchObject({ pushes: [pushes[1]] });
    expect(await first(box, COMMIT)).toMatchObject({
      status: 'pushed',
      detail: expect.stringContaining('from an earlier atomic commit: pushed 1 commit on main'),
      pushes,
    });
    expect(refsOf(box, 'a')).toEqual({ main: 'fix: one', feat: 'fix: x' });
  },
);

test('commits that go along with a new one are in the plan and the report', async () => {
  const box = await cloned({ a: {} });
  box.commit(A, { earlier: '' });
  box.write({ [`${A}/x`]: '' });
  expect(await box.out(`${COMMIT} --dry-run`)).toContain('1 file on main, with 1 earlier commit');
  expect(await box.out(COMMIT)).toContain('1 file, with 1 earlier commit');
});

test('a dry run of push asks the remotes, and fails where the push would', async () => {
  const box = await cloned();
  for (const name of ['a', 'b']) box.commit(`.super/${name}`, { mine: '' });
  box.remote('b', { theirs: '' });
  expect(await outcome(box, 'super push --dry-run')).toBe('1 a:planned b:failed c:skipped');
  expect(await outcome(box, 'super push')).toBe('1 a:pushed b:failed c:skipped');
});
