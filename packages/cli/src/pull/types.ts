import type { RepoResult, WorkOptions } from '../stack/work';

export interface PullOptions extends WorkOptions {
  /** Rebase a diverged repo. */
  rebase?: boolean | undefined;
  /** Check out the commits of super.lock.json. */
  locked?: boolean | undefined;
}

export type PullResult = RepoResult<'cloned' | 'updated' | 'up-to-date' | 'skipped'>;
