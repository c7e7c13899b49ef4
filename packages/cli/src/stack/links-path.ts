import { join } from 'node:path';
import { exists } from '@super-repo/core/files';
import { gitDirOf } from '@super-repo/core/git';
import type { Repo } from './stack';

/** The file that says that a checkout is linked. In git's folder, it stays as long as the copies. */
export function recordPathOf({ path }: Pick<Repo, 'path'>): string {
  return join(gitDirOf(path) ?? join(path, '.git'), 'super-repo-links.json');
}

/** Asking this first spares loading the code for links. */
export function hasLinks(repo: Pick<Repo, 'path'>): boolean {
  return exists(recordPathOf(repo));
}
