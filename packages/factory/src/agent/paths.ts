import { realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { mustStayPrivate } from '@super-repo/core/claude';
import { SuperRepoError } from '@super-repo/core/errors';
import {
  ancestors,
  exists,
  isFile,
  isInside,
  readTextFile,
  type TextFile,
} from '@super-repo/core/files';
import type { ActiveItem } from '../work/active-item';

export interface Place {
  repo: string;
  /** The absolute path, with symlinks resolved. */
  file: string;
  /** The path relative to the top of the worktree. */
  inner: string;
}

/** Resolves a path that the model gave. Throws if it leads outside the worktrees or into `.git`. */
export function confine(active: ActiveItem, path: string, { followLast = true } = {}): Place {
  const names = active.plan.repos.map(({ name }) => name);
  const given = resolve(active.folder, path);
  const file = followLast
    ? resolveLinks(given)
    : join(resolveLinks(dirname(given)), basename(given));
  const top = realpathSync.native(active.folder);
  const repo = names.find((name) => isInside(join(top, name), file));
  if (repo === undefined)
    throw new SuperRepoError(
      `${path} is outside the repos. Paths start with one of: ${names.join(', ')}.`,
      { code: 'AGENT_CALL_REFUSED' },
    );
  const inner = relative(join(top, repo), file);
  // Match every spelling of `.git`: some file systems ignore case, invisible characters, and dots
  // or spaces at the end of a name.
  if (
    inner.split(/[\\/]/).some((part) => /^(\.git[. ]*|git~1)$/i.test(part.replace(/\p{Cf}/gu, '')))
  )
    throw new SuperRepoError(`${path} is git's own, and out of bounds.`, {
      code: 'AGENT_CALL_REFUSED',
    });
  return { repo, file, inner };
}

/** Whether a path stands for the folder that holds the worktrees. */
export function isTop(path: string): boolean {
  return /^\.?\/?$/.test(path);
}

/** Reads a file that the model may see. */
export function openFile(active: ActiveItem, path: string): TextFile {
  const { file } = confine(active, path);
  if (!isFile(file))
    throw new SuperRepoError(`${path} is not a file.`, { code: 'AGENT_CALL_REFUSED' });
  const contents = readTextFile(file);
  if (mustStayPrivate(file, contents.text))
    throw new SuperRepoError(`${path} may hold secrets, and is not shown.`, {
      code: 'AGENT_CALL_REFUSED',
    });
  return contents;
}

/** Throws on a broken symlink, because writing to it would create its target. */
function resolveLinks(path: string): string {
  const existing = [...ancestors(path)].find(exists) ?? path;
  return join(realpathSync.native(existing), relative(existing, path));
}
