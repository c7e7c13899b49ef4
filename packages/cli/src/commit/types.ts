import type { RepoResult, WorkOptions } from '../stack/work';

export interface CommitOptions extends WorkOptions {
  message: string;
  /** Default: true. */
  push?: boolean | undefined;
  /** Commit in all repos or in none. Default: the config's `commit.atomic`. */
  atomic?: boolean | undefined;
  allowEmpty?: boolean | undefined;
  allowSensitive?: boolean | undefined;
  strict?: boolean | undefined;
  dryRun?: boolean | undefined;
}

export interface CommitResult extends RepoResult<'pushed' | 'committed' | 'skipped' | 'planned'> {
  /** The new commit's id. It is also set when the commit was made but its push failed. */
  commit?: string;
  branch?: string;
  files?: string[];
}
