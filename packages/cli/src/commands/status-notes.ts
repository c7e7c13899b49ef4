import { formatTable, outStyle, plainText, textWidth } from '@super-repo/core/terminal';
import { describeMismatch } from '../stack/manifests/mismatches';
import type { LinkStatus, RepoStatus } from '../stack/status/row';

/** The paragraphs below the status table: links, ranges that do not fit, releases and errors. */
export function statusNotes(rows: readonly RepoStatus[], width: number): string[] {
  const { cyan, dim, red, yellow } = outStyle;
  const states: Record<LinkStatus['state'], string> = {
    linked: dim('linked'),
    stale: yellow('stale until the next run'),
    undone: red('undone by a plain install'),
    edited: red('edited in node_modules'),
    unfinished: red('its install has not finished'),
  };
  const links = rows.flatMap(({ name, links }) =>
    links.map((link) => [
      cyan(name),
      plainText(`${link.package} ${link.version}`),
      link.repo,
      states[link.state],
    ]),
  );
  const needsCare = rows.some((row) =>
    row.links.some(({ state }) => state !== 'linked' && state !== 'stale'),
  );
  const paragraphs = [
    links.length === 0
      ? []
      : [
          ...linkTable([['REPO', 'USES', 'FROM', 'LINK'].map(dim), ...links], width),
          ...(needsCare
            ? ['Run "super link" to restore the links, or "super unlink" to drop them.']
            : []),
        ],
    rows.flatMap(({ name, outOfRange }) =>
      outOfRange.map(
        (each) => `${yellow('out of range:')} ${name} ${plainText(describeMismatch(each))}.`,
      ),
    ),
    describeReleases(rows),
    ...rows.map(({ name, error }) =>
      error
        ? [
            `${red(`${name}:`)} ${plainText(error.detail ?? '')}`,
            ...(error.hint ? [`  ${error.hint}`] : []),
          ]
        : [],
    ),
  ];
  return paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
}

/** A repo is usually named after its package, so FROM is left out if the table is too wide. */
function linkTable(rows: readonly string[][], width: number): string[] {
  const whole = formatTable(rows);
  return whole.every((line) => textWidth(line) <= width)
    ? whole
    : formatTable(rows.map((cells) => cells.toSpliced(2, 1)));
}

function describeReleases(rows: readonly RepoStatus[]): string[] {
  const byCommand = new Map<string, string[]>();
  for (const { name, unfinishedRelease: release } of rows)
    if (release)
      byCommand.set(release.command, [
        ...(byCommand.get(release.command) ?? []),
        [name, release.version].join(' ').trim(),
      ]);
  return [...byCommand].map(([command, repos]) =>
    plainText(
      `The release of ${repos.join(', ')} is unfinished. Finish it with "${command}"${command.startsWith('super ') ? '' : ' there'}.`,
    ),
  );
}
