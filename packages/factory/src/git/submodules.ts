import { SuperRepoError } from '@super-repo/core/errors';
import {
  type Git,
  hasSubmodules,
  isPublished,
  type Submodule,
  submodulesOf,
} from '@super-repo/git';
import { restore, snapshot } from './worktrees';

/** Maps each submodule's path to a tree of its files, which the outer repo's snapshot omits. */
export type InnerTrees = Record<string, string>;

/** Lists the checked-out submodules, including nested ones. */
export async function allSubmodules(git: Git): Promise<Submodule[]> {
  const found: Submodule[] = [];
  for (const outer of hasSubmodules(git) ? await submodulesOf(git) : []) {
    found.push(outer);
    for (const inner of await allSubmodules(outer.git))
      found.push({ ...inner, path: `${outer.path}/${inner.path}` });
  }
  return found;
}

export async function snapshotSubmodules(git: Git): Promise<InnerTrees> {
  const trees: [string, string][] = [];
  for (const { path, git: inner } of await allSubmodules(git))
    trees.push([path, await snapshot(inner)]);
  return Object.fromEntries(trees);
}

export async function restoreSubmodules(git: Git, trees: InnerTrees): Promise<void> {
  for (const { path, git: inner } of await allSubmodules(git))
    if (trees[path]) await restore(inner, trees[path]);
}

/**
 * Throws if a submodule holds edits or unpublished commits, which would be lost when the worktree
 * is deleted. Moving a submodule to a published commit is fine.
 */
export async function refuseSubmoduleWork(git: Git, afterSetUp: InnerTrees = {}): Promise<void> {
  for (const { path, git: inner } of await allSubmodules(git)) {
    const tree = await snapshot(inner);
    let isClean =
      tree === afterSetUp[path] || tree === (await inner.run(['rev-parse', 'HEAD^{tree}']));
    const tips = await inner.run([
      'rev-list',
      '--no-walk',
      'HEAD',
      '--branches',
      '--glob=refs/stash*',
    ]);
    for (const tip of tips.split('\n')) isClean &&= await isPublished(inner, tip);
    if (!isClean) throw inSubmodule(path);
  }
}

export function inSubmodule(path: string): SuperRepoError {
  return new SuperRepoError(`${path} is a submodule, and changes inside it would not be shipped.`, {
    code: 'AGENT_FAILED',
  });
}
