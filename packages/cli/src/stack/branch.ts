import { SuperRepoError } from '@super-repo/core/errors';
import { type Git, parseDefaultBranch, type Settings, shortName } from '@super-repo/git';
import { SWITCH } from './checkout';
import type { Repo } from './stack';
import type { Work } from './work';

/** How to switch to a branch that exists. */
export interface FoundBranch {
  args: string[];
  target: string;
  /** The switch creates the local branch, from a remote's. */
  isNew: boolean;
}

/** Looks for a branch here, and then on the remotes. */
export async function findBranch(
  git: Git,
  settings: Settings,
  branch: string,
): Promise<FoundBranch | undefined> {
  const local = await git.resolve(`refs/heads/${branch}`);
  return local ? localBranch(branch, local) : findRemoteBranch(git, settings, branch);
}

export function localBranch(branch: string, target: string): FoundBranch {
  return { args: [...SWITCH, branch], target, isNew: false };
}

/**
 * Looks for a branch on `checkout.defaultRemote`, then on the main remote. Unless `usualOnly` is
 * set, it also takes the branch of any other remote, if just one has it.
 */
export async function findRemoteBranch(
  git: Git,
  settings: Settings,
  branch: string,
  usualOnly = false,
): Promise<FoundBranch | undefined> {
  const ref = `refs/heads/${branch}`;
  const found = new Map<string | undefined, FoundBranch>();
  for (const remote of settings.remotes) {
    const tracking = settings.trackingRef(remote, ref);
    const target = tracking && (await git.resolve(tracking));
    // git can only track a branch that a plain fetch keeps up to date.
    const track = settings.fetchedAs(remote, ref) ? '--track' : '--no-track';
    if (target)
      found.set(remote, {
        args: [...SWITCH, track, '--create', branch, tracking],
        target,
        isNew: true,
      });
  }
  const usual = found.get(settings.get('checkout.defaultremote')) ?? found.get(settings.mainRemote);
  if (usual || usualOnly) return usual;
  if (found.size > 1)
    throw new SuperRepoError(`${branch} is on ${[...found.keys()].join(' and ')}`, {
      code: 'WRONG_BRANCH',
      hint: 'Choose one with "git config checkout.defaultRemote NAME" there.',
    });
  return [...found.values()][0];
}

/** The main remote's default branch. It asks the remote only if the clone has not recorded it. */
export async function defaultBranchOf(
  repo: Repo,
  work: Work,
  settings: Settings,
): Promise<string | undefined> {
  const git = work.git(repo);
  const remote = settings.mainRemote;
  if (!remote) return undefined;
  const known = await git.lookUp(['symbolic-ref', '--quiet', `refs/remotes/${remote}/HEAD`]);
  if (known && (await git.resolve(known))) return shortName(known).slice(remote.length + 1);
  const args = ['ls-remote', '--symref', '--', remote, 'HEAD'];
  const url = settings.fetchUrl(remote);
  return parseDefaultBranch(await work.reach(repo, { git, args, url, settings }));
}
