import { redact, SuperRepoError } from '@super-repo/core/errors';
import {
  callRemote,
  commandToForce,
  Git,
  nameOfTarget,
  type Pusher,
  type PushTarget,
  planPush,
  pushTargetIfAny,
  pushTargetOf,
  type RemoteResult,
  readSettings,
  reasonOf,
  type Settings,
  sendPush,
} from '@super-repo/git';
import type { FactoryRepo } from '../factory';
import { gateRulesOf } from '../git/gate';
import { RunFault } from '../run-fault';
import type { ActiveItem } from '../work/active-item';
import { ownCommitsOf } from './own';

/** Pushes the item's branch to where git's settings say, and tells the user where that is. */
export async function pushItem(active: ActiveItem, repo: FactoryRepo, git: Git): Promise<void> {
  const { branch } = active;
  let last: RemoteResult | undefined;
  const pusher: Pusher = {
    git,
    settings: await readSettings(git),
    rules: { ...gateRulesOf(repo), isOwn: await ownCommitsOf(active, repo, git) },
    async reach(call) {
      last = await callRemote(call, active.gitOptions);
      return last;
    },
    pullCommand: 'git pull --rebase',
    forceCommand: commandToForce,
  };
  try {
    const target = targetOf(pusher.settings, branch);
    const commit = await git.run(['rev-parse', '--verify', `refs/heads/${branch}`]);
    const plan = await planPush(pusher, { branch, commit });
    if (!plan) return;
    active.say(`pushing ${repo.name} to ${nameOfTarget(target)}`);
    const { refs, submodules, error } = await sendPush(pusher, plan, commit, false);
    const along = [...refs.filter((ref) => ref !== target.ref), ...submodules];
    if (along.length > 0)
      active.run.emit({
        type: 'warning',
        text: `As git's settings ask, ${repo.name} also pushed ${along.join(', ')}.`,
      });
    if (error) throw error;
  } catch (error) {
    if (!(error instanceof SuperRepoError)) throw error;
    const reason = reasonOf(error).replace(/\.?$/, '.');
    // If neither a hook nor the remote has objected to the work, the login or the network is at fault.
    const isCutOff = last?.fault && last.fault !== 'rejected' && last.hooks !== 'failed';
    throw new (isCutOff ? RunFault : SuperRepoError)(`The push of ${repo.name} failed: ${reason}`, {
      code: error.code,
      hint: error.hint,
    });
  }
}

/** Where an item's branch is pushed. */
export function targetOf(settings: Settings, branch: string): PushTarget {
  const target = pushTargetOf(settings, branch);
  // A refspec such as HEAD:main would put work that nobody has reviewed on another branch.
  if (target.ref.endsWith(branch)) return target;
  throw new SuperRepoError(
    `git's remote.${target.remote}.push would send ${branch} to ${target.ref}`,
    { code: 'GIT_SETTINGS', hint: 'Change that setting, or push the branch yourself.' },
  );
}

/** Says where a branch goes in each of these repos, such as "api to origin, web to fork". */
export async function describeTargets(
  repos: readonly FactoryRepo[],
  branch: string,
): Promise<string> {
  const parts: string[] = [];
  for (const { name, path } of repos) {
    const target = pushTargetIfAny(await readSettings(Git.at(path)), branch);
    const isRenamed = target?.ref !== `refs/heads/${branch}`;
    const place = target && (isRenamed ? nameOfTarget(target) : redact(target.remote));
    parts.push(`${name} to ${place ?? 'no remote'}`);
  }
  return parts.join(', ');
}
