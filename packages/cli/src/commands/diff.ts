import { UsageError } from '@super-repo/core/errors';
import { asText } from '@super-repo/core/files';
import {
  count,
  padText,
  plainText,
  printJson,
  terminalWidth,
  textWidth,
} from '@super-repo/core/terminal';
import { Git } from '@super-repo/git';
import { diffOf, type FileChange } from '../review/diff';
import { ownRepos, readEach } from '../review/repos';
import { type Flags, openStack } from './flags';
import { colorsFor, page } from './pager';
import { reportGaps } from './readings';

const WIDEST = 80;
const SHORTEST_BAR = 10;

export async function diffCommand(
  flags: Flags & { staged?: boolean; stat?: boolean; since?: string },
  [word]: readonly string[],
): Promise<number> {
  if (word !== undefined)
    throw new UsageError(`diff takes no argument, and got "${word}".`, {
      hint: 'Give a branch, tag or commit with --since, and a repo with --filter.',
    });
  const { staged = false, stat = false, json } = flags;
  const repos = ownRepos(await openStack(flags), flags);
  const color = !json && (await colorsFor('diff'));
  const readings = await readEach(repos, flags, (repo, git, since) =>
    diffOf(repo, git, { staged, since, color, withPatch: !stat }),
  );
  const changed = readings.found.filter(({ value }) => value.files.length > 0);
  if (json)
    printJson(
      changed.map(({ repo, value: { files, patch } }) => ({
        name: repo.name,
        files: files.map((file) => ({ ...file, path: asText(file.path) })),
        ...(!stat && { patch: asText(patch) }),
      })),
    );
  else if (!stat) await page('diff', changed.map(({ value }) => value.patch).join(''));
  else if (changed.length > 0) {
    const files = changed.flatMap(({ repo: { name }, value }) =>
      value.files.map(({ from, path, ...lines }) => ({
        ...lines,
        path: plainText(asText(`${from ? `${name}/${from} => ` : ''}${name}/${path}`)).replaceAll(
          '\n',
          ' ',
        ),
      })),
    );
    await page('diff', await drawStat(files, changed.length, color));
  }
  return reportGaps(readings, flags.since);
}

/** Lays the files out as `git diff --stat` does, with one scale and one total for all repos. */
async function drawStat(
  files: readonly FileChange[],
  repos: number,
  color: boolean,
): Promise<string> {
  const painter = async (slot: string, usual: string): Promise<(text: string) => string> => {
    const args = ['config', '--get-color', `color.diff.${slot}`, usual];
    const code = color ? (await Git.here().attempt(args)).stdout : '';
    return (text) => (code && text ? `${code}${text}\u001b[m` : text);
  };
  const plus = await painter('new', 'green');
  const minus = await painter('old', 'red');
  const sizeOf = ({ added, removed }: FileChange): number => (added ?? 0) + (removed ?? 0);
  const most = (measure: (file: FileChange) => number): number =>
    files.reduce((largest, file) => Math.max(largest, measure(file)), 1);
  const pathWidth = most(({ path }) => textWidth(path));
  const largest = most(sizeOf);
  const digits = most((file) => (file.added === null ? 3 : String(sizeOf(file)).length));
  const room = Math.max(SHORTEST_BAR, Math.min(WIDEST, terminalWidth(1)) - pathWidth - digits - 7);
  const bar = (mark: string, lines: number | null): string =>
    mark.repeat(Math.ceil((lines ?? 0) * Math.min(1, room / largest)));
  const rows = files.map((file) => {
    const size = (file.added === null ? 'Bin' : String(sizeOf(file))).padStart(digits);
    const bars = plus(bar('+', file.added)) + minus(bar('-', file.removed));
    return ` ${padText(file.path, pathWidth)} | ${size} ${bars}`.trimEnd();
  });
  const total = (side: 'added' | 'removed'): number =>
    files.reduce((sum, file) => sum + (file[side] ?? 0), 0);
  const summary = ` ${count(files.length, 'file')} changed in ${count(repos, 'repo')}, ${count(total('added'), 'insertion')}(+), ${count(total('removed'), 'deletion')}(-)`;
  return `${[...rows, summary].join('\n')}\n`;
}
