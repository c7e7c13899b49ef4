import { SuperRepoError } from '@super-repo/core/errors';
import { allHiddenEdits, readSettings, readStatus, shortName } from '@super-repo/git';
import { changeStack } from '../stack/change';
import { holdsRoot, isPresent, refuseMovedOrigin } from '../stack/checkout';
import { listRemote } from '../stack/fetch';
import { selectRepos } from '../stack/select';
import type { Repo, Stack } from '../stack/stack';
import type { RepoResult, Work, WorkOptions } from '../stack/work';
import { HOLDS_LOCK, lockFileOf, type Place } from './lock-file';
import { findLostSubmodule, isOnRemote } from './reachable';

/** Writes each repo's commit and branch to super.lock.json. If any repo fails, writes nothing. */
export function lockStack(
  stack: Stack,
  options: WorkOptions,
): Promise<RepoResult<'locked' | 'skipped'>[]> {
  const repos = selectRepos(stack, options);
  return changeStack(stack, 'super lock', options, async (work) => {
    const file = lockFileOf(stack);
    const places = new Map(Object.entries((await file.read())?.repos ?? {}));
    const results = await work.each(repos, async (repo) => {
      if (!isPresent(repo))
        throw new SuperRepoError('not cloned', { code: 'NOT_CLONED', hint: 'Run "super pull".' });
      if (holdsRoot(stack, repo)) {
        places.delete(repo.name);
        return { status: 'skipped' as const, detail: HOLDS_LOCK };
      }
      const { isEdited, ...place } = await findPlace(stack, repo, work, places.get(repo.name));
      places.set(repo.name, place);
      return {
        status: 'locked' as const,
        detail: `${place.commit.slice(0, 7)}${place.branch ? ` on ${place.branch}` : ''}${isEdited ? ', without its uncommitted changes' : ''}`,
      };
    });
    if (results.some(({ status }) => status === 'failed')) {
      return results.map((result) =>
        result.status === 'failed'
          ? result
          : { name: result.name, status: 'skipped', detail: 'nothing was written' },
      );
    }
    file.write({
      repos: Object.fromEntries(
        stack.repos.flatMap(({ name }) =>
          places.has(name) ? [[name, places.get(name) as Place]] : [],
        ),
      ),
    });
    return results;
  });
}

/** Gives where a repo is, in terms that a fresh clone knows. Throws if it could not get there. */
async function findPlace(
  stack: Stack,
  repo: Repo,
  work: Work,
  earlier: Place | undefined,
): Promise<Place & { isEdited: boolean }> {
  const git = work.git(repo);
  const { commit, branch, changes } = await readStatus(git, 'no');
  if (commit === null)
    throw new SuperRepoError('it has no commits', {
      code: 'NO_COMMITS',
      hint: 'Commit and push, or leave it out with --filter.',
    });
  const settings = await readSettings(git);
  refuseMovedOrigin(repo, settings);
  const name = settings.mainRemote ?? settings.remoteToFetch(branch);
  const unreachable = (what: string, hint: string): SuperRepoError =>
    new SuperRepoError(`${what}, so nobody else could check it out`, { code: 'NOT_PUSHED', hint });
  if (!name)
    throw unreachable(
      `${commit.slice(0, 7)} is on no remote`,
      'Add a remote "origin", and push to it.',
    );
  const remote = { repo, settings, name };
  work.step(repo, 'checking its remote');
  const refs = await listRemote(remote, work);
  if (!(await isOnRemote(stack, remote, work, refs, commit)))
    throw unreachable(
      `${commit.slice(0, 7)} is on no branch or tag of ${name}`,
      `Get it to ${name}, for example with "super push".`,
    );
  const lost = await findLostSubmodule(stack, remote, work, commit);
  if (lost)
    throw unreachable(
      `the commit of its submodule ${lost.path} is not at ${lost.url}`,
      'Push the submodule there.',
    );
  // A repo that `--locked` has detached keeps its branch.
  const own = branch ?? (earlier?.commit === commit ? earlier.branch : null);
  const upstream = own === null ? undefined : settings.upstreamOf(own);
  const ref = [own && `refs/heads/${own}`, upstream?.remote === name && upstream.ref].find(
    (each) => each && refs.has(each),
  );
  return {
    commit,
    branch: ref ? shortName(ref) : null,
    isEdited: changes.length + (await allHiddenEdits(git)).length > 0,
  };
}
