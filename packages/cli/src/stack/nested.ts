import { dirname } from 'node:path';
import { ancestors } from '@super-repo/core/files';
import type { Git } from '@super-repo/core/git';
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

/** The files that git would add in a repo. A repo inside it is none of them. */
export async function newFilesOf(git: Git): Promise<string[]> {
  const paths = await git.list(['ls-files', '-z', '--others', '--exclude-standard']);
  return paths.filter((path) => !path.endsWith('/'));
}
