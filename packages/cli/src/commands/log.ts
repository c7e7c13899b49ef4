import { outStyle, plainStyle, plainText, printJson } from '@super-repo/core/terminal';
import { historyOf } from '../review/log';
import { ownRepos, readEach } from '../review/repos';
import { type Commit, type LogRow, mergeHistories } from '../review/timeline';
import { type Flags, openStack } from './flags';
import { colorsFor, pageText } from './pager';
import { reportGaps } from './readings';

const USUAL_COUNT = 20;

export async function logCommand(
  flags: Flags & { maxCount?: number; since?: string },
): Promise<number> {
  const limit = flags.maxCount ?? (flags.since === undefined ? USUAL_COUNT : Infinity);
  const repos = ownRepos(await openStack(flags), flags);
  const histories: Commit[][] = [];
  const gaps = await readEach(
    repos,
    flags,
    async function* (repo, git, since) {
      // Read more than is shown, so that the last entries have all their repos.
      yield await historyOf(repo, git, since, limit + USUAL_COUNT);
    },
    async (all) => {
      for await (const history of all) histories.push(history);
    },
  );
  const rank = new Map(repos.map(({ name }, index) => [name, index]));
  const inOrder = (entry: LogRow): LogRow[number][] =>
    entry.toSorted((a, b) => (rank.get(a.repo) ?? 0) - (rank.get(b.repo) ?? 0));
  const entries = mergeHistories(histories, limit);
  if (flags.json)
    printJson(
      entries.map((entry) => {
        const { subject, body, author, email, time } = entry[0];
        const commits = inOrder(entry).map(({ repo, id }) => ({ repo, commit: id }));
        return { date: new Date(time * 1000).toJSON(), author, email, subject, body, commits };
      }),
    );
  else {
    const { cyan, dim, yellow } = (await colorsFor('diff')) ? outStyle : plainStyle;
    const lines = entries.map((entry) => {
      const { subject, author, time } = entry[0];
      const commits = inOrder(entry).map(
        ({ repo, id }) => `${cyan(repo)} ${yellow(id.slice(0, 7))}`,
      );
      return `${dim(localTime(time))}  ${plainText(subject)}  (${commits.join(', ')})  ${dim(plainText(author))}\n`;
    });
    await pageText('log', lines.join(''));
  }
  return reportGaps(gaps, flags.since);
}

/** Such as `2025-03-09 14:05`. */
function localTime(seconds: number): string {
  const offset = new Date(seconds * 1000).getTimezoneOffset() * 60;
  return String(new Date((seconds - offset) * 1000).toJSON())
    .slice(0, 16)
    .replace('T', ' ');
}
