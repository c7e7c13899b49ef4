import { statSync } from 'node:fs';
import { join } from 'node:path';
import { commonDirOf, Git, gitDirOf } from '@super-repo/git';
import type { Stack } from '../stack';
import type { Unpushed } from './journal';
import { journalPath } from './path';
import { reflogOf } from './roll-back';

/** An atomic commit that is still on its branch, and still to be pushed. */
export type Pending = Unpushed & { commit: string };

/** How the reflog text of every atomic commit starts. */
export const MARK = 'super-commit-';

/** Compares the journal's entries with the repos. Gives a note for each that no longer matches. */
export async function checkUnpushed(
  stack: Stack,
  entries: readonly Unpushed[],
): Promise<{ pending: Pending[]; dropped: string[] }> {
  const pending: Pending[] = [];
  const dropped: string[] = [];
  for (const entry of entries) {
    const { name, branch } = entry;
    const path = stack.repos.find((repo) => repo.name === name)?.path;
    const git = path && gitDirOf(path) ? Git.at(path) : undefined;
    const commit = git && (entry.commit ?? (await inferCommit(stack, git, branch)));
    // git exits 1 for "no", and 128 if the commit or the branch is gone.
    const isOnBranch =
      commit &&
      (await git.attempt(['merge-base', '--is-ancestor', commit, `refs/heads/${branch}`])).code ===
        0;
    if (isOnBranch) pending.push({ ...entry, commit });
    else
      dropped.push(
        `${name}: the unpushed atomic commit${commit ? ` ${commit.slice(0, 7)}` : ''} is no longer on ${branch}, so it is dropped from what is left to push.`,
      );
  }
  return { pending, dropped };
}

/**
 * Version 1 of the journal names only the branch. The reflog shows which commit was meant. Failing
 * that, it is the branch's tip, but only if the branch has not moved since the journal was saved.
 */
async function inferCommit(stack: Stack, git: Git, branch: string): Promise<string | undefined> {
  const marked = (await reflogOf(git, branch)).find((line) => line.includes(` ${MARK}`));
  if (marked) return marked.split(' ')[0];
  const log = statSync(join(commonDirOf(git.cwd), 'logs', 'refs', 'heads', branch), {
    throwIfNoEntry: false,
  });
  return log && log.mtimeMs <= statSync(journalPath(stack)).mtimeMs
    ? git.resolve(`refs/heads/${branch}`)
    : undefined;
}
