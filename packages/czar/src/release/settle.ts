import { SuperRepoError } from '@super-repo/core/errors';
import { stopOrphan } from '@super-repo/core/orphan';
import { type Git, listSome, readSettings } from '@super-repo/git';
import { commitOfDraft } from './commit';
import type { Journal, Progress } from './journal';
import { askRemote, commitOfTag } from './survey';
import type { Host, Member } from './types';
import { applyUndo, describeSetAside, findUndo } from './undo';
import { removeWorktree } from './worktree';

/**
 * Brings the journal and the checkouts into line after a kill: each repo then has its release
 * commit, or none of its edits. It asks before it resets a file that may hold the user's work, and
 * returns false if the answer is no.
 */
export async function settle(
  host: Host,
  members: readonly Member[],
  journal: Journal,
  confirm: (question: string) => Promise<boolean>,
): Promise<boolean> {
  await stopOrphan(journal.data.child);
  for (const member of members.filter(({ absence }) => !absence)) {
    const { name, git } = member;
    const progress = journal.of(name);
    if (!progress || progress.isDone) continue;
    await removeWorktree(git, journal, progress);
    const { draft, branch } = progress;
    const made = draft && (await commitOfDraft(git, draft, branch));
    if (draft && !made) {
      const undo = await findUndo(git, draft);
      const question = `The last run was cut short in ${name}. Undo the changes to ${listSome(undo.doubtful)}, and keep copies?`;
      if (undo.doubtful.length > 0 && !(await confirm(question))) return false;
      const setAside = await applyUndo(git, undo);
      if (setAside)
        host.note(`The last run was cut short in ${name}. ${describeSetAside(setAside)}`);
      // Only after `prepare` can a file be one that the release has nothing to do with.
      if (draft.running === 'prepare') progress.setAside = setAside ?? progress.setAside;
    }
    if (draft) journal.update(progress, { draft: undefined, commit: made });
    // A rebase or a reset has taken the commit off the branch, so the repo starts again.
    const { commit } = progress;
    const isOnBranch =
      !commit ||
      (await git.attempt(['merge-base', '--is-ancestor', commit, `refs/heads/${branch}`])).code ===
        0;
    if (!isOnBranch && (await isPrivate(member, progress, journal))) {
      await dropRebased(member, progress, journal);
      await deleteTag(member, progress);
      journal.update(progress, { commit: undefined });
    }
  }
  return true;
}

/**
 * Takes back a repo's commit and tag, if they have not left this machine. Says what it has done.
 */
export async function takeBack(
  member: Member,
  progress: Progress,
  journal: Journal,
): Promise<string> {
  const { git } = member;
  const { commit, tag, branch } = progress;
  if (!commit) return 'it had no commit yet';
  if (!(await isPrivate(member, progress, journal)))
    return `${tag ?? 'its commit'} stays, since others may have it`;
  await deleteTag(member, progress);
  const isUndone = await dropTip(git, branch, commit);
  const ofCommit = `its commit ${commit.slice(0, 7)} ${isUndone ? 'is undone' : 'stays, since there is work on top of it'}`;
  return tag ? `${ofCommit}, and ${tag} is gone` : ofCommit;
}

/**
 * A rebased copy of the release's commit has notes, and maybe a version, that miss newer commits.
 */
async function dropRebased(member: Member, progress: Progress, journal: Journal): Promise<void> {
  const { git } = member;
  const range = `${progress.commit}...refs/heads/${progress.branch}`;
  // git marks a commit with "=" if the other side has one with the same changes.
  const { stdout } = await git.attempt([
    'rev-list',
    '-1',
    '--topo-order',
    '--cherry-mark',
    '--right-only',
    range,
    '--',
  ]);
  const [, copy] = /^=(\w+)/.exec(stdout) ?? [];
  if (copy && (await isPrivate(member, { ...progress, commit: copy }, journal)))
    await dropTip(git, progress.branch, copy);
}

/** Takes a commit off the branch, if it is checked out and nothing has come after it. */
async function dropTip(git: Git, branch: string, commit: string): Promise<boolean> {
  const isTip =
    (await git.resolve('HEAD')) === commit &&
    (await git.run(['branch', '--show-current'])) === branch;
  // With --keep, git refuses to touch a file that has been edited since.
  return isTip && (await git.attempt(['reset', '--quiet', '--keep', `${commit}^`])).code === 0;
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
