import { cpSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SuperRepoError, systemCodeOf } from '@super-repo/core/errors';
import {
  type Git,
  gitDirOf,
  hostOf,
  isCommitId,
  readSettings,
  remoteError,
  type Settings,
} from '@super-repo/git';
import { currentBranch } from '../stack/checkout';
import { noteOf } from '../stack/detached';
import { outerReposOf } from '../stack/nested';
import type { Repo, Stack } from '../stack/stack';
import type { Work } from '../stack/work';
import type { Place } from './lock-file';

const HINT = 'Check its "url" and "branch", and the network.';

/**
 * Clones into a temporary folder and then moves the clone into place, so that an unfinished clone
 * is never mistaken for a repo. With `locked`, it checks out that commit and no other.
 */
export function cloneRepo(stack: Stack, repo: Repo, work: Work, locked?: Place): Promise<void> {
  const outer = outerReposOf(stack).get(repo);
  // Its folder would be in the way of the outer repo's clone.
  if (outer && !gitDirOf(outer.path))
    throw new SuperRepoError(`it belongs inside ${outer.name}, which is not cloned`, {
      code: 'NOT_CLONED',
    });
  const { url = '', branch, depth } = repo;
  const pinnedId = branch && isCommitId(branch) ? branch : undefined;
  const commit = locked?.commit ?? pinnedId;
  const flags = ['--origin', 'origin', commit ? '--no-checkout' : '--recurse-submodules'];
  if (branch && !pinnedId) flags.push('--branch', branch.replace(/^refs\/tags\//, ''));
  // git ignores --depth for a local path unless it is told to treat it as a remote.
  if (depth) flags.push('--depth', String(depth), '--no-single-branch', '--no-local');
  work.step(repo, 'cloning');
  return withClone(stack, repo, work, { url, flags }, async (draft) => {
    if (locked) await checkOutLocked(repo, work, draft, locked);
    else if (commit) await checkOutCommit(repo, work, draft, commit);
    moveIntoPlace(draft.cwd, repo.path);
  });
}

function moveIntoPlace(draft: string, path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  try {
    renameSync(draft, path);
  } catch (error) {
    if (systemCodeOf(error) !== 'EXDEV') throw error;
    // A `dir` may be on another disk. Copy the clone there first, so that it still appears whole.
    const beside = mkdtempSync(`${path}.cloning-`);
    try {
      cpSync(draft, join(beside, 'clone'), { recursive: true, verbatimSymlinks: true });
      renameSync(join(beside, 'clone'), path);
    } finally {
      rmSync(beside, { recursive: true, force: true });
    }
  }
}

/** Makes a clone in a temporary folder, calls `use`, and deletes whatever is then left there. */
export async function withClone<Value>(
  stack: Stack,
  repo: Repo,
  work: Work,
  { url, flags }: { url: string; flags: readonly string[] },
  use: (draft: Git) => Promise<Value>,
): Promise<Value> {
  const path = join(draftsFolder(stack), `${process.pid}-${Math.random().toString(36).slice(2)}`);
  const clear = (): void => rmSync(path, { recursive: true, force: true });
  mkdirSync(path, { recursive: true });
  try {
    const settings = hostOf(url) ? await settingsOfClone(work.git({ path }), url) : undefined;
    const result = await work.reach(repo, {
      git: work.git({ path: dirname(path) }),
      args: ['clone', '--quiet', ...flags, '--', url, path],
      url: settings?.fetchUrl('origin') ?? url,
      settings,
      prepare: clear,
    });
    if (result.code !== 0) throw remoteError('clone', result, HINT);
    return await use(work.git({ path }));
  } finally {
    clear();
  }
}

/**
 * Reads the settings that a clone will have, from an empty repo in its place. With `includeIf`,
 * users choose an ssh key by a repo's folder or URL.
 */
async function settingsOfClone(git: Git, url: string): Promise<Settings> {
  await git.run(['init', '--quiet', '--template=']);
  await git.run(['config', 'remote.origin.url', url]);
  return readSettings(git);
}

/** Stays on the clone's branch if that is the locked place. Otherwise a plain pull goes back. */
async function checkOutLocked(repo: Repo, work: Work, git: Git, place: Place): Promise<void> {
  const { commit } = place;
  const isPinnedToId = isCommitId(repo.branch ?? '');
  const cloned = isPinnedToId ? null : await currentBranch(git);
  const isThere = (isPinnedToId ? repo.branch : await git.resolve('HEAD')) === commit;
  const branch = place.branch ?? cloned;
  if (isThere && cloned && branch === cloned) return checkOutCommit(repo, work, git, commit, true);
  await checkOutCommit(repo, work, git, commit);
  const pin = isThere && !cloned ? repo.branch : undefined;
  (await noteOf(git)).write({ commit, branch, pin });
}

async function checkOutCommit(
  repo: Repo,
  work: Work,
  git: Git,
  commit: string,
  isHead = false,
): Promise<void> {
  const reach = async (...args: string[]): Promise<void> => {
    const result = await work.reach(repo, { git, args, url: repo.url ?? '' });
    if (result.code !== 0) throw remoteError(`checking out ${commit.slice(0, 7)}`, result, HINT);
  };
  const depth = repo.depth ? ['--depth', String(repo.depth)] : [];
  if (!(await git.resolve(commit))) await reach('fetch', '--quiet', ...depth, 'origin', commit);
  if (!(await git.resolve(commit)))
    throw new SuperRepoError(`${commit} is not a commit`, { code: 'NO_SUCH_REF', hint: HINT });
  await reach(
    'checkout',
    '--quiet',
    '--no-recurse-submodules',
    ...(isHead ? [] : ['--detach', commit]),
  );
  await reach('submodule', '--quiet', 'update', '--init', '--recursive');
}

/** Removes the unfinished clones left by a killed pull. The caller must hold the stack's lock. */
export function removeDrafts(stack: Stack): void {
  try {
    rmSync(draftsFolder(stack), { recursive: true, force: true });
  } catch {
    // The killed pull's git may still be writing there. The next pull will try again.
  }
}

function draftsFolder({ stateDir }: Stack): string {
  return join(stateDir, 'cloning');
}
