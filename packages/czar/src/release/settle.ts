import { SuperRepoError } from '@super-repo/core/errors';
import { readSettings } from '@super-repo/core/git';
import { stopOrphan } from '@super-repo/core/process';
import { commitOfDraft } from './commit';
import type { Journal, Progress } from './journal';
import { removeWorktree } from './publish';
import { askRemote, commitOfTag } from './survey';
import type { Host, Member } from './types';
import { describeUndo, type SetAside, undoDraft } from './undo';

/**
 * Brings the journal and the checkouts into line after a kill: each repo then has its release
 * commit, or none of its edits.
 */
export async function settle(
  host: Host,
  members: readonly Member[],
  journal: Journal,
): Promise<Map<string, SetAside>> {
  if (journal.data.child) await stopOrphan(journal.data.child);
  const undone = new Map<string, SetAside>();
  for (const member of members.filter(({ absence }) => !absence)) {
    const { name, git } = member;
    const progress = journal.of(name);
    if (!progress || progress.isDone) continue;
    await removeWorktree(git, journal, progress);
    const { draft, branch } = progress;
    if (draft) {
      const commit = await commitOfDraft(git, draft, branch);
      const setAside =
        !commit && (await git.resolve('HEAD')) === draft.head && (await undoDraft(git, draft));
      if (setAside) {
        undone.set(name, setAside);
        host.note(`${name}: the last run was cut short. ${describeUndo(setAside)}`);
      }
      journal.update(progress, { draft: undefined, commit });
    }
    // A rebase or a reset has taken the commit off the branch, so the repo starts again.
    const { commit } = progress;
    const isOnBranch =
      !commit ||
      (await git.attempt(['merge-base', '--is-ancestor', commit, `refs/heads/${branch}`])).code ===
        0;
    if (!isOnBranch && (await isPrivate(member, progress, journal))) {
      await deleteTag(member, progress);
      journal.update(progress, { commit: undefined });
    }
  }
  return undone;
}

/** Takes back a repo's commit and tag, if they have not left this machine. Says what it has done. */
export async function takeBack(
  member: Member,
  progress: Progress,
  journal: Journal,
): Promise<string> {
  const { git } = member;
  const { commit, tag, branch } = progress;
  if (!commit) return 'it was not changed';
  if (!(await isPrivate(member, progress, journal)))
    return `${tag ?? 'its commit'} stays, since others may have it`;
  await deleteTag(member, progress);
  const isTip =
    (await git.resolve('HEAD')) === commit &&
    (await git.run(['branch', '--show-current'])) === branch;
  // With --keep, git refuses to touch a file that has been edited since.
  const isUndone =
    isTip && (await git.attempt(['reset', '--quiet', '--keep', `${commit}^`])).code === 0;
  const ofCommit = `its commit ${commit.slice(0, 7)} ${isUndone ? 'is undone' : 'stays, since there is work on top of it'}`;
  return tag ? `${ofCommit}, and ${tag} is gone` : ofCommit;
}

/** Whether it is certain that neither the remote nor a registry has the release. */
async function isPrivate(
  member: Member,
  { commit = '', tag, branch, published }: Progress,
  journal: Journal,
): Promise<boolean> {
  const { git } = member;
  const { push, publish } = journal.data.request;
  const settings = await readSettings(git);
  // Without a push before it, a publish that was cut short leaves no trace here.
  if (published.length > 0 || (publish && !push)) return false;
  if (settings.remotes.length === 0) return true;
  const remote = await askRemote(member.pusher(settings), branch);
  if (remote instanceof SuperRepoError) return false;
  for (const refs of remote.copies) {
    const tip = refs.get(remote.target.ref);
    if (tag && commitOfTag(refs, tag) === commit) return false;
    if (
      tip &&
      (await git.resolve(tip)) &&
      (await git.resolve(commit)) &&
      (await git.isAncestor(commit, tip))
    )
      return false;
  }
  return true;
}

async function deleteTag({ git }: Member, { tag, commit }: Progress): Promise<void> {
  if (tag && (await git.resolve(`refs/tags/${tag}`)) === commit)
    await git.run(['tag', '--delete', '--', tag]);
}
