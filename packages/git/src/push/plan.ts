import { redact, SuperRepoError } from '@super-repo/core/errors';
import type { Git } from '../git';
import { RemoteError, type RemoteRefs } from '../remote';
import type { Settings } from '../settings';
import { askTarget, askTip, isGone, type Pusher, pullCommandOf, sourceOf } from './ask';
import { countUnpushed, findOtherHome } from './history';
import { findRewritten } from './removed';
import {
  commandToChoose,
  commandToPush,
  nameOfTarget,
  type PushTarget,
  pushTargetIfAny,
  pushTargetOf,
} from './target';

export interface PushRequest {
  branch: string;
  /** The commit to push. Null if the branch has none yet. */
  commit: string | null;
  /** A new commit will be made on top of `commit` before the push. */
  addsCommit?: boolean;
  /** Ask the remote even if the user has to log in once for that, and again for the push. */
  mustAsk?: boolean | undefined;
  /** What the target holds, if the caller has asked already. */
  copies?: RemoteRefs[];
}

export interface PushPlan {
  target: PushTarget;
  /** How many commits the target lacks, counting one that is still to be made. */
  commits: number;
  /** The tags that go along because of `push.followTags`. */
  tags: string[];
  /**
   * Why the push cannot be made now, though the branch is fit to commit to: the remote is out of
   * reach, or has changed.
   */
  obstacle?: SuperRepoError | undefined;
  /** The commit at which the push must still find the remote's branch. */
  expected?: string | undefined;
  /** The remote must take the branch and the tags together, or none of them. */
  isAtomic?: boolean;
}

/**
 * Works out what pushing a branch would do, and asks the remote unless there is clearly nothing to
 * push. Gives undefined if there is nothing. Throws if the branch must not be pushed at all.
 */
export async function planPush(
  pusher: Pusher,
  request: PushRequest,
): Promise<PushPlan | undefined> {
  const { git, settings } = pusher;
  const { branch, commit, addsCommit = false } = request;
  const mayAssume = !addsCommit && !request.copies;
  if (mayAssume && (commit === null || (await isAllPushed(pusher, branch, commit))))
    return undefined;
  const target = pushTargetOf(settings, branch);
  const copies = request.copies ?? (await askTarget(pusher, target, request.mustAsk));
  const added = Number(addsCommit);
  if (copies instanceof SuperRepoError) {
    const unpushed = commit ? await countUnpushed(git, settings, target, commit) : 0;
    return { target, commits: added + unpushed, tags: [], obstacle: copies };
  }
  const plan: PushPlan = { target, commits: added, tags: [] };
  const lagging: string[] = [];
  for (const refs of copies) {
    const tip = refs.get(target.ref);
    const present = tip ? [tip] : branchTips(settings, target, refs);
    const lacking = added + (commit ? await git.countCommits(commit, present) : 0);
    plan.commits = Math.max(plan.commits, lacking);
    if (tip && lacking > 0) lagging.push(tip);
  }
  if (plan.commits === 0) return undefined;
  const [first = new Map<string, string>()] = copies;
  if (!first.has(target.ref) && !(await mayCreate(pusher, target, request, first)))
    return undefined;
  for (const tip of lagging) plan.obstacle ??= await findNewer(pusher, target, commit, tip);
  if (commit) plan.obstacle ??= await findRemoved(pusher, target, commit, copies);
  if (copies.length === 1) plan.expected = first.get(target.ref);
  if (commit && settings.isOn('push.followtags'))
    plan.tags = await tagsToFollow(git, commit, first);
  return plan;
}

async function isAllPushed(
  { git, settings }: Pusher,
  branch: string,
  commit: string,
): Promise<boolean> {
  const target = pushTargetIfAny(settings, branch);
  if (!target) return (await git.run(['rev-list', '-1', commit, '--not', '--remotes'])) === '';
  // One remote-tracking branch cannot speak for several URLs.
  return target.urls.length === 1 && (await countUnpushed(git, settings, target, commit)) === 0;
}

