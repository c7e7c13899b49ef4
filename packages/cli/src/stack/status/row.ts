import type { Fault } from '@super-repo/core/errors';
import { type Operation, parseStatus } from '@super-repo/git';
import type { Mismatch } from '../manifests/mismatches';
import type { Repo } from '../stack';

export interface LinkStatus {
  package: string;
  /** The repo that has the package, and the version of its working copy. */
  repo: string;
  version: string;
  /**
   * `stale`: the working copy has changed. `undone`: a plain install has replaced the copy. `edited`:
   * someone has changed the copy itself. `unfinished`: the last install failed or was stopped.
   */
  state: 'linked' | 'stale' | 'undone' | 'edited' | 'unfinished';
}

export interface RepoStatus {
  name: string;
  type: string;
  path: string;
  linked: boolean;
  cloned: boolean;
  /** Null on a detached HEAD. */
  branch: string | null;
  commit: string | null;
  upstream: string | null;
  /** Null without an upstream. */
  ahead: number | null;
  behind: number | null;
  staged: number;
  changed: number;
  untracked: number;
  conflicts: number;
  operation: Operation | null;
  /** The stage at which an atomic commit was left unfinished in this repo, or null. */
  unfinished: 'commit' | 'push' | null;
  /** How many files have edits that assume-unchanged or skip-worktree hides from git's status. */
  hidden: number;
  /** The tag or commit id in the config's `branch`, or null. */
  pinned: string | null;
  /** The repo is pinned, and HEAD is at that commit. */
  atPin: boolean;
  /** Where the branch is pushed, and how many commits it lacks there. Null if it is not pushed. */
  push: { remote: string; ref: string; ahead: number; gone: boolean } | null;
  /** What a checkout that failed or was killed has left to do, or null. */
  unfinishedCheckout: 'files' | 'submodules' | null;
  /** A release that has steps left in this repo, and the command that finishes it. */
  unfinishedRelease: { version: string | null; command: string } | null;
  /** The working copies of siblings that `super link` has put into the repo. */
  links: LinkStatus[];
  /** The siblings whose version is outside the range that the repo asks for, linked or not. */
  outOfRange: Mismatch[];
  /** What is wrong with the repo, and what to do. */
  error: Fault | null;
}

export function blankRow(
  { name, type, path, linked }: Repo,
  unfinished: RepoStatus['unfinished'],
): RepoStatus {
  return {
    name,
    type,
    path,
    linked,
    cloned: false,
    ...summarize(''),
    operation: null,
    unfinished,
    hidden: 0,
    pinned: null,
    atPin: false,
    push: null,
    unfinishedCheckout: null,
    unfinishedRelease: null,
    links: [],
    outOfRange: [],
    error: null,
  };
}

export function summarize(
  output: string,
): Pick<
  RepoStatus,
  | 'branch'
  | 'commit'
  | 'upstream'
  | 'ahead'
  | 'behind'
  | 'staged'
  | 'changed'
  | 'untracked'
  | 'conflicts'
> {
  const { changes, ...head } = parseStatus(output);
  const having = (side: 'staged' | 'unstaged', letters: RegExp): number =>
    changes.filter((change) => letters.test(change[side])).length;
  return {
    ...head,
    staged: having('staged', /[^.U]/),
    changed: having('unstaged', /[^.U?]/),
    untracked: having('unstaged', /\?/),
    conflicts: having('staged', /U/),
  };
}
