import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { redact, SuperRepoError } from '@super-repo/core/errors';
import { displayPath, exists, isDirectory, isFile, isInside } from '@super-repo/core/files';
import { quoteWords } from '@super-repo/core/process';
import { type Git, gitDirOf, operationIn, type Settings, type Status } from '@super-repo/git';
import { isLocalPath, type Repo, type Stack } from './stack';

/**
 * Arguments for a `git switch` that never overwrites an ignored file. It leaves submodules alone,
 * because with `submodule.recurse` set git would overwrite ignored files in them.
 */
export const SWITCH = ['switch', '--quiet', '--no-overwrite-ignore', '--no-recurse-submodules'];

/** What to do about a hidden edit that is in the way. */
export const UNHIDE =
  'Take off its assume-unchanged or skip-worktree mark with "git update-index", then commit or stash it.';

/**
 * Returns true if the repo is on disk, and false if it has yet to be cloned. Throws for any other
 * problem with its folder.
 */
export function isPresent(repo: Repo): boolean {
  if (gitDirOf(repo.path)) return true;
  const place = displayPath(repo.path);
  if (!exists(repo.path)) {
    if (repo.linked)
      throw new SuperRepoError(`${place} does not exist`, {
        code: 'NOT_CLONED',
        hint: 'Correct its "path" in the config.',
      });
    return false;
  }
  if (!repo.linked && isDirectory(repo.path) && readdirSync(repo.path).length === 0) return false;
  throw new SuperRepoError(`${place} is not a git repository`, {
    code: 'NOT_A_REPO',
    hint: repo.linked
      ? 'Its "path" must be the top of a checkout.'
      : 'Move it away, then run "super pull".',
  });
}

/** Returns an error if an operation such as a merge is under way, or if a file has a conflict. */
export async function unfinishedWork(
  git: Git,
  { changes }: Status,
): Promise<SuperRepoError | undefined> {
  const operation = operationIn(await git.gitDir());
  const undo = operation === 'bisect' ? 'git bisect reset' : `git ${operation} --abort`;
  if (operation)
    return new SuperRepoError(`in the middle of a ${operation}`, {
      code: 'UNFINISHED',
      hint: `Finish it, or run "${undo}" there.`,
    });
  const conflict = changes.find(({ staged }) => staged === 'U');
  return (
    conflict &&
    new SuperRepoError(`${conflict.path} has a conflict`, {
      code: 'CONFLICT',
      hint: 'Resolve it, and stage it with "git add".',
    })
  );
}

/** Whether there are uncommitted changes. As for git, a submodule counts only once it is staged. */
export function hasEdits({ changes }: Status): boolean {
  return changes.some(({ isSubmodule, staged }) => !isSubmodule || staged !== '.');
}

export function detachedHead(): SuperRepoError {
  return new SuperRepoError('on a detached HEAD', {
    code: 'DETACHED_HEAD',
    hint: 'Go to a branch with "git switch", or keep your work with "git switch -c NAME".',
  });
}

/** Throws if the clone's main remote is not what the config says. */
export function refuseMovedOrigin(repo: Repo, settings: Settings): void {
  const remote = settings.mainRemote ?? 'origin';
  const [actual] = settings.all(`remote.${remote}.url`);
  const plain = (url: string): string => redact(url).replace(/\/*(\.git)?\/*$/, '');
  // git takes a relative path from the checkout.
  const full = actual !== undefined && isLocalPath(actual) ? resolve(repo.path, actual) : actual;
  if (repo.url === undefined || (full !== undefined && plain(full) === plain(repo.url))) return;
  const mend = [
    'git',
    '-C',
    displayPath(repo.path),
    'remote',
    actual === undefined ? 'add' : 'set-url',
    remote,
    redact(repo.url),
  ];
  throw new SuperRepoError(
    `its ${remote} is ${actual === undefined ? 'missing' : redact(actual)}, but the config says ${redact(repo.url)}`,
    { code: 'GIT_SETTINGS', hint: `Run: ${quoteWords(mend)}` },
  );
}

/** Whether the config and the lock file are in this repo, so that a checkout could replace them. */
export function holdsRoot({ root }: Stack, { path }: Repo): boolean {
  return exists(path) && isInside(realpathSync(path), realpathSync(root));
}

/**
 * The branch that a checkout is on, or null. It reads HEAD itself where that saves starting git.
 */
export async function currentBranch(git: Git): Promise<string | null> {
  const path = join(await git.gitDir(), 'HEAD');
  const [, branch] =
    (isFile(path) && /^ref: refs\/heads\/([^.].*)\n$/.exec(readFileSync(path, 'utf8'))) || [];
  return branch ?? ((await git.run(['branch', '--show-current'])) || null);
}
