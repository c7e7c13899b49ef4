import { SuperRepoError } from '@super-repo/core/errors';
import { quoteWords } from '@super-repo/core/process';
import { type Git, isCommitId, refOfPin, type Settings, shortName } from '@super-repo/git';
import { currentBranch } from './checkout';
import { fetchRefs, listRemote, type Remote } from './fetch';
import type { Repo } from './stack';
import type { Work } from './work';

/** A `branch` setting that names a tag or a commit, and the commit that it stands for. */
export interface Pin {
  name: string;
  commit: string;
}

export function describePin(name: string): string {
  return `pinned to ${isCommitId(name) ? name.slice(0, 7) : shortName(name)}`;
}

/**
 * Finds the commit that the config pins a repo to, and fetches it if needed. Gives undefined if the
 * repo is not pinned. Throws if the name is unknown, or if the remote has moved or deleted the tag.
 */
export async function findPin(
  repo: Repo,
  work: Work,
  settings: Settings,
): Promise<Pin | undefined> {
  const { branch: name } = repo;
  if (name === undefined) return undefined;
  const git = work.git(repo);
  const remote = settings.mainRemote ? { repo, settings, name: settings.mainRemote } : undefined;
  const ref = refOfPin(name);
  if (isCommitId(name)) return { name, commit: await obtainCommit(repo, work, remote, name) };
  const branch = `refs/heads/${name}`;
  const known = remote && settings.trackingRef(remote.name, branch);
  if (await git.resolve(known ?? branch)) return undefined;
  const local = await git.resolve(ref);
  if (!remote) return local ? { name, commit: local } : undefined;
  const refs = await listRemote(remote, work, [branch, ref, `${ref}^{}`]);
  const commit = refs.get(`${ref}^{}`) ?? refs.get(ref);
  if (refs.has(branch)) return undefined;
  if (!commit && !local) {
    if (await isKnownBranch(git, name)) return undefined;
    throw new SuperRepoError(`${remote.name} has no branch or tag ${name}`, {
      code: 'NO_SUCH_REF',
      hint: 'Check its "branch" in the config. A commit id must be given in full.',
    });
  }
  const tag = shortName(ref);
  if (!commit)
    throw new SuperRepoError(`the tag ${tag} is not on ${remote.name}`, {
      code: 'NO_SUCH_REF',
      hint: 'Push the tag, or change "branch" in the config.',
    });
  if (local && local !== commit)
    throw new SuperRepoError(
      `the tag ${tag} has moved on ${remote.name}, from ${local.slice(0, 7)} to ${commit.slice(0, 7)}`,
      {
        code: 'REMOTE_CHANGED',
        hint: `To follow it, run "${quoteWords(['git', 'tag', '-d', tag])}" there and pull again. To stay, set "branch" to ${local}.`,
      },
    );
  if (!local) await fetchRefs(remote, work, [`${ref}:${ref}`]);
  return { name, commit };
}

/**
 * Fetches a commit by its id unless it is here. A shallow clone gets an old commit only this way.
 */
export async function obtainCommit(
  repo: Repo,
  work: Work,
  remote: Remote | undefined,
  id: string,
): Promise<string> {
  const git = work.git(repo);
  if (remote && !(await git.resolve(id))) await fetchRefs(remote, work, [id]);
  const commit = await git.resolve(id);
  if (commit) return commit;
  throw new SuperRepoError(`it has no commit ${id}`, {
    code: 'NO_SUCH_REF',
    hint: 'Check the id.',
  });
}

/** Gives the config's `branch` if it is a tag that no pull has fetched. It changes nothing. */
export async function findUnfetchedPin(
  repo: Repo,
  work: Work,
  settings: Settings,
): Promise<string | undefined> {
  const name = repo.branch;
  const remote = settings.mainRemote;
  if (!name || !remote || (await isKnownBranch(work.git(repo), name))) return undefined;
  const branch = `refs/heads/${name}`;
  const tag = refOfPin(name);
  // A remote that is out of reach must not stop a commit.
  const refs = await listRemote({ repo, settings, name: remote }, work, [branch, tag]).catch(
    () => undefined,
  );
  return refs?.has(tag) && !refs.has(branch) ? name : undefined;
}

/** Whether the repo has a branch of that name, or has seen one on any remote. */
async function isKnownBranch(git: Git, name: string): Promise<boolean> {
  return (
    (await currentBranch(git)) === name ||
    (await git.run(['for-each-ref', `refs/heads/${name}`, `refs/remotes/*/${name}`])) !== ''
  );
}
