import { join } from 'node:path';
import { exists } from '@super-repo/core/files';
import { workingCopiesMarkOf } from '@super-repo/czar/cli';
import { gitDirOf } from '@super-repo/git';
import type { Repo } from './stack';

/** The file that says that a checkout is linked. In git's folder, it stays as long as the copies. */
export function recordPathOf({ path }: Pick<Repo, 'path'>): string {
  return workingCopiesMarkOf(gitDirOf(path) ?? join(path, '.git'));
}

/** Asking this first spares loading the code for links. */
export function hasLinks(repo: Pick<Repo, 'path'>): boolean {
  return exists(recordPathOf(repo));
}
