import { SuperRepoError } from '@super-repo/core/errors';
import { quoteWords } from '@super-repo/core/process';
import { baseBranchesOf, listSome, readRefs, readSettings } from '@super-repo/git';
import { defaultBranchOf } from '../stack/branch';
import type { Repo } from '../stack/stack';
import { failure, type RepoResult, type Work } from '../stack/work';

/** Maps each repo that has changes to its branch. */
export type Branches = Map<Repo, string>;

/**
 * Refuses the repos on their base branch if another one is on a feature branch. Their half of the
 * change would land without the review that the other half gets.
 */
export async function findMixedBranches(
  branches: Branches,
  work: Work,
): Promise<RepoResult<never>[]> {
  if (new Set(branches.values()).size < 2) return [];
  const kinds = await work.each(
    [...branches].map(([repo, branch]) => ({ name: repo.name, repo, branch })),
    async ({ repo, branch }) => ({ branch, kind: await kindOf(repo, branch, work) }),
  );
  const known = kinds.filter((each) => 'kind' in each);
  const onBase = known.filter(({ kind }) => kind === 'base');
  // One repo's base branch, such as develop, is no feature branch in the next.
  const feature = known.find(
    ({ kind, branch }) => kind === 'feature' && onBase.some((each) => each.branch !== branch),
  );
  if (!feature) return [];
  const strays = onBase.filter(({ branch }) => branch !== feature.branch);
  const names = strays.map(({ name }) => name).join(',');
  const command = quoteWords(['super', 'switch', '--create', feature.branch, '--filter', names]);
  const others = listSome(
    known.flatMap((each) => (each.branch === feature.branch ? each.name : [])),
  );
  return strays.map(({ name, branch }) =>
    failure(
      name,
      new SuperRepoError(
        `it is on ${branch}, but the changes to ${others} are on ${feature.branch}`,
        {
          code: 'WRONG_BRANCH',
          hint: `To make them one change, run: ${command}\nTo commit them apart, choose repos with --filter.`,
        },
      ),
    ),
  );
}

/** A repo with no base branch, such as a new one with no remote, has no feature branch either. */
async function kindOf(
  repo: Repo,
  branch: string,
  work: Work,
): Promise<'base' | 'feature' | 'lone'> {
  const git = work.git(repo);
  const settings = await readSettings(git);
  const names = await baseBranchesOf(git, settings, repo.branch);
  if (names.includes(branch)) return 'base';
  const base = repo.branch ?? (await defaultBranchOf(repo, work, settings));
  if (base !== undefined) return base === branch ? 'base' : 'feature';
  const patterns = names.flatMap((name) => [`refs/heads/${name}`, `refs/remotes/*/${name}`]);
  return (await readRefs(git, patterns)).size > 0 ? 'feature' : 'lone';
}
