import {
  constants,
  copyFileSync,
  linkSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { systemCodeOf } from '@super-repo/core/errors';
import { displayPath, exists, fileError } from '@super-repo/core/files';
import type { Captured } from '@super-repo/core/process';
import { type Git, GitError, type GitOptions } from './git';
import { hasHook } from './hooks';
import type { Settings } from './settings';

/**
 * Commits the index with exactly `message`. The repo's hooks and signing run. If a hook can edit
 * the message, git cleans up the result as `commit.cleanup` says. `flags` go to `git commit`.
 */
export async function commitStaged(
  git: Git,
  message: string,
  options: GitOptions & {
    allowEmpty?: boolean | undefined;
    flags?: readonly string[];
    settings?: Settings;
  } = {},
): Promise<Captured> {
  // Pass the message in a file, because a signing program may need stdin to reach the terminal.
  const file = join(await git.gitDir(), 'SUPER_REPO_MESSAGE');
  writeFileSync(file, `${message}\n`);
  try {
    // Force a reflog entry. After an interrupted atomic commit, the reflog shows whether we or the
    // user made a commit.
    const args = [
      '-c',
      'i18n.commitEncoding=UTF-8',
      '-c',
      'core.logAllRefUpdates=true',
      'commit',
      '--quiet',
      ...((await hasHook(git, ['prepare-commit-msg', 'commit-msg'], options.settings))
        ? []
        : ['--cleanup=verbatim']),
      '--file',
      file,
      ...(options.flags ?? []),
    ];
    return await git.attempt(options.allowEmpty ? [...args, '--allow-empty'] : args, options);
  } finally {
    rmSync(file, { force: true });
  }
}

/** A copy of the index, so that `git add --all` can be undone, even for partly staged files. */
export class IndexBackup {
  private readonly index: string;
  private readonly copy: string;

  constructor(gitDir: string, name = 'super-repo-index') {
    this.index = join(gitDir, 'index');
    this.copy = join(gitDir, name);
  }

  save(): void {
    this.discard();
    // A new repo has no index. An empty file records that.
    if (exists(this.index)) duplicate(this.index, this.copy);
    else writeFileSync(this.copy, '');
  }

  /** Puts the copy back under git's own lock. Does nothing if there is none. */
  restore(): void {
    if (!exists(this.copy)) return;
    const saved = statSync(this.copy);
    if (statSync(this.index, { throwIfNoEntry: false })?.ino !== saved.ino) {
      const lock = `${this.index}.lock`;
      try {
        duplicate(this.copy, lock);
      } catch (error) {
        if (systemCodeOf(error) !== 'EEXIST') throw fileError('restore', this.index, error);
        throw new GitError(`Cannot restore what was staged: ${displayPath(lock)} exists.`, {
          code: 'GIT_FAILED',
          hint: `If no git is running there, delete that file. The old index is kept as ${displayPath(this.copy)}.`,
        });
      }
      renameSync(lock, this.index);
      if (saved.size === 0) rmSync(this.index);
    }
    this.discard();
  }

  discard(): void {
    if (exists(this.copy)) rmSync(this.copy);
  }
}

/**
 * Copies an index and keeps its modification time, which git uses to detect changed files. A hard
 * link is enough, because git replaces the index and never edits it in place.
 */
function duplicate(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch {
    copyFileSync(from, to, constants.COPYFILE_EXCL);
    const { atime, mtime } = statSync(from);
    utimesSync(to, atime, mtime);
  }
}
