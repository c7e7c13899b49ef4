import { SuperRepoError } from '@super-repo/core/errors';
import {
  callRemote,
  Git,
  hostOf,
  nameOfTarget,
  type Pusher,
  planPush,
  pushTargetIfAny,
  pushTargetOf,
  readSettings,
  redact,
  sendPush,
  shortName,
} from '@super-repo/core/git';
import type { FactoryRepo } from '../factory';
import type { ActiveItem } from '../work/active-item';

/** Pushes the item's branch to where git's settings say, and tells the user where that is. */
export async function pushItem(active: ActiveItem, repo: FactoryRepo, git: Git): Promise<void> {
  const { branch } = active;
  const pusher: Pusher = {
    git,
    settings: await readSettings(git),
    reach: (call) => callRemote(call, active.gitOptions),
    pullCommand: 'git pull --rebase',
  };
  try {
    const target = pushTargetOf(pusher.settings, branch);
    // A refspec such as HEAD:main would put work that nobody has reviewed on another branch.
    if (!target.ref.endsWith(branch))
      throw new SuperRepoError(
        `git's remote.${target.remote}.push would send ${branch} to ${target.ref}`,
        {
          hint: 'Change that setting, or push the branch yourself.',
        },
      );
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
    const reason = error.message.replace(/^push (failed|rejected): /, '').replace(/\.?$/, '.');
    throw new SuperRepoError(`The push of ${repo.name} failed: ${reason}`, { hint: error.hint });
  }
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

/**
 * The pushed branch's name on its remote. On a fork, gh also needs the name of the fork's owner.
 */
export async function headOf(
  git: Git,
  branch: string,
): Promise<{ name: string; owner: string | undefined }> {
  const settings = await readSettings(git);
  const {
    ref,
    urls: [url = ''],
  } = pushTargetOf(settings, branch);
  const ownerOf = (place: string): string | undefined =>
    hostOf(place) && /[:/]([\w.-]+)\/[\w.-]+\/?$/.exec(place)?.[1];
  const isFork = ownerOf(url) !== ownerOf(settings.fetchUrl(settings.mainRemote ?? url));
  return { name: shortName(ref), owner: isFork ? ownerOf(url) : undefined };
}
