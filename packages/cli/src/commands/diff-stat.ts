import { count, padText, terminalWidth, textWidth } from '@super-repo/core/terminal';
import { Git } from '@super-repo/git';
import type { FileChange } from '../review/diff';

const WIDEST = 80;
const SHORTEST_BAR = 10;

/** Lays the files out as `git diff --stat` does, with one scale and one total for all repos. */
export async function drawStat(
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
