import { setMaxListeners } from 'node:events';
import { SuperRepoError } from '@super-repo/core/errors';
import { Git, type Shells, withShells } from '@super-repo/git';
import { isPresent } from '../stack/checkout';
import { selectRepos } from '../stack/select';
import { resolveInEach } from '../stack/since';
import type { Repo, Stack } from '../stack/stack';
import { failure, READS_AT_ONCE, type RepoResult, type WorkOptions } from '../stack/work';

export interface ReviewOptions extends WorkOptions {
  /** A branch, tag or commit. A repo that lacks it is left out. */
  since?: string | undefined;
}

/** The repos that are missing from what was read. */
export interface Gaps {
  faults: RepoResult<never>[];
  /** The repos that lack the ref of `since`. */
  lacking: string[];
  notCloned: string[];
}

/** Reads one repo. `since` is the commit at which its branch left the ref of that option. */
type Reader<Value> = (repo: Repo, git: Git, since: string | undefined) => AsyncIterable<Value>;

/** The stack repos, unless the user has named others. */
export function ownRepos(stack: Stack, options: WorkOptions): Repo[] {
  return selectRepos(stack, options, !options.filter?.length && !options.tag?.length);
}

/**
 * Hands `use` all that `read` yields, repo after repo. A few repos are started ahead, and wait with
 * their first value, so memory does not grow with the output. When `use` ends, the reading stops.
 */
export async function readEach<Value>(
  repos: readonly Repo[],
  options: ReviewOptions,
  read: Reader<Value>,
  use: (values: AsyncIterable<Value>) => Promise<void>,
): Promise<Gaps> {
  const commits =
    options.since === undefined ? undefined : await resolveInEach(repos, options.since);
  const gaps: Gaps = { faults: [], lacking: [], notCloned: [] };
  const done = new AbortController();
  setMaxListeners(0, done.signal);
  async function* readOne(repo: Repo, shells?: Shells): AsyncGenerator<Value> {
    try {
      if (!isPresent(repo)) return void gaps.notCloned.push(repo.name);
      const since = commits?.get(repo);
      if (commits && since === undefined) return void gaps.lacking.push(repo.name);
      const git = Git.at(repo.path, done.signal, shells);
      yield* read(repo, git, since && (await forkOf(git, since)));
    } catch (error) {
      if (!done.signal.aborted) gaps.faults.push(failure(repo.name, error));
    }
  }
  await withShells(repos.length, (shells) => {
    const sources = repos.map((repo) => readOne(repo, shells));
    const stop = async (): Promise<void> => {
      done.abort();
      await Promise.all(sources.map((source) => source.return(undefined)));
    };
    return use(oneAfterAnother(sources, options.jobs ?? READS_AT_ONCE)).finally(stop);
  });
  const rank = new Map(repos.map(({ name }, index) => [name, index]));
  gaps.faults.sort((a, b) => (rank.get(a.name) ?? 0) - (rank.get(b.name) ?? 0));
  return gaps;
}

async function* oneAfterAnother<Value>(
  sources: readonly AsyncGenerator<Value>[],
  atOnce: number,
): AsyncGenerator<Value> {
  const started: Promise<IteratorResult<Value>>[] = [];
  for (const [index, source] of sources.entries()) {
    for (const next of sources.slice(index + started.length, index + atOnce))
      started.push(next.next());
    const first = await started.shift();
    if (!first || first.done) continue;
    yield first.value;
    yield* source;
  }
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