/**
 * The remote's branches. Where it has moved on since our last fetch, we only know the older tip.
 */
function branchTips(settings: Settings, target: PushTarget, refs: RemoteRefs): string[] {
  return [...refs].flatMap(([ref, id]) => {
    if (!ref.startsWith('refs/heads/')) return [];
    const tracking = !target.fetchesElsewhere && settings.trackingRef(target.remote, ref);
    return tracking ? [id, tracking] : [id];
  });
}

async function findNewer(
  pusher: Pusher,
  target: PushTarget,
  commit: string | null,
  tip: string,
): Promise<SuperRepoError | undefined> {
  const { git } = pusher;
  if (commit && (await git.resolve(tip)) && (await git.isAncestor(tip, commit))) return undefined;
  // Advise the remote's name where that gives the same commits. Only then does git know, and drop,
  // what a force-push has removed.
  const isSame = target.fetchesElsewhere && (await askTip(pusher, target)) === tip;
  const pull = pullCommandOf(pusher, target.branch, isSame ? target : sourceOf(target));
  const reason = `${nameOfTarget(target)} has commits that are not here`;
  return new RemoteError('push rejected', reason, {
    code: 'REMOTE_AHEAD',
    hint: `Run ${pull} first.`,
  });
}

async function findRemoved(
  pusher: Pusher,
  target: PushTarget,
  commit: string,
  copies: readonly RemoteRefs[],
): Promise<SuperRepoError | undefined> {
  const source = await findRewritten(pusher, target, commit, copies);
  if (!source) return undefined;
  const pull = pullCommandOf(pusher, target.branch, source);
  return new SuperRepoError(
    `a push would bring back commits that were removed from ${nameOfTarget(source)}`,
    {
      code: 'REMOTE_CHANGED',
      hint: `To keep them, run "${commandToPush(target)}" there. To drop them, run ${pull}.`,
    },
  );
}

/**
 * Decides whether to create a branch that the target lacks. Returns false if there is no need, and
 * throws if the user is unlikely to mean it.
 */
async function mayCreate(
  pusher: Pusher,
  target: PushTarget,
  { commit, addsCommit }: PushRequest,
  refs: RemoteRefs,
): Promise<boolean> {
  const { branch, remote } = target;
  const home = commit
    ? await findOtherHome(pusher.git, pusher.settings, target, commit)
    : undefined;
  if (home?.isInSync && !addsCommit) return false;
  if (home?.hasItsName) {
    const other = redact(home.remote);
    throw new SuperRepoError(`${branch} lives on ${other}, and ${remote} does not have it`, {
      code: 'WRONG_REMOTE',
      hint: `To push it to ${other}, run there: ${commandToChoose(branch, other)}\nTo publish it on ${remote}: ${commandToChoose(branch, remote)}`,
    });
  }
  const create = commandToPush(target);
  if (target.mustExist)
    throw new SuperRepoError(`git's remote.${remote}.push only updates branches that are there`, {
      code: 'GIT_SETTINGS',
      hint: `To create ${branch}, run "${create}" there.`,
    });
  // A deleted branch has usually been merged, and a push would bring it back.
  if (await isGone(pusher, target, refs))
    throw new SuperRepoError(`${nameOfTarget(target)} has been deleted`, {
      code: 'REMOTE_CHANGED',
      hint: `If it was merged, switch to another branch. To create it again, run "${create}" there.`,
    });
  return true;
}

/** The annotated tags that `commit` holds and the remote lacks. git would choose the same. */
async function tagsToFollow(git: Git, commit: string, refs: RemoteRefs): Promise<string[]> {
  const format = '--format=%(objecttype) %(refname)';
  const lines = await git.run(['for-each-ref', format, '--merged', commit, 'refs/tags']);
  return [...lines.matchAll(/^tag (.*)$/gm)].flatMap(([, ref = '']) => (refs.has(ref) ? [] : ref));
}
