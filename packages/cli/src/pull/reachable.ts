import { posix } from 'node:path';
import { hasSubmodules, type RemoteRefs, readSettings, submodulesOf } from '@super-repo/git';
import { fetchRefs, listRemote, type Remote } from '../stack/fetch';
import type { Stack } from '../stack/stack';
import { listFollowed, resolveUrl } from '../stack/submodules/list';
import type { Work } from '../stack/work';
import { withClone } from './clone';

// What a fresh clone could get, whatever the local clone has or lacks.

/** Finds a checked-out submodule, at any depth, whose commit is not at its URL in `.gitmodules`. */
export async function findLostSubmodule(
  stack: Stack,
  { repo, settings, name }: Remote,
  work: Work,
  commit: string,
): Promise<{ path: string; url: string } | undefined> {
  const git = work.git(repo);
  const present = hasSubmodules(git) ? await submodulesOf(git, commit) : [];
  if (present.length === 0) return undefined;
  const [outerUrl = name] = settings.all(`remote.${name}.url`);
  for (const listed of await listFollowed(git, `--blob=${commit}:.gitmodules`)) {
    const submodule = present.find(({ path }) => path === listed.path);
    if (!submodule || !listed.url) continue;
    const { path, recorded, git: inner } = submodule;
    const url = resolveUrl(outerUrl, listed.url);
    const remote = {
      repo: { ...repo, path: inner.cwd },
      settings: await readSettings(inner),
      name: url,
    };
    // git fetches a submodule's commit by its id, so a ref of any kind will do.
    const refs = await listRemote(remote, work, [], []);
    const isThere =
      [...refs.values()].includes(recorded) ||
      ((await inner.resolve(recorded)) && (await isOnRemote(stack, remote, work, refs, recorded)));
    if (!isThere) return { path, url };
    const nested = await findLostSubmodule(stack, remote, work, recorded);
    if (nested) return { ...nested, path: posix.join(path, nested.path) };
  }
  return undefined;
}

/** Whether one of `refs` holds the commit. Remote-tracking branches may be stale. */
export async function isOnRemote(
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
