import type { ErrorCode } from '@super-repo/core/errors';
import type { Project } from '@super-repo/core/projects';
import type { ToolCall } from '@super-repo/core/tools';
import type { Git, Pusher, Settings } from '@super-repo/git';
import type { Dependency } from '../npm/manifests';

/** The flags that decide what a release does. */
export interface Request {
  as?: string | undefined;
  pre?: string | undefined;
  push: boolean;
  publish: boolean;
}

/** A dependency on a package that another repo releases. */
export interface Need extends Dependency {
  range: string;
  repo: string;
  /** The package is on a registry, and not only in git. */
  isPublic: boolean;
}

/** A repo that may be released, or that those depend on. czar has one, and super has the stack. */
export interface Member {
  name: string;
  git: Git;
  isChosen: boolean;
  /** Why it cannot be looked at, such as that it is not cloned. */
  absence?: string | undefined;
  /** The members that are released before it. */
  waitsFor: readonly string[];
  needs: readonly Need[];
  /** Added to the variables of the commands that run in it. */
  env?: NodeJS.ProcessEnv;
  pusher(settings: Settings): Pusher;
  /**
   * Set if it uses working copies of other repos. It removes them, and all else that is installed.
   */
  unlink?: (() => Promise<void>) | undefined;
  /** Its projects in subfolders. They are not released, but their ranges are kept up. */
  sideProjects?: readonly Project[];
  /** The commands that build it, if they are not the `build` scripts of its package.json. */
  ownBuild?(project: Project): Promise<ToolCall[] | undefined>;
}

/** The command that makes a release: what it knows of the repos, and how it talks to the user. */
export interface Host {
  /** The command without its flags, for advice. */
  command: string;
  /** The flags that chose the repos, for advice. */
  choice?: readonly string[];
  journalPath: string;
  configPath?: string | undefined;
  signal: AbortSignal | undefined;
  /** Reads the members as they are now, each after those that it waits for. */
  members(): Promise<Member[]>;
  /** Links these members again. Gives the reason for each that fails. */
  relink?(names: readonly string[]): Promise<Map<string, string>>;
  /** A pass over this many repos starts. */
  begin?(total: number): void;
  step(name: string, doing: string): void;
  done?(name: string): void;
  note(text: string): void;
  /** Calls `run`, and tells it whether it may use the terminal. `title` says what it does. */
  withTerminal<Value>(title: string, run: (terminal: boolean) => Promise<Value>): Promise<Value>;
}

/** One repo's part of the plan, and then of the result. `--json` prints it. */
export interface ReleaseRow {
  name: string;
  /**
   * `committed`: its dependencies were updated, with no release. `waiting`: one is not published.
   */
  status: 'planned' | 'released' | 'committed' | 'skipped' | 'waiting' | 'failed' | 'abandoned';
  current: string | null;
  /** Null if it gets no new version. */
  version: string | null;
  tag: string | null;
  why: string;
  /** What the plan does, in words. */
  steps: string[];
  notes: string | null;
  updates: { package: string; list: string; from: string; to: string }[];
  commit: string | null;
  /** What this run has pushed and published. */
  pushed: string[];
  published: string[];
  warnings: string[];
  /** How many commits since the last release are not conventional, if any are. */
  unconventional?: number;
  /** The kind of failure, if it failed, is waiting, or was declined. */
  code?: ErrorCode | undefined;
  detail?: string | undefined;
  hint?: string | undefined;
}

export interface ReleaseOptions extends Request {
  dryRun?: boolean | undefined;
  /** Give up the unfinished release. */
  abandon?: boolean | undefined;
  waitSeconds?: number | undefined;
  /** Is given the plan, even one that has problems or nothing to do. */
  onPlan(rows: readonly ReleaseRow[], isResumed: boolean): Promise<void>;
  confirm(question: string): Promise<boolean>;
}

export interface Released {
  /** `refused`: a check has failed, and nothing was changed. */
  outcome: 'nothing' | 'planned' | 'refused' | 'declined' | 'done' | 'failed' | 'abandoned';
  rows: ReleaseRow[];
  /** The command that finishes the release, if it is left unfinished. */
  unfinished?: string | undefined;
}
