import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { ancestors, isInside } from '@super-repo/core/files';
import { commonDirOf, gitDirOf, isSameRepo, readSettingsOfEach } from '@super-repo/git';
import { isLocalPath, type Repo, realPath, type Stack } from './stack';

/**
 * Throws if the user is in a worktree or a clone of one of the stack's repos, other than the
 * checkout that the stack uses. They would take it that a command acts on the files around them.
 */
export async function refuseOtherCheckout(stack: Stack): Promise<void> {
  if (stack.cwd === undefined) return;
  const tops = [...ancestors(realPath(stack.cwd))].filter((folder) => gitDirOf(folder));
  if (tops.length === 0) return;
  const places = new Map(stack.repos.map((repo) => [repo, realPath(repo.path)]));
  const own = new Set(places.values());
  for (const top of tops) {
    if (own.has(top)) return;
    // The repo that holds the config may also list itself, to be cloned inside.
    const isHome = isInside(top, realpathSync(stack.root));
    const repos = stack.repos.filter((repo) => !isHome || !isInside(top, places.get(repo) ?? ''));
    const twin = repos.length > 0 ? await findTwin(top, repos) : undefined;
    if (twin)
      throw new SuperRepoError(
        `You are in ${top}, another checkout of ${twin.name}. The stack's own is ${twin.path}.`,
        {
          code: 'WRONG_CHECKOUT',
          hint: `To work on these files, use git or czar. To change the stack, go to ${isHome ? twin.path : stack.root} first.`,
        },
      );
  }
}

/** Finds the repo of which the checkout at `top` is a worktree or a clone. */
async function findTwin(top: string, repos: readonly Repo[]): Promise<Repo | undefined> {
  const cloned = repos.filter(({ path }) => gitDirOf(path));
  const shared = commonDirIfAny(top);
  const worktree = shared && cloned.find(({ path }) => commonDirIfAny(path) === shared);
  if (worktree) return worktree;
  const [here = []] = await urlsOfEach([top]);
  const isHere = (url: string | undefined): boolean =>
    url !== undefined && here.some((each) => isSameRepo(each, plain(url, top)));
  const named = repos.find(({ url, path }) => isHere(url) || isHere(path));
  if (named) return named;
  const linked = cloned.filter((repo) => repo.linked);
  const urls = await urlsOfEach(linked.map(({ path }) => path));
  return linked.find((_, index) => urls[index]?.some((url) => url === top || isHere(url)));
}

async function urlsOfEach(folders: readonly string[]): Promise<string[][]> {
  return (await readSettingsOfEach(folders)).map((settings, index) =>
    settings.remotes
      .flatMap((name) => [...settings.all(`remote.${name}.url`), settings.fetchUrl(name)])
      .map((url) => plain(url, folders[index] ?? '')),
  );
}

/** A path may be relative to the checkout, lead through a link, or name the `.git` folder. */
function plain(url: string, checkout: string): string {
  return isLocalPath(url) ? realPath(resolve(checkout, url)).replace(/\/\.git$/, '') : url;
}

/** A worktree may have lost its repo. */
function commonDirIfAny(top: string): string | undefined {
  try {
    return commonDirOf(top);
  } catch {
    return undefined;
  }
}
