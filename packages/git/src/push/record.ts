import type { Git } from '../git';
import type { Settings } from '../settings';
import { type PushTarget, pushTargetIfAny } from './target';

// git forgets that a branch was on a remote when it prunes the remote-tracking branch, unless the
// branch tracks it. We record that in the branch's own section of git's config, so that the record
// goes when the branch is deleted. The value is "1 REMOTE REF [COMMIT]", where 1 is the version.

const keyOf = (branch: string): string => `branch.${branch}.superrepopushed`;

/** Records that the branch has been on its target. `commit` is what we pushed, if we did. */
export async function recordPushed(git: Git, target: PushTarget, commit = ''): Promise<void> {
  // A URL may hold a password, and has no remote-tracking branches to prune.
  if (!target.tracking) return;
  const value = `1 ${target.remote} ${target.ref} ${commit}`.trim();
  await git.unstoppable().attempt(['config', keyOf(target.branch), value]);
}

export function readRecord(
  settings: Settings,
  target: PushTarget,
): { commit: string | undefined } | undefined {
  const [version, remote = '', ref, commit] = settings.get(keyOf(target.branch))?.split(' ') ?? [];
  if (version !== '1' || ref !== target.ref) return undefined;
  if (remote === target.remote) return { commit };
  // A remote that no longer exists may have been renamed to the target.
  return settings.remotes.includes(remote) ? undefined : { commit: undefined };
}

/** Call after a fetch has pruned these remote-tracking branches. */
export async function recordPruned(
  git: Git,
  settings: Settings,
  pruned: readonly string[],
): Promise<void> {
  const branches = await git.run(['for-each-ref', '--format=%(refname:lstrip=2)', 'refs/heads']);
  for (const branch of branches.split('\n').filter(Boolean)) {
    const target = pushTargetIfAny(settings, branch);
    if (target?.tracking && pruned.includes(target.tracking) && !readRecord(settings, target))
      await recordPushed(git, target);
  }
}
