import { type Fault, SuperRepoError } from '@super-repo/core/errors';
import { askTarget, pushTargetIfAny } from '@super-repo/git';
import { currentBranch } from '../checkout';
import { fetchRemote, fetchRepo } from '../fetch';
import { findPin } from '../pin';
import type { Repo, Stack } from '../stack';
import { type Work, type WorkOptions, withWork } from '../work';
import type { RepoStatus } from './row';

interface Asked {
  error?: RepoStatus['error'];
  /** How many commits the push target lacks, where no remote-tracking branch can show that. */
  ahead?: number | undefined;
}

/** Fetches from where each repo pulls and from where it pushes. Gives the results by name. */
export async function fetchForStatus(
  stack: Stack,
  repos: readonly Repo[],
  options: WorkOptions,
): Promise<Map<string, Asked>> {
  const results = await withWork(stack, options, (work) =>
    work.each(repos, async (repo) => ({ ahead: await ask(repo, work) })),
  );
  return new Map(
    results.map((result) => [
      result.name,
      'status' in result ? { error: faultIn(result) } : result,
    ]),
  );
}

function faultIn({ code, detail, hint }: Fault): Fault {
  return { code, detail, hint };
}

async function ask(repo: Repo, work: Work): Promise<number | undefined> {
  const git = work.git(repo);
  const settings = await fetchRepo(repo, work);
  await findPin(repo, work, settings);
  const branch = await currentBranch(git);
  const target = branch === null ? undefined : pushTargetIfAny(settings, branch);
  if (!target || (target.isUpstream && !target.fetchesElsewhere)) return undefined;
  const { remote: name, ref, tracking, fetchesElsewhere } = target;
  if (tracking && !fetchesElsewhere) {
    const isFetched = name === settings.remoteToFetch(branch) && settings.fetchedAs(name, ref);
    if (!isFetched) await fetchRemote({ repo, settings, name }, work, ref);
    return undefined;
  }
  const answer = await askTarget(work.pusher(repo, settings), target, true);
  if (answer instanceof SuperRepoError) throw answer;
  const commit = await git.resolve('HEAD');
  let ahead = 0;
  for (const refs of commit ? answer : []) {
    const tip = refs.get(ref);
    ahead = Math.max(ahead, await git.countCommits(commit ?? '', tip ? [tip] : refs.values()));
  }
  return ahead;
}
