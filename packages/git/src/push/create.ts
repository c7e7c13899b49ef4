import { redact, SuperRepoError } from '@super-repo/core/errors';
import type { RemoteRefs } from '../remote';
import { isGone, type Pusher } from './ask';
import { findOtherHome } from './history';
import { commandToChoose, commandToPush, nameOfTarget, type PushTarget } from './target';

/**
 * Decides whether to create a branch that the target lacks. Returns false if there is no need, and
 * throws if the user is unlikely to mean it.
 */
export async function mayCreate(
  pusher: Pusher,
  target: PushTarget,
  { commit, addsCommit }: { commit: string | null; addsCommit?: boolean },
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
      hint: `To push it to ${other}, run there: ${commandToChoose(branch, other)}\nTo publish it on ${remote}, pass --allow-sensitive after: ${commandToChoose(branch, remote)}`,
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
