import { readdirSync } from 'node:fs';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath, exists, isDirectory } from '@super-repo/core/files';
import { type Git, gitDirOf, operationIn, redact, type Status } from '@super-repo/core/git';
import { quoteWords } from '@super-repo/core/process';
import type { Repo } from './stack';

/**
 * Arguments for a `git switch` that never overwrites an ignored file. It leaves submodules alone,
 * because with `submodule.recurse` set git would overwrite ignored files in them.
 */
export const SWITCH = ['switch', '--quiet', '--no-overwrite-ignore', '--no-recurse-submodules'];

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

/** Returns an error if an operation such as a merge is under way, or if a file has a conflict. */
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

/** Throws if HEAD is detached and has commits on no branch or tag, which a switch would lose. */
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
  /** Maps each remote's name to its URL. */
  remotes: Map<string, string>;
  signs: boolean;
  /**
   * True if the user has no prune setting, and pruning can delete only remote-tracking branches.
   */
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
