import { UsageError } from '@super-repo/core/errors';
import { mapLimited } from '@super-repo/core/scheduler';
import { Git, gitDirOf } from '@super-repo/git';
import type { Repo } from './stack';
import { READS_AT_ONCE } from './work';

/** Finds the commit that `--since REF` means in each cloned repo. Throws if none has the ref. */
export async function resolveInEach(
  repos: readonly Repo[],
  ref: string,
): Promise<Map<Repo, string | undefined>> {
  const cloned = repos.filter(({ path }) => gitDirOf(path));
  // git dies on some names that a repo lacks, such as @{upstream}.
  const commits = await mapLimited(cloned, READS_AT_ONCE, ({ path }) =>
    Git.at(path)
      .resolve(ref)
      .catch(() => undefined),
  );
  if (cloned.length > 0 && !commits.some(Boolean))
    throw new UsageError(`--since "${ref}" is no branch, tag or commit in any repo.`, {
      hint: 'Give one such as origin/main, v1.2.0 or HEAD~3.',
    });
  return new Map(cloned.map((repo, index) => [repo, commits[index]]));
}
