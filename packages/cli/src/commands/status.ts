import {
  count,
  formatTable,
  outStyle,
  plainText,
  print,
  printJson,
  printNote,
} from '@super-repo/core/terminal';
import { type RepoStatus, stackStatus } from '../stack/status';
import { type Flags, openStack } from './flags';

export async function statusCommand(flags: Flags & { fetch?: boolean }): Promise<number> {
  const stack = await openStack(flags);
  const rows = await (flags.fetch
    ? (await import('./report')).attended((options) => stackStatus(stack, { ...flags, ...options }))
    : stackStatus(stack, flags));
  if (flags.json) printJson(rows);
  else if (rows.length === 0)
    printNote('There are no repos yet. Add some to "repos" in the config.');
  else {
    const errors = rows.flatMap(({ name, error }) =>
      error
        ? [
            `\n${outStyle.red(`${name}:`)} ${plainText(error.detail ?? '')}${error.hint ? `\n  ${error.hint}` : ''}`,
          ]
        : [],
    );
    print(
      [
        ...formatTable([
          ['REPO', 'BRANCH', 'REMOTE', 'CHANGES'].map(outStyle.dim),
          ...rows.map(toCells),
        ]),
        ...errors,
      ].join('\n'),
    );
    if (rows.some(({ unfinished }) => unfinished))
      printNote(
        '\nAn atomic commit is unfinished. Run "super push": it sends a complete one, and undoes a partial one.',
      );
  }
  return rows.some(({ error }) => error) ? 1 : 0;
}

function toCells(row: RepoStatus): string[] {
  const { cyan, dim, green, red, yellow } = outStyle;
  const name = cyan(row.name) + (row.linked ? ' [linked]' : '');
  if (row.branch === null && row.commit === null)
    return [name, '', '', row.error ? red('error') : yellow('not cloned')];
  const distance = [row.ahead && `${row.ahead} ahead`, row.behind && `${row.behind} behind`]
    .filter(Boolean)
    .join(', ');
  const noUpstream = row.upstream && row.commit ? 'upstream gone' : 'no upstream';
  const changes = [
    row.operation && red(`${row.operation} in progress`),
    row.conflicts && red(count(row.conflicts, 'conflict')),
    row.staged && green(`${row.staged} staged`),
    row.changed && yellow(`${row.changed} changed`),
    row.untracked && `${row.untracked} untracked`,
    row.unfinished && red(`unfinished ${row.unfinished}`),
  ];
  return [
    name,
    row.branch ?? yellow(`detached at ${row.commit?.slice(0, 7)}`),
    distance ? yellow(distance) : dim(row.ahead === null ? noUpstream : 'in sync'),
    changes.filter(Boolean).join(', ') || dim('clean'),
  ];
}
