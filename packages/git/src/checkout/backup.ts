import { mkdirSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { codeOf, messageOf, SuperRepoError } from '@super-repo/core/errors';
import { copyEntry, displayPath, exists } from '@super-repo/core/files';
import { noteChild, processIdSchema } from '@super-repo/core/orphan';
import { StoredFile } from '@super-repo/core/stored';
import * as z from 'zod/mini';
import { IndexBackup } from '../commit';
import type { Fingerprint } from '../fingerprint';
import type { Git } from '../git';
import { readStatus } from '../status';
import { entryAt, isSameEntry } from './entries';
import { checkoutBackupOf, checkoutNoteOf, unfinishedCheckout } from './unfinished';

const commit = z.string().check(z.regex(/^[\da-f]+$/));
const schema = z.object({
  /** Where HEAD was. */
  branch: z.nullable(z.string()),
  commit: z.nullable(commit),
  target: commit,
  /** The paths that git may change. The copy of the one at index N is `files/N`, if it existed. */
  paths: z.array(z.string().check(z.refine((path) => !/^\/|(^|\/)\.\.(\/|$)/.test(path)))),
  /** Those of `paths` that differed from HEAD, and those that did so with a hidden edit. */
  changed: z.array(z.string()),
  hidden: z.array(z.string()),
  git: z.optional(processIdSchema),
});

type Note = z.infer<typeof schema>;

/**
 * A copy of all that a move may change. It holds the files themselves, because the filter that made
 * the move fail may also keep git from writing the old ones again.
 */
export class Backup {
  readonly index: IndexBackup;
  private readonly folder: string;
  private readonly positions: Map<string, number>;

  private constructor(
    readonly git: Git,
    readonly gitDir: string,
    readonly note: Note,
  ) {
    this.folder = checkoutBackupOf(gitDir);
    this.index = new IndexBackup(gitDir, relative(gitDir, join(this.folder, 'index')));
    this.positions = new Map(note.paths.map((path, position) => [path, position]));
  }

  static async take(
    git: Git,
    before: Fingerprint,
    target: string,
    written: readonly string[],
  ): Promise<Backup> {
    const gitDir = await git.gitDir();
    const earlier = unfinishedCheckout(gitDir);
    if (earlier) throw earlier;
    const { branch, commit, hidden } = before;
    const paths = [...written, ...hidden];
    const changed = paths.filter((path) => before.files.has(path));
    const backup = new Backup(git, gitDir, { branch, commit, target, paths, changed, hidden });
    if (exists(backup.folder)) backup.discard();
    try {
      mkdirSync(backup.folder);
      backup.refresh(paths);
      backup.index.save();
      // The note comes last, so a backup that has one is complete.
      // It need not wait for the disk: neither do the copies, nor the files that git writes.
      noteIn(gitDir).write(backup.note, { durable: false });
    } catch (error) {
      backup.discard();
      if (error instanceof SuperRepoError) throw error;
      throw new SuperRepoError(`cannot copy the files that git will change: ${messageOf(error)}`, {
        code: codeOf(error),
        hint: 'Check their permissions, and the free space on the disk.',
      });
    }
    return backup;
  }

  /** Opens the backup that an earlier command left, if there is one. */
  static async find(git: Git): Promise<Backup | undefined> {
    const gitDir = await git.gitDir();
    const note = await noteIn(gitDir).read();
    return note && new Backup(git, gitDir, note);
  }

  /** Records the git that makes the move, so that a later command can stop it if we are killed. */
  noteGit(pid: number): void {
    noteChild(pid, (git) => noteIn(this.gitDir).extend({ ...this.note, git }));
  }

  /** Takes new copies of these paths. */
  refresh(paths: readonly string[]): void {
    for (const path of paths) {
      if (exists(this.copyOf(path))) rmSync(this.copyOf(path));
      if (entryAt(this.git.cwd, path)) copyEntry(join(this.git.cwd, path), this.copyOf(path));
    }
  }

  covers(path: string): boolean {
    return this.positions.has(path);
  }

  copyOf(path: string): string {
    return join(this.folder, 'files', String(this.positions.get(path)));
  }

  /** Whether the checkout has something else at `path` than it had. */
  differsAt(path: string): boolean {
    const isThere = entryAt(this.git.cwd, path) !== undefined;
    const wasThere = exists(this.copyOf(path));
    return isThere && wasThere
      ? !isSameEntry(join(this.git.cwd, path), this.copyOf(path))
      : isThere !== wasThere;
  }

  /** Lists the paths of the move that differ from HEAD now, and did not before. */
  async findDebris(): Promise<string[]> {
    const { changes } = await readStatus(this.git);
    return changes
      .filter(
        ({ path, isSubmodule }) =>
          !isSubmodule && this.covers(path) && !this.note.changed.includes(path),
      )
      .map(({ path }) => path);
  }

  discard(): void {
    rmSync(checkoutNoteOf(this.gitDir), { force: true });
    rmSync(this.folder, { recursive: true, force: true });
  }
}

function noteIn(gitDir: string): StoredFile<Note> {
  const advice = `Check the files with "git status", then delete ${displayPath(checkoutBackupOf(gitDir))}.`;
  return new StoredFile(checkoutNoteOf(gitDir), { version: 1, schema, advice });
}
