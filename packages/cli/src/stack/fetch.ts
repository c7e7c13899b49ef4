import { commonDirOf, lastWords } from '@super-repo/core/git';
import { readSettings, refuseMovedOrigin, type Settings } from './checkout';
import type { Repo } from './stack';
import type { Work } from './work';

/**
 * Fetches from the current branch's remote, or from the remote and commit given in `what`. Does
 * nothing if the repo has no remote.
 */
export async function fetchRepo(
  repo: Repo,
  work: Work,
  what: readonly string[] = [],
): Promise<Settings> {
  const git = work.git(repo);
  const settings = await readSettings(git);
  refuseMovedOrigin(repo, settings);
  const [anyUrl] = settings.remotes.values();
  const url = settings.remotes.get('origin') ?? anyUrl;
  if (url === undefined) return settings;
  work.step(repo, 'fetching');
  // Skip git's automatic gc: it would hold one of the host's connection slots, and the merge that
  // follows new commits runs it anyway.
  const args = [
    'fetch',
    '--no-auto-gc',
    '--no-recurse-submodules',
    ...(settings.mayPrune ? ['--prune', '--no-prune-tags'] : []),
    ...what,
  ];
  // Worktrees of one repo share their refs, and two fetches would fight over them.
  const result = await work.inTurn(commonDirOf(repo.path), () =>
    work.reach(repo, url, (options) => git.attempt(args, options)),
  );
  if (result.code !== 0) throw work.remoteError('fetch', result, lastWords(result));
  return settings;
}
