import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { Git, gitDirOf, hasSubmodules, readStatus, submodulePointers } from '@super-repo/core/git';

// What no commit of the repo would hold must not be what makes its checks pass.

/** Ignored files, and all that is new in a submodule. A folder of nothing else is one entry, with a slash. */
export async function listUnshippable(git: Git, inSubmodule = false): Promise<string[]> {
  const filter = inSubmodule ? [] : ['--ignored', '--exclude-standard'];
  const found = (await git.run(['ls-files', '-z', '--others', '--directory', ...filter]))
    .split('\0')
    .filter(Boolean);
  for (const [path, inner] of await submodulesOf(git))
    for (const entry of await listUnshippable(inner, true)) found.push(`${path}/${entry}`);
  return found;
}

export async function removeUnshippable(git: Git, keep: readonly string[]): Promise<void> {
  const covers = (outer: string, inner: string): boolean =>
    outer.endsWith('/') && inner.startsWith(outer);
  const kept = new Set(keep);
  for (const path of await listUnshippable(git))
    if (!kept.has(path) && !keep.some((old) => covers(old, path) || covers(path, old)))
      rmSync(join(git.cwd, path), { recursive: true, force: true });
}

/** Throws if a change to `path` could not be committed. */
export async function refuseUnshippable(git: Git, path: string): Promise<void> {
  for (const [submodule] of await submodulesOf(git))
    if (path.startsWith(`${submodule}/`)) throw inSubmodule(submodule);
  if ((await git.lookUp(['check-ignore', '--quiet', '--', `./${path}`])) !== undefined)
    throw new SuperRepoError(`git ignores ${path}, so it would not be shipped.`);
}

export async function refuseSubmoduleWork(git: Git, start: string): Promise<void> {
  for (const [path, inner] of await submodulesOf(git)) {
    const { changes, commit } = await readStatus(inner, 'no');
    const isMoved = commit !== (await submodulePointers(git, start)).get(path);
    if (
      changes.length > 0 ||
      (isMoved && (await inner.run(['rev-list', '-1', 'HEAD', '--not', '--remotes'])))
    )
      throw inSubmodule(path);
  }
}

function inSubmodule(path: string): SuperRepoError {
  return new SuperRepoError(`${path} is a submodule, and changes inside it would not be shipped.`);
}

async function submodulesOf(git: Git): Promise<[string, Git][]> {
  const paths = hasSubmodules(git) ? [...(await submodulePointers(git, 'HEAD')).keys()] : [];
  return paths
    .filter((path) => gitDirOf(join(git.cwd, path)))
    .map((path) => [path, Git.at(join(git.cwd, path), git.signal)]);
}
