import type { Git } from '../git';
import type { Settings } from '../settings';
import { readRecord } from './record';
import type { PushTarget } from './target';

// What the local repo knows about a branch and its remotes, without using the network.

/** Counts the commits up to `commit` that the target lacked when we last saw it. */
export async function countUnpushed(
  git: Git,
  settings: Settings,
  target: PushTarget,
  commit: string,
): Promise<number> {
  const known = target.tracking && (await git.resolve(target.tracking));
  if (!known && (await findOtherHome(git, settings, target, commit))?.isInSync) return 0;
  const pushed = target.fetchesElsewhere ? readRecord(settings, target)?.commit : undefined;
  const others = [known || `--remotes=${target.remote}`, ...(pushed ? [pushed] : [])];
  return Number(
    await git.run(['rev-list', '--count', '--ignore-missing', commit, '--not', ...others]),
  );
}

/** A remote other than the push target that a branch belongs to. */
export interface OtherHome {
  remote: string;
  /** That remote has every commit of the branch. */
  isInSync: boolean;
  /** The branch is there under its own name. If not, it only started from a branch there. */
  hasItsName: boolean;
}

/**
 * Finds the remote that a branch may be private to. There is none if a setting names the target.
 */
export async function findOtherHome(
  git: Git,
  settings: Settings,
  { branch, remote: usual, isChosen }: PushTarget,
  commit: string,
): Promise<OtherHome | undefined> {
  if (isChosen) return undefined;
  const own = `refs/heads/${branch}`;
  const tipOf = async (remote: string, ref: string): Promise<string | undefined> => {
    const tracking = settings.trackingRef(remote, ref);
    return tracking && git.resolve(tracking);
  };
  const describe = async (remote: string, ref: string): Promise<OtherHome> => {
    const tip = await tipOf(remote, ref);
    return {
      remote,
      isInSync: !!tip && (await git.isAncestor(commit, tip)),
      hasItsName: ref === own,
    };
  };
  const upstream = settings.upstreamOf(branch);
  const tracked = upstream && ![usual, '.'].includes(upstream.remote) ? upstream : undefined;
  if (tracked?.ref === own) return describe(tracked.remote, own);
  // A branch that was pushed without -u tracks nothing, but shares commits with its copy there.
  for (const remote of settings.remotes.filter((name) => name !== usual)) {
    const tip = await tipOf(remote, own);
    const shared = tip && (await git.lookUp(['merge-base', commit, tip]));
    if (shared && (await git.run(['rev-list', '-1', shared, '--not', `--remotes=${usual}`])))
      return describe(remote, own);
  }
  return tracked && describe(tracked.remote, tracked.ref);
}
