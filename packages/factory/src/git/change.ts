import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Git, gitDirOf } from '@super-repo/git';
import type { FactoryRepo } from '../factory';
import type { RepoState } from '../state/item-state';

/**
 * Reads the change from the item's commit, or from the worktree if there is no commit yet. It uses
 * a temporary index, because a running loop may be using the real one.
 */
export async function readChange(
  repo: FactoryRepo,
  { start, baseline = start, commit }: RepoState,
  path: string,
  withPatch = false,
): Promise<{ stat: string; patch: string | undefined; worktree: string | null }> {
  const gitDir = gitDirOf(path);
  let from = start;
  let to = commit ?? start;
  if (gitDir && !commit) {
    const env = { GIT_INDEX_FILE: join(gitDir, `show-${process.pid}`) };
    for (const args of [
      ['read-tree', baseline],
      ['add', '--all'],
    ])
      await Git.at(path).run(args, { env });
    from = baseline;
    to = await Git.at(path).run(['write-tree'], { env });
    rmSync(env.GIT_INDEX_FILE);
  }
  const compare = async (format: string): Promise<string> =>
    from === to
      ? ''
      : (await Git.at(repo.path).query(['diff-tree', '-r', format, from, to])).trimEnd();
  return {
    stat: await compare('--stat=76'),
    patch: withPatch ? await compare('--patch') : undefined,
    worktree: gitDir ? path : null,
  };
}
