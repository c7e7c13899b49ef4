import { redact, SuperRepoError } from '@super-repo/core/errors';
import {
  Git,
  type GitOptions,
  isPinned,
  pushTargetIfAny,
  readSettings,
  refOfPin,
  sharedRemotes,
} from '@super-repo/git';
import { branchOf, type FactoryRepo } from '../factory';
import { Remote } from './remote';

/**
 * Finds the base branch and its commit. Work that will be pushed sets `remoteFirst` to start from
 * the remote's commit, so that the user's local commits are not pushed with it.
 */
export async function findBase(
  repo: FactoryRepo,
  remoteFirst: boolean,
): Promise<{ base: string; commit: string }> {
  const git = Git.at(repo.path);
  const base = await baseBranchOf(repo, remoteFirst);
  const pinned = await isPinned(git, repo.branch);
  const commit =
    base && (await (pinned ? git.resolve(refOfPin(base)) : resolveBranch(git, base, remoteFirst)));
  if (!commit)
    throw new SuperRepoError(
      `${repo.name} has no ${base ? `commit on ${base}` : 'branch'} to start from.`,
      {
        code: 'NO_SUCH_REF',
        hint: 'Set its "branch" in the config.',
      },
    );
  if (remoteFirst && !pinned) await refusePrivateBase(git, repo, base, commit);
  return { base, commit };
}

/** Finds a branch here or on the main remote. */
export async function resolveBranch(
  git: Git,
  branch: string,
  remoteFirst = false,
): Promise<string | undefined> {
  const settings = await readSettings(git);
  const ref = `refs/heads/${branch}`;
  const tracking = settings.trackingRef(
    settings.mainRemote ?? settings.remoteToFetch(branch) ?? '',
    ref,
  );
  const local = await git.resolve(ref);
  const remote = tracking && (await git.resolve(tracking));
  return remoteFirst ? (remote ?? local) : (local ?? remote);
}

/**
 * The config's branch, or else the main remote's default, or else the current one. If the clone has
 * not recorded that default, the remote is asked for it only with `mayAsk`.
 */
export async function baseBranchOf(
  { path, branch }: FactoryRepo,
  mayAsk: boolean,
): Promise<string> {
  if (branch !== undefined) return branch;
  const git = Git.at(path);
  const { mainRemote } = await readSettings(git);
  const prefix = `refs/remotes/${mainRemote ?? 'origin'}/`;
  const head = await git.lookUp(['symbolic-ref', '--quiet', `${prefix}HEAD`]);
  if (head) return head.slice(prefix.length);
  const asked = mayAsk && mainRemote && (await new Remote(git, mainRemote).defaultBranch());
  return asked || git.run(['branch', '--show-current']);
}

/** Brings the base's remote-tracking branch up to date, so that it shows what has been merged. */
export async function fetchBase(repo: FactoryRepo, options: GitOptions): Promise<void> {
  const git = Git.at(repo.path, options.signal);
  const settings = await readSettings(git);
  const base = await baseBranchOf(repo, true);
  const remote = settings.mainRemote ?? settings.remoteToFetch(base);
  const ref = `refs/heads/${base}`;
  if (remote) await new Remote(git, remote, options).fetch(ref, settings.trackingRef(remote, ref));
}

/** The gate would refuse work that starts from commits that are not public, so do not start it. */
async function refusePrivateBase(
  git: Git,
  repo: FactoryRepo,
  branch: string,
  commit: string,
): Promise<void> {
  const settings = await readSettings(git);
  const target = pushTargetIfAny(settings, branchOf('*'));
  if (!target) return;
  const open = [target.remote, ...sharedRemotes(settings)].map((name) => `--remotes=${name}`);
  if (await git.run(['rev-list', '-1', commit, '--not', ...open]))
    throw new SuperRepoError(
      `In ${repo.name}, ${branch} lives on another remote or only here, and the work would publish it on ${redact(target.remote)}.`,
      {
        code: 'WRONG_REMOTE',
        hint: 'Set git\'s remote.pushDefault there, or change its "branch" in the config. If it may be public, push it first.',
      },
    );
}
