import { asText } from '@super-repo/core/files';
import type { Git } from '@super-repo/git';
import { ancestorsWithin, entryAt } from '@super-repo/git/checkout';

/**
 * Finds an untracked or ignored file that writing `paths` would replace. A rebase, or a merge into
 * a branch with no commit, replaces an ignored file without a word.
 */
export async function findFileInTheWay(
  git: Git,
  paths: readonly string[],
  tracked: ReadonlySet<string>,
): Promise<string | undefined> {
  for (const path of paths.filter((each) => !tracked.has(each))) {
    for (const place of [...ancestorsWithin(path), path]) {
      const stats = entryAt(git.cwd, place);
      if (!stats || tracked.has(place)) break;
      if (!stats.isDirectory()) return place;
      if (place === path && (await holdsUntrackedFiles(git, path))) return place;
    }
  }
  return undefined;
}

/** A folder that is a repo of its own does not count: git takes it over as a submodule. */
async function holdsUntrackedFiles(git: Git, folder: string): Promise<boolean> {
  // A name that is not UTF-8 cannot be passed as an argument, so list the whole repo for it.
  const scope = asText(folder) === folder ? folder : '.';
  const found = await git.list(['--literal-pathspecs', 'ls-files', '-z', '--others', '--', scope]);
  return found.some((path) => path.startsWith(`${folder}/`) && path !== `${folder}/`);
}
