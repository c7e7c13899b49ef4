import { SuperRepoError } from '@super-repo/core/errors';
import {
  hasSubmodules,
  hiddenEdits,
  isPublished,
  type RemoteRefs,
  readSettings,
  readStatus,
  shortName,
  submodulesOf,
} from '@super-repo/core/git';
import { changeStack } from '../stack/change';
import { holdsRoot, isPresent, refuseMovedOrigin } from '../stack/checkout';
import { fetchRefs, listRemote, type Remote } from '../stack/fetch';
import { selectRepos } from '../stack/select';
import type { Repo, Stack } from '../stack/stack';
import type { RepoResult, Work, WorkOptions } from '../stack/work';
import { withClone } from './clone';
import { HOLDS_LOCK, lockFileOf, type Place } from './lock-file';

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
      if (!isPresent(repo)) throw new SuperRepoError('not cloned', { hint: 'Run "super pull".' });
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
      hint: 'Commit and push, or leave it out with --filter.',
    });
  const settings = await readSettings(git);
  refuseMovedOrigin(repo, settings);
  const name = settings.mainRemote ?? settings.remoteToFetch(branch);
  const unreachable = (what: string, hint: string): SuperRepoError =>
    new SuperRepoError(`${what}, so nobody else could check it out`, { hint });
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
  for (const { path, git: inner, recorded } of hasSubmodules(git) ? await submodulesOf(git) : [])
    if (!(await isPublished(inner, recorded)))
      throw unreachable(
        `the commit of its submodule ${path} is on no remote`,
        'Push the submodule.',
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
    isEdited: changes.length + (await hiddenEdits(git)).length > 0,
  };
}

/** Whether one of `refs` holds the commit. Remote-tracking branches may be stale, so they do not count. */
async function isOnRemote(
  stack: Stack,
  remote: Remote,
  work: Work,
  refs: RemoteRefs,
  commit: string,
): Promise<boolean> {
  const { repo, name } = remote;
  const git = work.git(repo);
  const isHeld = async (): Promise<boolean> =>
    (await git.countCommits(commit, refs.values())) === 0;
  if (await isHeld()) return true;
  if ((await git.run(['rev-parse', '--is-shallow-repository'])) === 'true') {
    // A shallow clone lacks the history between the commit and the remote's refs.
    const flags = ['--bare', '--template=', '--filter=tree:0'];
    return withClone(
      stack,
      repo,
      work,
      { url: await git.run(['ls-remote', '--get-url', name]), flags },
      async (clone) => (await clone.run(['rev-list', '--branches', '--tags'])).includes(commit),
    );
  }
  const names = [...refs.keys()].filter((ref) => !ref.endsWith('^{}'));
  const input = names.map((ref) => `${refs.get(ref)} ${ref}\n`).join('');
  const answers = (
    await git.run(['cat-file', '--batch-check=%(objecttype) %(rest)'], { input })
  ).split('\n');
  const missing = names.filter((_, index) => answers[index]?.endsWith(' missing'));
  for (let start = 0; start < missing.length; start += REFS_PER_FETCH) {
    await fetchRefs(remote, work, missing.slice(start, start + REFS_PER_FETCH));
    if (await isHeld()) return true;
  }
  return false;
}

/** Keeps a command line within the system's limit. */
const REFS_PER_FETCH = 200;
