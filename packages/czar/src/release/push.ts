import { SuperRepoError } from '@super-repo/core/errors';
import { nameOfTarget, planPush, type RemoteRefs, sendPush, sendTags } from '@super-repo/git';
import type { History } from '../history/history';
import type { Sending } from './job';
import { askRemote, commitOfTag, type Remote, type Survey } from './survey';

/** Plans the push of a commit that is still to be made. Throws if the remote would not take it. */
export async function planNewPush(
  { pusher, history }: Survey,
  { target, copies }: Remote,
  tag: string | null,
  willPush: boolean,
): Promise<Sending> {
  if (!target.ref.startsWith('refs/heads/'))
    throw new SuperRepoError(`The branch is pushed to ${target.ref}, which is no branch.`, {
      code: 'GIT_SETTINGS',
      hint: 'Release with --no-push, and push the tag once the commit has landed.',
    });
  // A release that stays here must still fit the remote, but has no gate to pass.
  const rules = willPush ? pusher.rules : { ...pusher.rules, allowSensitive: true };
  const branch = await planPush(
    { ...pusher, rules },
    {
      branch: target.branch,
      commit: history.tip,
      addsCommit: true,
      copies,
    },
  );
  if (branch?.obstacle) throw branch.obstacle;
  return { target, copies, branch, tags: tagsToPush(history, copies, tag) };
}

/** Plans what is left of the push of a commit that exists. Undefined if the remote has it all. */
export async function planRestOfPush(
  { pusher, git, history }: Survey,
  { target, copies }: Remote,
  commit: string,
  tag: string | null,
): Promise<Sending | undefined> {
  if (tag && copies.some((refs) => (commitOfTag(refs, tag) ?? commit) !== commit))
    throw new SuperRepoError(`The remote has the tag ${tag} at another commit.`, {
      code: 'VERSION_CONFLICT',
      hint: 'Someone else has released that version. Give up yours with --abandon.',
    });
  if (tag && isOnAll(copies, tag)) return undefined;
  const tags = tag ? tagsToPush(history, copies, tag) : [];
  const tips = copies.map((refs) => refs.get(target.ref));
  const all = async (test: (tip: string) => Promise<boolean>): Promise<boolean> => {
    for (const tip of tips)
      if (!tip || !(await git.resolve(tip)) || !(await test(tip))) return false;
    return true;
  };
  if (await all((tip) => git.isAncestor(commit, tip)))
    return tag ? { target, copies, branch: undefined, tags } : undefined;
  const isEnough = tips.every((tip) => !tip) || (await all((tip) => git.isAncestor(tip, commit)));
  const tip = isEnough ? commit : ((await git.resolve(`refs/heads/${target.branch}`)) ?? commit);
  const branch = await planPush(pusher, { branch: target.branch, commit: tip, copies });
  if (tag && branch?.obstacle?.code === 'REMOTE_AHEAD')
    throw new SuperRepoError(branch.obstacle.message, {
      code: branch.obstacle.code,
      hint: `Merge them with "git pull --no-rebase", which keeps ${tag} on the branch.`,
    });
  if (branch?.obstacle) throw branch.obstacle;
  return { target, copies, branch, tip, tags };
}

/** Pushes the branch and the tags, all or none. Gives their names. */
export async function push(
  { pusher }: Survey,
  { target, copies, branch, tip, tags }: Sending,
  commit: string,
): Promise<string[]> {
  const refs = tags.map((tag) => `refs/tags/${tag}`);
  const send = async (some: string[], isAtomic: boolean): Promise<SuperRepoError | undefined> =>
    branch &&
    (await sendPush(pusher, { ...branch, tags: some, isAtomic }, tip ?? commit, true)).error;
  let error = branch
    ? await send(refs, refs.length > 0)
    : await sendTags(pusher, target, refs, copies);
  // Some remotes cannot take both at once. Then the branch goes first,
  // so that no tag is ever on the remote without it.
  if (error?.code === 'UNSUPPORTED')
    error = (await send([], false)) ?? (await sendTags(pusher, target, refs, copies));
  // The connection may have been lost after the remote took the push.
  const now = error && !pusher.git.signal?.aborted && (await askRemote(pusher, target.branch));
  const hasArrived = (copy: RemoteRefs): boolean =>
    tags.every((tag) => commitOfTag(copy, tag)) && copy.get(target.ref) === (tip ?? commit);
  if (error && !(now && 'copies' in now && now.copies.every(hasArrived))) throw error;
  return [...(branch ? [nameOfTarget(target)] : []), ...tags];
}

/**
 * A push that was cut short may have arrived without git noting that, so the branch looks ahead.
 */
export async function notePushed(survey: Survey, commit: string): Promise<void> {
  const { git } = survey;
  const remote = await survey.askRemote();
  if (remote instanceof SuperRepoError) return;
  const { ref, tracking, fetchesElsewhere } = remote.target;
  const known = tracking && !fetchesElsewhere && (await git.resolve(tracking));
  if (
    known &&
    remote.copies.every((refs) => refs.get(ref) === commit) &&
    (await git.isAncestor(known, commit))
  )
    await git.attempt(['update-ref', '-m', 'update by push', tracking, commit, known]);
}

/** The tags of earlier releases that were made with --no-push go along. */
function tagsToPush(
  { tags }: History,
  copies: readonly RemoteRefs[],
  tag: string | null,
): string[] {
  const earlier = tags.filter(
    ({ name, isOurs }) => isOurs && name !== tag && !isOnAll(copies, name),
  );
  return [...earlier.map(({ name }) => name).reverse(), ...(tag ? [tag] : [])];
}

function isOnAll(copies: readonly RemoteRefs[], tag: string): boolean {
  return copies.every((refs) => commitOfTag(refs, tag));
}
