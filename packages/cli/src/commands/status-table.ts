import { isCommitId, shortName } from '@super-repo/core/git';
import { count, formatTable, outStyle, textWidth, truncate } from '@super-repo/core/terminal';
import type { RepoStatus } from '../stack/status/row';

const GAP = 2;
const SHORTEST_BRANCH = 12;

/** Lays out the status. To fit `width`, it cuts long branch names, and then wraps the last column. */
export function statusTable(rows: readonly RepoStatus[], width: number): string[] {
  const { cyan, dim, yellow } = outStyle;
  const cells = rows.map((row) => ({
    row,
    name: cyan(row.name) + (row.linked ? ' [linked]' : ''),
    branch: branchOf(row),
    remote: remoteOf(row),
    changes: changesOf(row),
  }));
  const widest = (title: string, texts: string[]): number =>
    Math.max(title.length, ...texts.map(textWidth));
  const fixed =
    widest(
      'REPO',
      cells.map(({ name }) => name),
    ) +
    widest(
      'REMOTE',
      cells.map(({ remote }) => remote),
    ) +
    3 * GAP;
  const room =
    width -
    fixed -
    widest(
      'CHANGES',
      cells.map(({ changes }) => changes.join(', ')),
    );
  const branchWidth = Math.min(
    widest(
      'BRANCH',
      cells.map(({ branch }) => branch),
    ),
    Math.max(SHORTEST_BRANCH, room),
  );
  return formatTable([
    ['REPO', 'BRANCH', 'REMOTE', 'CHANGES'].map(dim),
    ...cells.flatMap(({ row, name, branch, remote, changes }) => {
      const [first = '', ...more] = wrap(changes, width - fixed - branchWidth);
      const cut = truncate(branch, branchWidth);
      return [
        [name, row.branch === null && !row.pinned ? yellow(cut) : cut, remote, first],
        ...more.map((line) => ['', '', '', line]),
      ];
    }),
  ]);
}

function branchOf({ branch, commit, pinned }: RepoStatus): string {
  if (branch !== null || commit === null) return branch ?? '';
  if (!pinned) return `detached at ${commit.slice(0, 7)}`;
  return isCommitId(pinned) ? commit.slice(0, 7) : `${shortName(pinned)} (${commit.slice(0, 7)})`;
}

function remoteOf(row: RepoStatus): string {
  const { dim, yellow } = outStyle;
  const { branch, commit, upstream, ahead, behind, pinned, push } = row;
  if (branch === null && commit === null) return '';
  if (pinned) return 'pinned';
  const distance = [ahead && `${ahead} ahead`, behind && `${behind} behind`]
    .filter(Boolean)
    .join(', ');
  const noUpstream = upstream && commit ? 'upstream gone' : 'no upstream';
  const pulling = distance ? yellow(distance) : dim(ahead === null ? noUpstream : 'in sync');
  if (
    !push ||
    (`${push.remote}/${shortName(push.ref)}` === upstream && push.ahead === (ahead ?? push.ahead))
  )
    return pulling;
  const remote = truncate(push.remote, SHORTEST_BRANCH);
  if (push.gone) return `${pulling}; ${yellow(`gone from ${remote}`)}`;
  if (push.ahead > 0) return `${pulling}; ${yellow(`${push.ahead} to push to ${remote}`)}`;
  return ahead ? `${pulling}; ${dim(`pushed to ${remote}`)}` : pulling;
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
    row.unfinishedCheckout &&
      red(row.unfinishedCheckout === 'files' ? 'unfinished checkout' : 'unfinished submodules'),
  ].filter((text) => typeof text === 'string');
  return changes.length > 0 ? changes : [dim('clean')];
}

/** Joins items with commas, on as many lines as `width` calls for. */
function wrap(items: readonly string[], width: number): string[] {
  const whole = items.join(', ');
  if (textWidth(whole) <= width) return [whole];
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.pop();
    if (last === undefined) lines.push(item);
    else if (textWidth(`${last}, ${item},`) <= width) lines.push(`${last}, ${item}`);
    else lines.push(`${last},`, item);
  }
  return lines;
}
