import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { setAside } from '@super-repo/core/files';
import { type Git, GitError, lastWords } from '@super-repo/git';
import { allSubmodules, inSubmodule } from './submodules';

// The checks must not pass because of files that cannot be committed, such as ignored ones.

/** Lists ignored files, in submodules too. A wholly ignored folder is one entry, ending in "/". */
export async function listIgnored(git: Git): Promise<string[]> {
  const found: string[][] = [];
  for (const { path, git: place } of [{ path: '', git }, ...(await allSubmodules(git))]) {
    const entries = await place.list([
      'ls-files',
      '-z',
      '--others',
      '--directory',
      '--ignored',
      '--exclude-standard',
    ]);
    found.push(entries.map((entry) => (path ? `${path}/${entry}` : entry)));
  }
  return found.flat();
}

/**
 * Deletes the ignored files that are not in `keep`, or moves them to the folder `aside` if given.
 * Returns whether there were any.
 */
export async function removeIgnored(
  git: Git,
  keep: readonly string[],
  aside?: string,
): Promise<boolean> {
  const covers = (outer: string, inner: string): boolean =>
    outer.endsWith('/') && inner.startsWith(outer);
  const kept = new Set(keep);
  const added = (await listIgnored(git)).filter(
    (path) => !kept.has(path) && !keep.some((old) => covers(old, path) || covers(path, old)),
  );
  // git may list both a folder and its contents. Handle only the folder.
  for (const path of added.filter(
    (each) => !added.some((other) => other !== each && covers(other, each)),
  )) {
    if (aside === undefined) rmSync(join(git.cwd, path), { recursive: true, force: true });
    else setAside(join(git.cwd, path), { folder: aside, name: path, by: 'move' });
  }
  return added.length > 0;
}

/** Throws if a change to one of the paths could not be committed. */
export async function refuseUnshippable(git: Git, ...paths: string[]): Promise<void> {
  for (const submodule of await allSubmodules(git))
    if (paths.some((path) => path.startsWith(`${submodule.path}/`)))
      throw inSubmodule(submodule.path);
  const input = paths.map((path) => `./${path}\0`).join('');
  const result = await git.attempt(['check-ignore', '-z', '--stdin'], { input });
  if (result.code > 1)
    throw new GitError(`git check-ignore failed: ${lastWords(result)}`, { code: 'GIT_FAILED' });
  const [ignored] = result.stdout.split('\0');
  if (ignored)
    throw new SuperRepoError(`git ignores ${ignored.slice(2)}, so it would not be shipped.`, {
      code: 'AGENT_FAILED',
    });
}
