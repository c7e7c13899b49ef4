import type { RepoResult, WorkOptions } from '../stack/work';

export interface CommitOptions extends WorkOptions {
  message: string;
  /** Default: true. */
  push?: boolean | undefined;
  /** Commit in all repos or in none. Default: the config's `commit.atomic`. */
  atomic?: boolean | undefined;
  /** Commit only what is staged, and leave the other changes as they are. */
  staged?: boolean | undefined;
  allowEmpty?: boolean | undefined;
  strict?: boolean | undefined;
  dryRun?: boolean | undefined;
}

export interface PushOptions extends WorkOptions {
  /** Replace the commits that a rebase or an amend has left behind on the remote. */
  forceWithLease?: boolean | undefined;
  dryRun?: boolean | undefined;
}

/** One branch that was pushed or, in a dry run, would be. */
export interface Push {
  branch: string;
  /** Null if the commit is still to be made. */
  commit: string | null;
  /** How many commits the remote lacked. */
  commits: number;
  remote: string;
  urls: string[];
  /** The full name of the ref on the remote. */
  ref: string;
  /** The tags that go along because of `push.followTags`. */
  tags: string[];
  /** The submodules that git pushes first because of `push.recurseSubmodules`. */
  submodules: string[];
  /** The commits that a forced push takes off the remote's branch. Only such a push has this. */
  replaces?: { commit: string; subject: string }[];
}

export interface PushResult extends RepoResult<'pushed' | 'skipped' | 'planned'> {
  /** It is also set for a repo that failed after it had pushed something. */
  pushes?: Push[];
}

export interface CommitResult extends RepoResult<'pushed' | 'committed' | 'skipped' | 'planned'> {
  /** The new commit's id. It is also set when the commit was made but its push failed. */
  commit?: string;
  branch?: string;
  files?: string[];
  pushes?: Push[];
}
