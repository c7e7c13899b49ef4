import { SuperRepoError } from '@super-repo/core/errors';
import type { Git } from '@super-repo/git';
import { isPresent } from '../stack/checkout';
import { selectRepos } from '../stack/select';
import { resolveInEach } from '../stack/since';
import type { Repo, Stack } from '../stack/stack';
import { READS_AT_ONCE, type RepoResult, Work, type WorkOptions } from '../stack/work';

export interface ReviewOptions extends WorkOptions {
  /** A branch, tag or commit. A repo that lacks it is left out. */
  since?: string | undefined;
}

/** What was read in each repo that is cloned, and the repos that could not be read. */
export interface Readings<Value> {
  found: { repo: Repo; value: Value }[];
  faults: RepoResult<never>[];
  /** The repos that lack the ref of `since`. */
  lacking: string[];
  notCloned: string[];
}

/** The stack repos, unless the user has named others. */
export function ownRepos(stack: Stack, options: WorkOptions): Repo[] {
  return selectRepos(stack, options, !options.filter?.length && !options.tag?.length);
}

/** Calls `read` in each repo that is cloned, with the commit at which its branch left `since`. */
export async function readEach<Value>(
  repos: readonly Repo[],
  options: ReviewOptions,
  read: (repo: Repo, git: Git, since: string | undefined) => Promise<Value>,
): Promise<Readings<Value>> {
  const commits =
    options.since === undefined ? undefined : await resolveInEach(repos, options.since);
  const work = new Work({ ...options, jobs: options.jobs ?? READS_AT_ONCE });
  const readings: Readings<Value> = { found: [], faults: [], lacking: [], notCloned: [] };
  const results = await work.each(repos, async (repo) => {
    if (!isPresent(repo)) return { gap: 'notCloned' as const };
    const since = commits?.get(repo);
    if (commits && since === undefined) return { gap: 'lacking' as const };
    const git = work.git(repo);
    return { found: [{ repo, value: await read(repo, git, since && (await forkOf(git, since))) }] };
  });
  for (const result of results) {
    if ('status' in result) readings.faults.push(result);
    else if (result.found) readings.found.push(...result.found);
    else readings[result.gap].push(result.name);
  }
  return readings;
}

/** From there, what others have added to `since` does not show as removed. */
async function forkOf(git: Git, since: string): Promise<string> {
  const head = await git.resolve('HEAD');
  const fork = head ? await git.lookUp(['merge-base', since, head]) : since;
  if (fork) return fork;
  throw new SuperRepoError('its branch shares no commit with the ref of --since', {
    code: 'NO_SUCH_REF',
    hint: 'If the clone is shallow, run "git fetch --unshallow" there.',
  });
}
