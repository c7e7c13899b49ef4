import { count, formatTable, outStyle, textWidth, truncate } from '@super-repo/core/terminal';
import { isCommitId, shortName } from '@super-repo/git';
import type { RepoStatus } from '../stack/status/row';

const TITLES = ['REPO', 'BRANCH', 'REMOTE', 'CHANGES'];
const GAP = 2;
const SHORTEST_NAME = 12;

/** Lays out the status within `width`. Long names are cut, and the last two columns wrap. */
export function statusTable(rows: readonly RepoStatus[], width: number): string[] {
  const { cyan, dim, yellow } = outStyle;
  const cells = rows.map((row) => [
    [row.name + suffixOf(row)],
    [branchOf(row)],
    remoteOf(row),
    changesOf(row),
  ]);
  const [nameWidth = 0, branchWidth = 0, remoteWidth = 0, changesWidth = 0] = fit(cells, width);
  return formatTable([
    TITLES.map(dim),
    ...rows.flatMap((row) => {
      const name = cyan(truncate(row.name, nameWidth - suffixOf(row).length)) + suffixOf(row);
      const branch = truncate(branchOf(row), branchWidth);
      const start = [name, row.branch === null && !row.atPin ? yellow(branch) : branch];
      const remote = wrap(remoteOf(row), ';', remoteWidth);
      const changes = wrap(changesOf(row), ',', changesWidth);
      return Array.from({ length: Math.max(remote.length, changes.length) }, (_, line) => [
        ...(line === 0 ? start : ['', '']),
        remote[line] ?? '',
        changes[line] ?? '',
      ]);
    }),
  ]);
}

/** Gives each column's width. A cell is a list of items, which can go on lines of their own. */
function fit(cells: readonly string[][][], width: number): number[] {
  const widest = (column: number, texts: (items: string[]) => string[]): number =>
    cells
      .flatMap((row) => texts(row[column] ?? []))
      .reduce((most, text) => Math.max(most, textWidth(text)), TITLES[column]?.length ?? 0);
  const widths = TITLES.map((_, column) => widest(column, (items) => [items.join(', ')]));
  const narrow = (column: number, least: number): void => {
    const [now = 0, excess] = [
      widths[column],
      widths.reduce((sum, each) => sum + each + GAP) - width,
    ];
    if (excess > 0) widths[column] = Math.min(now, Math.max(least, now - excess));
  };
  narrow(1, 2 * SHORTEST_NAME);
  for (const column of [2, 3]) narrow(column, widest(column, (items) => items) + 1);
  for (const column of [1, 0]) narrow(column, SHORTEST_NAME);
  return widths;
}

function suffixOf({ linked }: RepoStatus): string {
  return linked ? ' [linked]' : '';
}

function branchOf({ branch, commit, pinned, atPin }: RepoStatus): string {
  if (branch !== null || commit === null) return branch ?? '';
  if (!pinned || !atPin) return `detached at ${commit.slice(0, 7)}`;
  return isCommitId(pinned) ? commit.slice(0, 7) : `${shortName(pinned)} (${commit.slice(0, 7)})`;
}

function remoteOf(row: RepoStatus): string[] {
  const { dim, yellow } = outStyle;
  const { branch, commit, upstream, ahead, behind, pinned, push } = row;
  if (branch === null && commit === null) return [];
  if (pinned) {
    const name = isCommitId(pinned)
      ? pinned.slice(0, 7)
      : truncate(shortName(pinned), SHORTEST_NAME);
    return row.atPin ? ['pinned'] : ['pinned', yellow(`not at ${name}`)];
  }
  const distance = [ahead && `${ahead} ahead`, behind && `${behind} behind`]
    .filter(Boolean)
    .join(', ');
  const noUpstream = upstream && commit ? 'upstream gone' : 'no upstream';
  const pulling = distance ? yellow(distance) : dim(ahead === null ? noUpstream : 'in sync');
  if (
    !push ||
    (`${push.remote}/${shortName(push.ref)}` === upstream && push.ahead === (ahead ?? push.ahead))
  )
    return [pulling];
  const remote = truncate(push.remote, SHORTEST_NAME);
  if (push.gone) return [pulling, yellow(`gone from ${remote}`)];
  if (push.ahead > 0) return [pulling, yellow(`${push.ahead} to push to ${remote}`)];
  return ahead ? [pulling, dim(`pushed to ${remote}`)] : [pulling];
}

function changesOf(row: RepoStatus): string[] {
  const { dim, green, red, yellow } = outStyle;
  if (row.branch === null && row.commit === null)
    return [row.error ? red('error') : yellow('not cloned')];
  const changes = [
    row.operation && red(`${row.operation} in progress`),
    row.conflicts && red(count(row.conflicts, 'conflict')),
    row.staged && green(`${row.staged} staged`),
    row.changed && yellow(`${row.changed} changed`),
    row.hidden && yellow(count(row.hidden, 'hidden edit')),
    row.untracked && `${row.untracked} untracked`,
    row.unfinished && red(`unfinished ${row.unfinished}`),
    row.unfinishedRelease && red('unfinished release'),
    row.unfinishedCheckout &&
      red(row.unfinishedCheckout === 'files' ? 'unfinished checkout' : 'unfinished submodules'),
  ].filter((text) => typeof text === 'string');
  return changes.length > 0 ? changes : [dim('clean')];
}

/** Joins items with `mark`, on as many lines as `width` calls for. */
function wrap(items: readonly string[], mark: string, width: number): string[] {
  const lines: string[] = [];
  for (const [index, item] of items.entries()) {
    const last = lines.at(-1);
    const text = index < items.length - 1 ? item + mark : item;
    if (last !== undefined && textWidth(`${last} ${text}`) <= width)
      lines[lines.length - 1] += ` ${text}`;
    else lines.push(text);
  }
  return lines;
}
