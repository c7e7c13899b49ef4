import { pushTargetOf } from '@super-repo/git';
import {
  type Checks,
  type Pull,
  type Review,
  readPullStatus,
  routeOf,
} from '@super-repo/git/github';
import { readGraph } from '../stack/graph';
import { selectRepos } from '../stack/select';
import type { Stack } from '../stack/stack';
import { type Outcome, type RepoResult, type WorkOptions, withWork } from '../stack/work';
import { findBranchAndBase } from './plan';

export interface PullRequestStatus
  extends RepoResult<Pull['state'] | 'skipped'>,
    Partial<Pick<Pull, 'number' | 'url' | 'title' | 'base'>> {
  review?: Review;
  checks?: Checks;
  /** The commits of the local branch that the pull request lacks. */
  unpushed?: number;
}

/** Reads the pull request of each stack repo's branch, in dependency order. */
export async function pullRequestStatus(
  stack: Stack,
  options: WorkOptions,
): Promise<PullRequestStatus[]> {
  const chosen = new Set(selectRepos(stack, options, true));
  const repos = (await readGraph(stack)).order.filter((repo) => chosen.has(repo));
  return withWork(stack, options, (work) =>
    work.each(repos, async (repo): Promise<Outcome<PullRequestStatus>> => {
      const on = await findBranchAndBase(repo, work);
      if ('status' in on) return on;
      work.step(repo, 'asking GitHub');
      const found = await readPullStatus(await routeOf(on.settings, on.branch, options), options);
      if (!found) return { status: 'skipped', detail: `${on.branch} has no pull request` };
      const { state, number, url, title, base, commit } = found.pull;
      // If someone else has pushed, we lack the pull request's commit, and go by our last push.
      const pushed = [commit, pushTargetOf(on.settings, on.branch).tracking ?? commit];
      const git = work.git(repo);
      const isKnown = (await Promise.all(pushed.map((each) => git.resolve(each)))).some(Boolean);
      const unpushed = isKnown ? await git.countCommits(`refs/heads/${on.branch}`, pushed) : 0;
      const { review, checks } = found;
      return { status: state, number, url, title, base, review, checks, unpushed };
    }),
  );
}
