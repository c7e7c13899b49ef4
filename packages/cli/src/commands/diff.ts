import { UsageError } from '@super-repo/core/errors';
import { asText } from '@super-repo/core/files';
import { plainText } from '@super-repo/core/terminal';
import { type FileChange, type RepoDiff, withDiff } from '../review/diff';
import { ownRepos, readEach } from '../review/repos';
import { drawStat } from './diff-stat';
import { type Flags, openStack } from './flags';
import { asJsonItem, printJsonList } from './json-list';
import { colorsFor, page, pageText } from './pager';
import { reportGaps } from './readings';
import { untilInterrupted } from './stoppable';

export async function diffCommand(
  flags: Flags & { staged?: boolean; stat?: boolean; since?: string },
  [word]: readonly string[],
): Promise<number> {
  if (word !== undefined)
    throw new UsageError(`diff takes no argument, and got "${word}".`, {
      hint: 'Give a branch, tag or commit with --since, and a repo with --filter.',
    });
  const { staged = false, stat = false } = flags;
  const repos = ownRepos(await openStack(flags), flags);
  const show = async <Value>(
    each: (name: string, diff: RepoDiff) => AsyncIterable<Value>,
    print: (values: AsyncIterable<Value>) => Promise<void>,
  ): Promise<number> => {
    const gaps = await readEach(
      repos,
      flags,
      (repo, git, since) => withDiff(repo, git, { staged, since }, (diff) => each(repo.name, diff)),
      print,
    );
    return reportGaps(gaps, flags.since);
  };
  if (flags.json) return show((name, diff) => jsonOf(name, diff, !stat), printJsonList);
  const color = await colorsFor('diff');
  if (stat) return show(labelledFiles, (lists) => printStat(lists, color));
  return show(
    (_, diff) => bytesOf(diff.patch(color)),
    (chunks) => page('diff', chunks),
  );
}

async function* bytesOf(patch: AsyncIterable<string>): AsyncGenerator<Buffer> {
  for await (const lines of patch) yield Buffer.from(lines, 'latin1');
}

async function* jsonOf(name: string, diff: RepoDiff, withPatch: boolean): AsyncGenerator<string> {
  const files = (await diff.files()).map((file) => ({ ...file, path: asText(file.path) }));
  if (files.length === 0) return;
  if (!withPatch) return yield asJsonItem({ name, files });
  // The patch can be longer than any string, so it is printed between the two quotes in pieces.
  const item = asJsonItem({ name, files, patch: '' });
  const closingQuote = item.lastIndexOf('"');
  yield item.slice(0, closingQuote);
  let fault: { error: unknown } | undefined;
  try {
    for await (const lines of bytesOf(diff.patch(false)))
      yield JSON.stringify(lines.toString()).slice(1, -1);
  } catch (error) {
    fault = { error };
  }
  yield item.slice(closingQuote);
  if (fault) throw fault.error;
}

/** Yields the repo's files, if there are any, each with the text that stands for it as its path. */
async function* labelledFiles(name: string, diff: RepoDiff): AsyncGenerator<FileChange[]> {
  const files = (await diff.files()).map(({ from, path, ...lines }) => {
    const label = `${from ? `${name}/${from} => ` : ''}${name}/${path}`;
    return { ...lines, path: plainText(asText(label)).replaceAll('\n', ' ') };
  });
  if (files.length > 0) yield files;
}

async function printStat(lists: AsyncIterable<FileChange[]>, color: boolean): Promise<void> {
  const repos: FileChange[][] = [];
  let isWhole = false;
  const collect = async (): Promise<void> => {
    for await (const files of lists) repos.push(files);
    isWhole = true;
  };
  await untilInterrupted(collect());
  if (isWhole && repos.length > 0)
    await pageText('diff', await drawStat(repos.flat(), repos.length, color));
}
