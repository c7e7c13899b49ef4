import type { Git } from '../git';
import type { Settings } from '../settings';
import { countUnpushed, findOtherHome } from './history';
import { readRecord } from './record';
import { type PushTarget, pushTargetIfAny } from './target';

/** How a branch stands to the place that it is pushed to. */
export interface PushState {
  target: PushTarget;
  /** How many commits the target lacks. */
  ahead: number;
  /** The branch was there once, and has been deleted. */
  isGone: boolean;
}

/**
 * Answers from what the last fetch showed. `ahead` is git's count against the upstream. Gives
 * undefined if the branch would not be pushed.
 */
export async function pushStateOf(
  git: Git,
  settings: Settings,
  { branch, commit, ahead }: { branch: string; commit: string; ahead: number | null },
): Promise<PushState | undefined> {
  const target = pushTargetIfAny(settings, branch);
  if (!target) return undefined;
  if (target.isUpstream && !target.fetchesElsewhere && ahead !== null)
    return { target, ahead, isGone: false };
  const isThere =
    target.tracking !== undefined && (await git.resolve(target.tracking)) !== undefined;
  if (!isThere && (await findOtherHome(git, settings, target, commit))?.hasItsName)
    return undefined;
  const wasThere = target.isUpstream || readRecord(settings, target) !== undefined;
  return {
    target,
    ahead: await countUnpushed(git, settings, target, commit),
    isGone: !isThere && wasThere && !target.fetchesElsewhere,
  };
}
