import { readdirSync } from 'node:fs';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath, exists, isDirectory } from '@super-repo/core/files';
import { type Git, gitDirOf, operationIn, redact, type Status } from '@super-repo/core/git';
import { quoteWords } from '@super-repo/core/process';
import type { Repo } from './stack';

/** A `git switch` that overwrites no ignored file, here or, by `submodule.recurse`, in a submodule. */
export const SWITCH = ['switch', '--quiet', '--no-overwrite-ignore', '--no-recurse-submodules'];

/** Whether the repo is there. False only for one that is yet to be cloned; anything else amiss throws. */
export function isPresent(repo: Repo): boolean {
  if (gitDirOf(repo.path)) return true;
  const place = displayPath(repo.path);
  if (!exists(repo.path)) {
    if (repo.linked)
      throw new SuperRepoError(`${place} does not exist`, {
        hint: 'Correct its "path" in the config.',
      });
    return false;
  }
  if (!repo.linked && isDirectory(repo.path) && readdirSync(repo.path).length === 0) return false;
  throw new SuperRepoError(`${place} is not a git repository`, {
    hint: repo.linked
      ? 'Its "path" must be the top of a checkout.'
      : 'Move it away, then run "super pull".',
  });
}

/** Why git's own business must be finished first, if it must. */
export async function unfinishedWork(
  git: Git,
  { changes }: Status,
): Promise<SuperRepoError | undefined> {
  const operation = operationIn(await git.gitDir());
  const undo = operation === 'bisect' ? 'git bisect reset' : `git ${operation} --abort`;
  if (operation)
    return new SuperRepoError(`in the middle of a ${operation}`, {
      hint: `Finish it, or run "${undo}" there.`,
    });
  const conflict = changes.find(({ staged }) => staged === 'U');
  return (
    conflict &&
    new SuperRepoError(`${conflict.path} has a conflict`, {
      hint: 'Resolve it, and stage it with "git add".',
    })
  );
}

export function detachedHead(): SuperRepoError {
  return new SuperRepoError('on a detached HEAD', {
    hint: 'Go to a branch with "git switch", or keep your work with "git switch -c NAME".',
  });
}

/** Throws if leaving a detached HEAD would leave commits that no branch or tag holds. */
export async function refuseStranding(git: Git, { branch }: Status): Promise<void> {
  if (
    branch !== null ||
    (await git.run(['rev-list', '-1', 'HEAD', '--not', '--branches', '--tags', '--remotes'])) === ''
  )
    return;
  throw new SuperRepoError('its detached HEAD has commits that are on no branch', {
    hint: 'Keep them with "git branch NAME" there.',
  });
}

export interface Settings {
  /** Remote -> its URL. */
  remotes: Map<string, string>;
  signs: boolean;
  /** The user has no setting on pruning, and it could delete nothing but remote-tracking branches. */
  mayPrune: boolean;
}

export async function readSettings(git: Git): Promise<Settings> {
  const entries = await git.settings(
    '^(remote\\..*\\.(url|fetch|prune)|commit\\.gpgsign|fetch\\.prune)$',
  );
  const settings: Settings = { remotes: new Map(), signs: false, mayPrune: true };
  for (const [key, value = 'true'] of entries) {
    const remote = key.slice('remote.'.length, -'.url'.length);
    if (key === 'commit.gpgsign') settings.signs = !/^(false|no|off|0|)$/i.test(value);
    else if (key.endsWith('.prune')) settings.mayPrune = false;
    else if (key.endsWith('.fetch')) settings.mayPrune &&= value.includes(':refs/remotes/');
    else if (!settings.remotes.has(remote)) settings.remotes.set(remote, value);
  }
  return settings;
}

/** Throws if the clone's origin is not what the config says. */
export function refuseMovedOrigin(repo: Repo, { remotes }: Settings): void {
  const actual = remotes.get('origin');
  const plain = (url: string): string => redact(url).replace(/\/*(\.git)?\/*$/, '');
  if (repo.url === undefined || (actual !== undefined && plain(actual) === plain(repo.url))) return;
  const mend = [
    'git',
    '-C',
    displayPath(repo.path),
    'remote',
    actual === undefined ? 'add' : 'set-url',
    'origin',
    redact(repo.url),
  ];
  throw new SuperRepoError(
    `its origin is ${actual === undefined ? 'missing' : redact(actual)}, but the config says ${redact(repo.url)}`,
    { hint: `Run: ${quoteWords(mend)}` },
  );
}
