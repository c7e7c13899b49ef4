import { rmSync } from 'node:fs';
import { noteChild, processIdSchema } from '@super-repo/core/orphan';
import { StoredFile } from '@super-repo/core/stored';
import * as z from 'zod/mini';
import type { Stack } from '../stack';
import { journalPath } from './path';

const place = { name: z.string(), path: z.string(), branch: z.string() };
const repoToCommit = z.object({
  ...place,
  /** HEAD before the commit. */
  before: z.nullable(z.string()),
  /** The id of the staged tree. It is missing until the files have been staged. */
  tree: z.optional(z.string()),
});
const schema = z.object({
  /** An atomic commit that is not yet in every repo. */
  committing: z.optional(
    z.object({
      /** The reflog text that identifies the commits made by this atomic commit. */
      mark: z.string(),
      push: z.boolean(),
      repos: z.array(repoToCommit),
      git: z.optional(processIdSchema),
    }),
  ),
  /** The atomic commits that are still to be pushed. Version 1 records no `commit`. */
  unpushed: z.array(
    z.object({ ...place, commit: z.optional(z.string().check(z.regex(/^[\da-f]+$/))) }),
  ),
});

export type RepoToCommit = z.infer<typeof repoToCommit>;
export type JournalData = z.infer<typeof schema>;
export type Unpushed = JournalData['unpushed'][number];

/**
 * A file that records what an atomic commit still has to do. It is saved before each step, and
 * deleted when nothing is left to do.
 */
export class Journal {
  private constructor(
    private readonly file: StoredFile<JournalData>,
    readonly data: JournalData,
  ) {}

  static async open(stack: Stack): Promise<Journal> {
    const file = new StoredFile(journalPath(stack), {
      version: 2,
      schema,
      advice: 'Check each repo with "super status", then delete that file.',
    });
    return new Journal(file, (await file.read()) ?? { unpushed: [] });
  }

  save(): void {
    if (this.data.committing || this.data.unpushed.length > 0) this.file.write(this.data);
    else rmSync(this.file.path, { force: true });
  }

  /** Records the git that is at work, so that a later command can stop it if we are killed. */
  noteGit(pid: number): void {
    noteChild(pid, (git) => {
      if (this.data.committing) this.data.committing.git = git;
      this.save();
    });
  }

  /** Records what a repo has staged. This only makes recovery more exact, so it never throws. */
  noteStaged(entry: RepoToCommit, tree: string): void {
    entry.tree = tree;
    try {
      this.save();
    } catch {
      // The journal on disk is still whole, and still enough to undo the commit.
    }
  }

  /**
   * Records that every repo has its commit, given by the repo's name. From here on the commits are
   * never rolled back.
   */
  seal(commits: ReadonlyMap<string, string | undefined>): void {
    this.data.unpushed = this.unpushedAfter(commits);
    this.data.committing = undefined;
    this.save();
  }

  /** What there is to push once the journal is sealed with these commits. */
  unpushedAfter(commits: ReadonlyMap<string, string | undefined>): Unpushed[] {
    const { committing, unpushed } = this.data;
    const sealed = committing?.push
      ? committing.repos.map(({ name, path, branch }) => ({
          name,
          path,
          branch,
          commit: commits.get(name),
        }))
      : [];
    return [
      ...unpushed.filter(
        (old) => !sealed.some(({ name, branch }) => name === old.name && branch === old.branch),
      ),
      ...sealed,
    ];
  }

  notePushed(name: string, branch: string): void {
    const left = this.data.unpushed.filter(
      (other) => other.name !== name || other.branch !== branch,
    );
    if (left.length === this.data.unpushed.length) return;
    this.data.unpushed = left;
    this.save();
  }
}
