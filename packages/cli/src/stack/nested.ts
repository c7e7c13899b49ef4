import { dirname, join } from 'node:path';
import { ancestors, isInside } from '@super-repo/core/files';
import { commonDirOf, Git, gitDirOf, trackedRepos } from '@super-repo/git';
import { addIgnoreRule, spellPath } from './paths';
import type { Repo, Stack } from './stack';

const outerRepos = new WeakMap<readonly Repo[], Map<Repo, Repo>>();

/** Maps each repo that lies inside another to the closest one around it. */
export function outerReposOf({ repos }: Pick<Stack, 'repos'>): ReadonlyMap<Repo, Repo> {
  let found = outerRepos.get(repos);
  if (found) return found;
  found = new Map();
  const byPath = new Map(repos.map((repo) => [repo.path, repo]));
  for (const repo of repos) {
    const outer = [...ancestors(dirname(repo.path))].map((path) => byPath.get(path)).find(Boolean);
    if (outer) found.set(repo, outer);
  }
  outerRepos.set(repos, found);
  return found;
}

/**
 * Says which repos must wait for the one around them, by name, before they are changed. One that is
 * not cloned needs its folder from the outer one. If the outer one tracks it, as a submodule for
 * example, then even "git add" out there locks its index, and git fails on a locked index.
 */
export async function outerFirst(stack: Stack): Promise<Map<string, string[]>> {
  const tracked = new Map<Repo, string[]>();
  for (const outer of new Set(outerReposOf(stack).values()))
    if (gitDirOf(outer.path)) tracked.set(outer, await trackedRepos(Git.at(outer.path)));
  const waiting = [...outerReposOf(stack)].filter(
    ([inner, outer]) =>
      !gitDirOf(inner.path) ||
      tracked.get(outer)?.some((path) => isInside(join(outer.path, path), inner.path)),
  );
  return new Map(waiting.map(([inner, outer]) => [inner.name, [outer.name]]));
}

/**
 * The repos inside a repo, as git's status names them. One that is linked by its `path` may be a
 * submodule, whose moves are committed, so it counts only while it is untracked.
 */
export function innerFoldersOf(stack: Stack, repo: Repo): string[] {
  return [...outerReposOf(stack)].flatMap(([inner, outer]) => {
    if (outer !== repo) return [];
    const path = spellPath(repo.path, inner.path);
    return inner.dir === undefined ? [`${path}/`] : [`${path}/`, path];
  });
}

/**
 * Has git ignore each clone that lies in another checkout, so that "git add" there never stages it.
 * The rule goes into the outer one's .git/info/exclude, which is not committed.
 */
export async function hideClones(stack: Stack): Promise<void> {
  const inside = new Map<string, string[]>();
  for (const repo of stack.repos) {
    const isNested = repo.dir !== undefined || (!repo.linked && outerReposOf(stack).has(repo));
    const top =
      isNested && gitDirOf(repo.path) && [...ancestors(dirname(repo.path))].find(gitDirOf);
    if (top) inside.set(top, [...(inside.get(top) ?? []), spellPath(top, repo.path)]);
  }
  for (const [top, paths] of inside) {
    const input = paths.map((path) => `./${path}/\0`).join('');
    const { stdout } = await Git.at(top).attempt(['check-ignore', '-z', '--stdin'], { input });
    const ignored = new Set(stdout.split('\0'));
    for (const path of paths.filter((each) => !ignored.has(`./${each}/`)))
      addIgnoreRule(join(commonDirOf(top), 'info', 'exclude'), `/${path}`);
  }
}

/** The files that git would add in a repo. A repo inside it is none of them. */
export async function newFilesOf(git: Git): Promise<string[]> {
  const paths = await git.list(['ls-files', '-z', '--others', '--exclude-standard']);
  return paths.filter((path) => !path.endsWith('/'));
}
