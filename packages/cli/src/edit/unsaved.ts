import { isInside } from '@super-repo/core/files';
import { count } from '@super-repo/core/terminal';
import {
  Git,
  gitDirOf,
  hasSubmodules,
  hiddenEdits,
  operationIn,
  readStatus,
  submodulesOf,
} from '@super-repo/git';
import type { Repo, Stack } from '../stack/stack';

/** Says what a checkout holds that is on no remote, and would be lost with its folder. */
export async function describeUnsaved({ repos }: Stack, repo: Repo): Promise<string[]> {
  if (!gitDirOf(repo.path)) return [];
  const inner = repos.filter(
    (each) => each !== repo && isInside(repo.path, each.path) && gitDirOf(each.path),
  );
  return [
    ...(await unsavedIn(Git.at(repo.path))),
    ...inner.map(({ name }) => `the checkout of ${name}`),
  ];
}

async function unsavedIn(git: Git): Promise<string[]> {
  const { changes } = await readStatus(git);
  const untracked = changes.filter(({ unstaged }) => unstaged === '?').length;
  const lines = async (...args: string[]): Promise<number> =>
    (await git.run(args)).split('\n').filter(Boolean).length;
  const amounts: [number, string][] = [
    [changes.length - untracked, 'changed file'],
    [untracked, 'untracked file'],
    [(await hiddenEdits(git)).length, 'hidden edit'],
    // --all takes in the tags, and the HEAD of each worktree.
    [
      await lines('rev-list', '--exclude=refs/stash', '--all', '--not', '--remotes'),
      'unpushed commit',
    ],
    [await lines('stash', 'list'), 'stashed change'],
    [(await lines('worktree', 'list')) - 1, 'other worktree'],
  ];
  const found = amounts
    .filter(([amount]) => amount > 0)
    .map(([amount, noun]) => count(amount, noun));
  const operation = operationIn(await git.gitDir());
  if (operation) found.push(`an unfinished ${operation}`);
  for (const { path, git: inner } of hasSubmodules(git) ? await submodulesOf(git) : [])
    for (const each of await unsavedIn(inner)) found.push(`${each} in ${path}`);
  return found;
}
