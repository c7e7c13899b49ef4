import { matchesPattern } from '@super-repo/core/config';
import { didYouMean, UsageError } from '@super-repo/core/errors';
import type { Repo, Stack } from './stack';

/** Which repos to work on. If both fields are set, a repo must match a filter and have a tag. */
export interface Choice {
  /** Names or `*` patterns; each item may list several, with commas. */
  filter?: readonly string[] | undefined;
  tag?: readonly string[] | undefined;
}

/**
 * Applies `--filter` and `--tag`. Commands that run in repos or change them pass `stackOnly`, which
 * leaves out repos whose type is not `stack`.
 */
export function selectRepos(
  stack: Stack,
  { filter = [], tag = [] }: Choice,
  stackOnly = false,
): Repo[] {
  let repos = stack.repos.filter(({ type }) => !stackOnly || type === 'stack');
  const narrow = (
    given: readonly string[],
    what: string,
    wordsOf: (repo: Repo) => readonly string[],
  ): void => {
    if (given.length === 0) return;
    const chosen = new Set<Repo>();
    // An empty value, such as an unset shell variable, must not select every repo.
    for (const pattern of given.flatMap((item) => item.split(',')).map((item) => item.trim())) {
      const fits = (repo: Repo): boolean =>
        wordsOf(repo).some((word) => matchesPattern(pattern, word));
      const matched = repos.filter(fits);
      if (matched.length === 0)
        throw explain(
          pattern,
          what,
          stack.repos.find(fits),
          stack.repos.flatMap(wordsOf),
          stackOnly,
        );
      for (const repo of matched) chosen.add(repo);
    }
    repos = repos.filter((repo) => chosen.has(repo));
  };
  narrow(filter, '--filter', ({ name }) => [name]);
  narrow(tag, '--tag', ({ tags }) => tags);
  return repos;
}

function explain(
  pattern: string,
  flag: string,
  excluded: Repo | undefined,
  words: readonly string[],
  stackOnly: boolean,
): UsageError {
  const isOtherType = excluded && stackOnly && excluded.type !== 'stack';
  const reason = isOtherType
    ? `"${excluded.name}" is of type "${excluded.type}", and only stack repos are run in or changed.`
    : excluded && 'No repo matches both --filter and --tag.';
  return new UsageError(`${flag} "${pattern}" matches no repo.`, {
    hint: reason ?? didYouMean(pattern, words) ?? 'Run "super list" to see the repos.',
  });
}
