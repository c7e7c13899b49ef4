import { type Git, isSameRepo, type Settings, type Status, shortName } from '@super-repo/git';

export interface Comparison {
  /** The local ref that holds the upstream's commit. */
  ref: string;
  ahead: number;
  behind: number;
  /** How many of the commits ahead were once upstream, until a force-push removed them. */
  removed: number;
  /** If any were removed, the last of them. The branch's own commits come after it. */
  forkPoint?: string;
}

/** Compares the current branch with its upstream. If it has none, gives the reason instead. */
export async function compareWithUpstream(
  git: Git,
  settings: Settings,
  status: Status,
): Promise<Comparison | string> {
  const { branch, commit } = status;
  const upstream = settings.upstreamOf(branch ?? '');
  const ref =
    upstream?.remote === '.'
      ? upstream.ref
      : upstream && settings.trackingRef(upstream.remote, upstream.ref);
  if (!upstream || !ref)
    return settings.remotes.length === 0 ? 'no remote' : `${branch} has no upstream`;
  let { ahead, behind } = status;
  // git counts neither for a branch with no commit, nor for one that a fetch would leave out.
  if (ahead === null || behind === null) {
    const tip = await git.resolve(ref);
    if (!tip && commit) return `${branch} has no upstream: ${shortName(ref)} is gone`;
    ahead = commit && tip ? await git.countCommits(commit, [tip]) : 0;
    behind = tip ? await git.countCommits(tip, commit ? [commit] : []) : 0;
  }
  const forkPoint = ahead > 0 && (await findForkPoint(git, settings, upstream.remote, ref));
  if (!forkPoint) return { ref, ahead, behind, removed: 0 };
  const removed = await git.countCommits(forkPoint, [ref]);
  return { ref, ahead, behind, removed, ...(removed > 0 && { forkPoint }) };
}

/** Finds the last commit of the branch that has ever been upstream, as `git pull --rebase` does. */
async function findForkPoint(
  git: Git,
  settings: Settings,
  remote: string,
  ref: string,
): Promise<string | undefined> {
  const { code, stdout } = await git.attempt(['merge-base', '--fork-point', ref, 'HEAD']);
  if (code !== 0) return undefined;
  const commit = stdout.trim();
  if (settings.pushUrls(remote).some((url) => isSameRepo(url, settings.fetchUrl(remote))))
    return commit;
  // This remote pushes to another repo. git logs such a push as if the upstream had the commits,
  // and a rebase from there would drop the user's own work.
  const log = await git.run([
    'log',
    '--walk-reflogs',
    '--no-show-signature',
    '--format=%H %gs',
    ref,
    '--',
  ]);
  return log.includes(`${commit} update by push`) ? undefined : commit;
}
