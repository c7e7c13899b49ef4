export interface Commit {
  repo: string;
  id: string;
  author: string;
  email: string;
  /** When it was written, in seconds since 1970. */
  time: number;
  subject: string;
  body: string;
}

/** One change, with its commit in each repo that it went to. The newest is first. */
export type LogRow = [Commit, ...Commit[]];

/** Hooks and signing can keep one repo's commit this far from the next one's. */
const SAME_CHANGE_SECONDS = 300;

/**
 * Merges the repos' histories, each newest first, into at most `limit` entries. Commits with one
 * author and message, made at about one time, are one entry. Each repo's own order is kept.
 */
export function mergeHistories(histories: readonly (readonly Commit[])[], limit: number): LogRow[] {
  const entryOf = groupCommits(histories.flat());
  const queues = new Map(
    histories.flatMap((own) => (own[0] ? [[own[0].repo, own.toReversed()]] : [])),
  );
  const timeline = new Set<LogRow>();
  while (timeline.size < limit) {
    const heads = [...queues.values()].flatMap((queue) => {
      const head = (): LogRow | undefined => entryOf.get(queue.at(-1));
      for (let entry = head(); entry && timeline.has(entry); entry = head()) queue.pop();
      const entry = head();
      return entry ? [entry] : [];
    });
    const ready = heads.filter((entry) =>
      entry.every((each) => queues.get(each.repo)?.at(-1) === each),
    );
    // Two repos can have the same changes in different orders. Then none is ready.
    const [next] = (ready.length > 0 ? ready : heads).sort(([a], [b]) => b.time - a.time);
    if (!next) break;
    timeline.add(next);
  }
  return [...timeline];
}

function groupCommits(commits: readonly Commit[]): Map<Commit | undefined, LogRow> {
  const entryOf = new Map<Commit | undefined, LogRow>();
  const open = new Map<string, LogRow[]>();
  for (const commit of commits.toSorted((a, b) => b.time - a.time)) {
    // A hook may give each repo's commit a trailer of its own, such as a Change-Id.
    const body = commit.body.replace(/^[\w-]+: .*$/gm, '').trim();
    const key = JSON.stringify([commit.email, commit.subject, body]);
    const gapTo = (entry: LogRow): number => (entry.at(-1)?.time ?? 0) - commit.time;
    const near = (open.get(key) ?? []).filter((entry) => gapTo(entry) <= SAME_CHANGE_SECONDS);
    const [closest] = near
      .filter((entry) => entry.every(({ repo }) => repo !== commit.repo))
      .sort((a, b) => gapTo(a) - gapTo(b));
    const entry: LogRow = closest ?? [commit];
    if (closest) closest.push(commit);
    else near.push(entry);
    open.set(key, near);
    entryOf.set(commit, entry);
  }
  return entryOf;
}
