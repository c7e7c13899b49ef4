import type { Project } from '@super-repo/core/projects';
import type { ToolCall } from '@super-repo/core/tools';
import type { PushPlan, PushTarget, RemoteRefs } from '@super-repo/git';
import type { Followed } from './journal';
import type { Survey } from './survey';
import type { Member, ReleaseRow } from './types';

/** The commit that a release makes, and what leads up to it. */
export interface CommitPlan {
  message: string;
  /** Maps a file's path to its new contents. */
  edits: Map<string, Buffer>;
  /** The lockfiles that a package manager writes again, and the commands that do it. */
  relocks: { path: string; calls: ToolCall[] }[];
  /** The versions that must be there to install first. */
  awaited: { project: Project; name: string; version: string }[];
  /** The projects that are installed from their lockfile. */
  installs: Project[];
  prepare: string | undefined;
}

export interface Sending {
  target: PushTarget;
  /** Undefined if the remote's branch has the commit, so that only tags go. */
  branch: PushPlan | undefined;
  /** The commit to push, if the release's own has been merged with the remote's newer ones. */
  tip?: string | undefined;
  tags: string[];
  /** What the target held when this was planned. */
  copies: RemoteRefs[];
}

/** What is left to do in one repo. */
export interface Job {
  survey: Survey;
  /** The release's commit, or the plan for it. */
  commit: string | CommitPlan;
  sending?: Sending | undefined;
  followed: Followed[];
  /** The names of the packages to publish. */
  publishes: string[];
}

export interface Planned {
  member: Member;
  row: ReleaseRow;
  job?: Job | undefined;
}

export function blankRow(name: string): ReleaseRow {
  return {
    name,
    status: 'skipped',
    current: null,
    version: null,
    tag: null,
    why: '',
    steps: [],
    notes: null,
    updates: [],
    commit: null,
    pushed: [],
    published: [],
    warnings: [],
  };
}
