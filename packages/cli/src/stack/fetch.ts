import {
  commonDirOf,
  parseRefs,
  type RemoteRefs,
  type RemoteResult,
  readSettings,
  recordPruned,
  remoteError,
  type Settings,
} from '@super-repo/git';
import { currentBranch, refuseMovedOrigin } from './checkout';
import type { Repo } from './stack';
import type { Work } from './work';

/** One remote of one repo. */
export interface Remote {
  repo: Repo;
  settings: Settings;
  name: string;
}

/**
 * Fetches from the current branch's remote, or else the main one. Does nothing if there is none.
 */
export async function fetchRepo(repo: Repo, work: Work): Promise<Settings> {
  const git = work.git(repo);
  const settings = await readSettings(git);
  refuseMovedOrigin(repo, settings);
  const branch = await currentBranch(git);
  const name = settings.remoteToFetch(branch);
  const upstream = branch === null ? undefined : settings.upstreamOf(branch);
  if (name)
    await fetchRemote(
      { repo, settings, name },
      work,
      upstream?.remote === name ? upstream.ref : undefined,
    );
  return settings;
}

/** Fetches as `git fetch` does. Also fetches `ref`, which a single-branch clone would leave out. */
export async function fetchRemote(remote: Remote, work: Work, ref?: string): Promise<void> {
  const { repo, settings, name } = remote;
  const git = work.git(repo).unstoppable();
  const flags = mayPrune(remote) ? ['--prune', '--no-prune-tags'] : [];
  const result = await attemptFetch(remote, work, flags, []);
  const pruned = [...result.stderr.matchAll(/^ - \[deleted\] .* -> (\S+)$/gm)].map(
    ([, short]) => `refs/remotes/${short}`,
  );
  if (pruned.length > 0) await recordPruned(git, settings, pruned);
  if (result.code !== 0) throw remoteError('fetch', result);
  const tracking = ref && !settings.fetchedAs(name, ref) && settings.trackingRef(name, ref);
  if (!tracking) return;
  if ((await listRemote(remote, work, [ref])).has(ref))
    await fetchRefs(remote, work, [`+${ref}:${tracking}`]);
  else if (await git.resolve(tracking)) {
    await recordPruned(git, settings, [tracking]);
    await git.run(['update-ref', '-d', tracking]);
  }
}

/** Fetches these refspecs or commits, and changes no ref that they do not name. */
export async function fetchRefs(
  remote: Remote,
  work: Work,
  refspecs: readonly string[],
): Promise<void> {
  const result = await attemptFetch(
    remote,
    work,
    ['--no-tags', '--no-prune', '--refmap='],
    refspecs,
  );
  if (result.code !== 0) throw remoteError('fetch', result);
}

/** Asks the remote for its refs of these kinds. If there are patterns, a ref must match one. */
export async function listRemote(
  { repo, settings, name }: Remote,
  work: Work,
  patterns: readonly string[] = [],
  kinds: readonly string[] = ['--heads', '--tags'],
): Promise<RemoteRefs> {
  const args = ['ls-remote', ...kinds, '--', name, ...patterns];
  const result = await work.reach(repo, {
    git: work.git(repo),
    args,
    url: settings.fetchUrl(name),
    settings,
  });
  if (result.code !== 0) throw remoteError(`reaching ${name}`, result);
  return parseRefs(result);
}

function attemptFetch(
  { repo, settings, name }: Remote,
  work: Work,
  flags: readonly string[],
  refspecs: readonly string[],
): Promise<RemoteResult> {
  work.step(repo, 'fetching');
  // Force a reflog: it is the only record of the commits that a force-push has removed. Skip git's
  // automatic gc, which would hold a connection, and which a merge runs anyway.
  const args = [
    '-c',
    'core.logAllRefUpdates=true',
    '-c',
    'fetch.output=full',
    'fetch',
    '--no-auto-gc',
    '--no-recurse-submodules',
    ...flags,
    '--',
    name,
    ...refspecs,
  ];
  // Worktrees of one repo share their refs, and two fetches would fight over them.
  return work.inTurn(commonDirOf(repo.path), () =>
    work.reach(repo, { git: work.git(repo), args, url: settings.fetchUrl(name), settings }),
  );
}

/** True if the user has no prune setting, and pruning can delete only remote-tracking branches. */
function mayPrune({ settings, name }: Remote): boolean {
  return (
    (settings.get(`remote.${name}.prune`) ?? settings.get('fetch.prune')) === undefined &&
    settings.all(`remote.${name}.fetch`).every((refspec) => /^\^|:refs\/remotes\//.test(refspec))
  );
}
