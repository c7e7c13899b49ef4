import { join } from 'node:path';
import { exists } from '@super-repo/core/files';
import { ownerOf } from '@super-repo/core/lock';
import { loadJournal, releaseRecordOf } from '@super-repo/czar/cli';
import { gitDirOf } from '@super-repo/git';
import { releasePathOf } from '../stack/release-path';
import type { Stack } from '../stack/stack';
import type { RepoStatus } from '../stack/status/row';
import { repoFault } from '../stack/work';

/** Marks the repos in which `super release`, or their own `czar release`, is unfinished. */
export async function noteReleases(stack: Stack, rows: readonly RepoStatus[]): Promise<void> {
  const note = async (path: string, some: readonly RepoStatus[], isOwn: boolean): Promise<void> => {
    if (!exists(path)) return;
    try {
      const journal = await (await loadJournal()).Journal.open(path);
      for (const row of some) {
        const progress = isOwn ? journal?.data.repos[0] : journal?.of(row.name);
        if (journal && progress && (!progress.isDone || progress.isUnlinked))
          row.unfinishedRelease = { version: progress.version, command: journal.data.command };
      }
    } catch (error) {
      const fault = repoFault(error);
      for (const row of some.slice(0, 1)) row.error ??= fault;
    }
  };
  const path = releasePathOf(stack);
  // While the command is still running, the user has nothing to finish.
  if (exists(path) && ownerOf(join(stack.stateDir, 'stack.lock'))?.purpose !== 'super release')
    await note(path, rows, false);
  for (const row of rows) {
    const gitDir = row.cloned && gitDirOf(row.path);
    if (gitDir) await note(releaseRecordOf(gitDir), [row], true);
  }
}
