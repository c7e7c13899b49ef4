import { SuperRepoError } from '@super-repo/core/errors';
import { isBaseBranch, USUAL_BASES } from '../base';
import { passGate } from '../gate/gate';
import type { Git } from '../git';
import { hasHook } from '../hooks';
import { shortName } from '../refspec';
import type { RemoteRefs } from '../remote';
import { askTarget, canCheckItself, type Pusher } from './ask';
import { compareWithTip, type Replaced } from './behind';
import { mayCreate } from './create';
import { heldBy } from './held';
import { countUnpushed } from './history';
import { findRemoved } from './removed';
import { findRewrite } from './rewrite';
import { type PushTarget, pushTargetIfAny, pushTargetOf } from './target';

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
  /** git's status says that the branch is neither ahead of its upstream nor behind it. */
  isInSync?: boolean;
  /** The push may replace commits that the branch once had, unless it goes to a base branch. */
  mayReplace?: boolean | undefined;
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
  /** The commits that the push takes off the remote's branch. */
  replaces?: Replaced[];
  /** These commits and their ancestors are on the remote, or have passed the gate. */
  cleared: string[];
  /** Where the remote has this branch and its base branch. It tracks the files of these commits. */
  published: string[];
  /** The remote has not been asked: `expected` is where we last saw its branch. */
  isAssumed?: boolean;
}

/**
 * Works out what pushing a branch would do, and asks the remote unless there is clearly nothing to
 * push. Gives undefined if there is nothing. Throws if the branch must not be pushed at all, or
 * if its commits do not pass the gate.
 */
export async function planPush(
  pusher: Pusher,
  request: PushRequest,
): Promise<PushPlan | undefined> {
  const { git, settings } = pusher;
  const { branch, commit, addsCommit = false, mayReplace } = request;
  const mayAssume = !addsCommit && !mayReplace && !request.copies;
  if (mayAssume && (commit === null || (await isAllPushed(pusher, branch, commit))))
    return undefined;
  const target = pushTargetOf(settings, branch);
  const added = Number(addsCommit);
  const plan: PushPlan = { target, commits: added, tags: [], cleared: [], published: [] };
  if (commit && (await maySkipAsking(pusher, target, request)))
    return { ...plan, expected: commit, cleared: [commit], isAssumed: true };
  const copies = request.copies ?? (await askTarget(pusher, target, request.mustAsk));
  if (copies instanceof SuperRepoError) {
    const unpushed = commit ? await countUnpushed(git, settings, target, commit) : 0;
    return { ...plan, commits: added + unpushed, obstacle: copies };
  }
  const [first = new Map<string, string>()] = copies;
  if (copies.length === 1) plan.expected = first.get(target.ref);
  const bases = [pusher.rules.base, ...USUAL_BASES].map((name) => `refs/heads/${name}`);
  plan.published = [target.ref, ...bases].flatMap(
    (ref) => (copies.length === 1 && first.get(ref)) || [],
  );
  if (commit && settings.isOn('push.followtags'))
    plan.tags = await tagsToFollow(git, commit, first);
  if (commit && copies.every((refs) => refs.get(target.ref) === commit))
    return addsCommit ? { ...plan, cleared: [commit] } : undefined;
  const holdings: string[][] = [];
  for (const refs of copies) {
    const tip = refs.get(target.ref);
    const held = await heldBy(pusher, target, refs);
    holdings.push(held);
    const lacking = added + (commit ? await git.countCommits(commit, tip ? [tip] : held) : 0);
    plan.commits = Math.max(plan.commits, lacking);
    if (!tip) continue;
    const found = await compareWithTip(pusher, target, {
      commit,
      tip,
      isAhead: lacking > 0,
      mayReplace,
    });
    if (found instanceof SuperRepoError) plan.obstacle ??= found;
    else if (found.length > 0) plan.replaces = found;
  }
  if (plan.commits === 0 && !plan.replaces && !plan.obstacle) return undefined;
  if (!first.has(target.ref) && !(await mayCreate(pusher, target, request, first)))
    return undefined;
  if (!commit) return plan;
  const removed = plan.obstacle ? undefined : await findRemoved(pusher, target, commit, copies);
  if (removed) return { ...plan, obstacle: removed };
  // This comes before any other obstacle, whose advice may be to push with git.
  const tips = [commit, ...plan.tags];
  for (const held of holdings)
    await passGate(pusher, target, { tips, held, published: plan.published });
  // What only one of several URLs has is not cleared for the others.
  return { ...plan, cleared: [...tips, ...(holdings.length === 1 ? holdings.flat() : [])] };
}

/**
 * A new commit on a base branch that was in sync needs only one connection. Such a branch is not
 * deleted after a merge, and the push itself finds out if it has moved. A pre-push hook would run
 * before that.
 */
async function maySkipAsking(
  pusher: Pusher,
  target: PushTarget,
  { addsCommit, mustAsk, copies, isInSync }: PushRequest,
): Promise<boolean> {
  const { git, settings } = pusher;
  if (!addsCommit || mustAsk || copies || !isInSync || !target.isUpstream) return false;
  return (
    canCheckItself(settings, target) &&
    (await isBaseBranch(git, settings, shortName(target.ref))) &&
    !(await hasHook(git, ['pre-push'], settings))
  );
}

async function isAllPushed(
  { git, settings }: Pusher,
  branch: string,
  commit: string,
): Promise<boolean> {
  const target = pushTargetIfAny(settings, branch);
  if (!target) return (await git.run(['rev-list', '-1', commit, '--not', '--remotes'])) === '';
  // One remote-tracking branch cannot speak for several URLs.
  if (target.urls.length > 1 || (await countUnpushed(git, settings, target, commit)) > 0)
    return false;
  // A rebase may only have dropped commits.
  const rewrite =
    target.tracking && (await findRewrite(git, { branch, commit, tip: target.tracking }));
  return !rewrite || rewrite.isReset;
}

/** The annotated tags that `commit` holds and the remote lacks. git would choose the same. */
async function tagsToFollow(git: Git, commit: string, refs: RemoteRefs): Promise<string[]> {
  const format = '--format=%(objecttype) %(refname)';
  const lines = await git.run(['for-each-ref', format, '--merged', commit, 'refs/tags']);
  return [...lines.matchAll(/^tag (.*)$/gm)].flatMap(([, ref = '']) => (refs.has(ref) ? [] : ref));
}
