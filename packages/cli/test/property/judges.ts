import type { Box } from '@super-repo/testing';
import { expect } from 'vitest';
import { REPOS } from './scenario';

// The rig checks every command for unreported pushes, lost work and half-done steps. These add what
// only plain git can say. Each runs the command itself.

/** What we refuse on purpose, though git would go ahead, for example by guessing an upstream. */
const CAUTIOUS =
  /overwrite your|merge commit|has no upstream$|uncommitted changes|submodule|the tag \w+ (has moved|is not)/;

/** Plain git pulls a copy of each repo. Both must end with the same files and the same history. */
export async function judgePull(box: Box, command: string) {
  await box.out('rm -rf ../copy; cp -a .super ../copy');
  const results = await box.json(`super ${command} --json`);
  for (const { name, status, detail = '' } of results) {
    const [ours, copy] = [`.super/${name}`, `../copy/${name}`];
    if (
      /pinned|back on|detached|no branch or tag|cannot (check out|return)|on no branch/.test(detail)
    )
      continue;
    // After a push to another URL, git's fork point is wrong and its rebase drops the user's
    // commits.
    if (box.read(`${copy}/.git/config`).includes('pushurl') && command.includes('--rebase'))
      continue;
    const flag = command.includes('--rebase') ? '--rebase' : '--ff-only';
    const plain = await box.run(`git pull -q ${flag} --no-recurse-submodules`, { cwd: copy });
    const said = `${name}: super says "${status} ${detail}", and git says "${plain.code} ${plain.stderr}"`;
    const isDone = status === 'updated' || status === 'up-to-date';
    if (plain.code === 0 && !CAUTIOUS.test(detail)) expect(isDone, said).toBe(true);
    if (plain.code === 0 && isDone) expect(history(box, ours), said).toEqual(history(box, copy));
    // git's rebase refuses a checkout with edits, even when it has nothing to do.
    if (plain.code !== 0 && !/cannot pull with rebase|no such ref was fetched/.test(plain.stderr))
      expect(isDone, said).toBe(false);
  }
}

const history = (box, folder) => box.git(folder, 'log', '--format=%s %T');

/** The real run pushes what its dry run has planned, and never more. */
export async function judgePush(box: Box, command: string) {
  const places = (results) =>
    results.flatMap(({ name, pushes = [] }) =>
      pushes
        .filter(({ commits }) => commits > 0)
        .map(({ urls, ref, commits, tags }) => `${name} ${urls} ${ref} ${commits} ${tags}`),
    );
  const planned = places(await box.json(`super ${command} --dry-run --json`));
  const before = await countRemoved(box);
  const results = await box.json(`super ${command} --json`);
  const made = places(results);
  if (results.some(({ status }) => status === 'failed'))
    expect(planned).toEqual(expect.arrayContaining(made));
  else expect(made).toEqual(planned);
  expect(await countRemoved(box), 'commits that were purged from main').toEqual(before);
  for (const name of REPOS) {
    const config = box.read(`.super/${name}/.git/config`);
    const leaked = box.git(
      `../remotes/${name}.git`,
      'for-each-ref',
      'refs/heads/private*',
      'refs/heads/me/private*',
    );
    if (!/pushDefault|pushRemote/.test(config)) expect(leaked).toBe('');
  }
}

/** Counts the commits that origin's main once had, and has no longer. */
function countRemoved(box: Box) {
  const count = (name) =>
    `git -C $R/${name}.git rev-list --count $(cut -d' ' -f2 $R/${name}.git/logs/refs/heads/main) --not main`;
  return box.out(REPOS.map(count).join('; '));
}

/** Plain git can get each locked commit and branch from the config's url. */
export async function judgeLock(box: Box) {
  if ((await box.run('super lock')).code !== 0) return;
  for (const [name, { commit, branch }] of Object.entries(
    JSON.parse(box.read('super.lock.json')).repos,
  ))
    await box.out(
      `rm -rf ../fresh; git clone -q --no-local ${branch ? `--branch ${branch}` : ''} $R/${name}.git ../fresh && git -C ../fresh checkout -q ${commit}`,
    );
}
