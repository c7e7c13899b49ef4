import { rmSync } from 'node:fs';
import { noteChild, type ProcessId, processIdSchema } from '@super-repo/core/orphan';
import { StoredFile } from '@super-repo/core/stored';
import * as z from 'zod/mini';
import type { Request } from './types';

/** The edits for a commit that is not made yet. */
export interface Draft {
  head: string;
  subject: string;
  /** Maps each path that the release changes to the digest of what it has put there. */
  files: Record<string, string>;
  /** A package manager or a hook may rewrite those files, and `prepare` may change any. */
  running?: 'tool' | 'prepare' | undefined;
}

/** Copies of files that were reset, though they may have held the user's edits. */
export interface SetAside {
  folder: string;
  paths: string[];
}

/** A dependency that a repo is to move to a new version. */
export interface Followed {
  name: string;
  version: string;
  /** The repo's users get it, so it calls for a release. */
  isShipped: boolean;
}

/** How far one repo has come. What git, the remote and the registry can tell is asked of them. */
export interface Progress {
  name: string;
  branch: string;
  current: string | null;
  /** Null if the repo only gets a commit, as is `tag`. */
  version: string | null;
  tag: string | null;
  why: string;
  /** These still count if someone else commits the new ranges. */
  followed: Followed[];
  draft?: Draft | undefined;
  setAside?: SetAside | undefined;
  commit?: string | undefined;
  /** The commit was made in this checkout, which so has all that `prepare` writes. */
  isPrepared?: boolean | undefined;
  /** The packages that a registry has taken, though it may not list them yet. */
  published: string[];
  /** A temporary checkout of the commit. */
  worktree?: string | undefined;
  isDone: boolean;
  /** Its links were removed, and have yet to be restored. */
  isUnlinked: boolean;
}

export interface UnfinishedRelease {
  /** The command that finishes the release. */
  command: string;
  request: Request;
  repos: Progress[];
  /** The last program that was started. It may outlive us. */
  child?: ProcessId | undefined;
}

const text = z.string('text');
const flag = z.boolean('true or false');
const id = z.string('a commit id').check(z.regex(/^[\da-f]{40,64}$/, 'a commit id'));
const schema = z.object({
  command: text,
  request: z.object({ as: z.optional(text), pre: z.optional(text), push: flag, publish: flag }),
  repos: z.array(
    z.object({
      name: text,
      branch: text,
      current: z.nullable(text),
      version: z.nullable(text),
      tag: z.nullable(text),
      why: text,
      followed: z.array(z.object({ name: text, version: text, isShipped: flag })),
      draft: z.optional(
        z.object({
          head: id,
          subject: text,
          files: z.record(text, text),
          running: z.optional(z.enum(['tool', 'prepare'])),
        }),
      ),
      setAside: z.optional(z.object({ folder: text, paths: z.array(text) })),
      commit: z.optional(id),
      isPrepared: z.optional(flag),
      published: z.array(text),
      worktree: z.optional(text),
      isDone: flag,
      isUnlinked: flag,
    }),
  ),
  child: z.optional(processIdSchema),
});

/**
 * The record of a release that is under way. It is written before each step that it must know of.
 */
export class Journal {
  constructor(
    readonly path: string,
    readonly data: UnfinishedRelease,
  ) {}

  static async open(path: string): Promise<Journal | undefined> {
    const data = await fileAt(path).read();
    return data && new Journal(path, data);
  }

  of(name: string): Progress | undefined {
    return this.data.repos.find((each) => each.name === name);
  }

  /** Whether anything has been done that must be finished or undone. */
  get hasBegun(): boolean {
    return this.data.repos.some(
      (each) => each.draft || each.commit || each.setAside || each.isUnlinked,
    );
  }

  update(progress: Progress, change: Partial<Progress>): void {
    Object.assign(progress, change);
    this.save();
  }

  readonly noteChild = (pid: number): void => {
    noteChild(pid, (child) => {
      this.data.child = child;
      this.save();
    });
  };

  save(): void {
    fileAt(this.path).write(this.data);
  }

  remove(): void {
    rmSync(this.path, { force: true });
  }
}

function fileAt(path: string): StoredFile<UnfinishedRelease> {
  return new StoredFile(path, {
    version: 1,
    schema,
    advice: 'Delete it. The next release finds what is left to do from the tags and the registry.',
  });
}
