import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { Git, gitDirOf } from './git';
import { readSettings } from './settings';
import type { Change } from './status';
import { hasSubmodules, isPublished, pushesSubmodules, submodulePointers } from './submodules';

/**
 * Throws if staging everything would move a submodule back to an earlier commit by accident, or
 * would push a pointer to a submodule commit that is on no remote, and that git will not push.
 */
export async function refuseStraySubmodules(
  git: Git,
  changes: readonly Change[],
  pushes: boolean,
): Promise<void> {
  if (!hasSubmodules(git)) return;
  const recorded = await submodulePointers(git, 'HEAD');
  for (const { path, staged, fromIndex } of changes) {
    const folder = join(git.cwd, path);
    if (!gitDirOf(folder)) continue;
    const inner = Git.at(folder, git.signal);
    const at = await (fromIndex
      ? git.lookUp(['rev-parse', '--quiet', '--verify', `:0:${path}`])
      : inner.resolve('HEAD'));
    if (at === undefined || at === recorded.get(path)) continue;
    const wasRecorded =
      recorded.has(path) &&
      (await git.run([
        '--literal-pathspecs',
        'log',
        '-1',
        '--format=%H',
        '--ignore-submodules=none',
        `--find-object=${at}`,
        '--',
        path,
      ])) !== '';
    // A shallow repo's log may not reach back far enough, so ask the submodule's history too.
    const isOlder = async (): Promise<boolean> =>
      (await inner.attempt(['merge-base', '--is-ancestor', at, recorded.get(path) ?? ''])).code ===
      0;
    if (staged === '.' && (wasRecorded || (await isOlder())))
      throw new SuperRepoError(
        `its submodule ${path} is at an earlier commit than the branch records`,
        {
          code: 'SUBMODULE_MISMATCH',
          hint: 'Run "git submodule update" there, or stage it with "git add" if you mean to go back.',
        },
      );
    if (!pushes || wasRecorded || pushesSubmodules(await readSettings(git))) continue;
    if (!(await isPublished(inner, at)))
      throw new SuperRepoError(`its submodule ${path} is at a commit that is on no remote`, {
        code: 'SUBMODULE_MISMATCH',
        hint: 'Push the submodule first, or commit without pushing.',
      });
  }
}
