import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import {
  displayPath,
  EMPTY_FILE,
  encodeText,
  exists,
  readTextFile,
  writeFileAtomic,
} from '@super-repo/core/files';
import { mermaidLabel } from '@super-repo/core/terminal';
import type { CatalogEntry } from './types';

const START = '<!-- super:generated, format 1. What you write outside this block is kept. -->';
const END = '<!-- /super:generated -->';

/** Writes `index.md` and each repo's note into `folder`. */
export function writeVault(folder: string, catalog: readonly CatalogEntry[]): void {
  for (const entry of catalog) writeNote(folder, entry, catalog);
  writeIndex(folder, catalog);
}

export function notePath(folder: string, name: string): string {
  return join(folder, 'repos', `${name}.md`);
}

export function writeNote(
  folder: string,
  entry: CatalogEntry,
  catalog: readonly CatalogEntry[],
): void {
  const {
    name,
    type,
    description,
    commit,
    branch,
    languages,
    manifests,
    scripts,
    readme,
    summary,
  } = entry;
  const up = '../'.repeat(name.split('/').length - 1);
  const links = (names: readonly string[]): string =>
    names.map((other) => link(other, up)).join(', ');
  const facts = [
    ['Type', type],
    [
      'Commit',
      commit
        ? `${code(commit.slice(0, 12))}${branch ? ` on ${code(branch)}` : ''}`
        : 'none: not cloned, or empty',
    ],
    [
      'Languages',
      Object.entries(languages)
        .map(([language, files]) => `${language} (${files})`)
        .join(', '),
    ],
    ['Manifests', manifests.slice(0, 12).map(code).join(', ')],
    ['Depends on', links(needs(entry))],
    [
      'Used by',
      links(catalog.filter((other) => needs(other).includes(name)).map((other) => other.name)),
    ],
  ];
  const section = (title: string, body: string): string[] => (body ? [`## ${title}`, body] : []);
  writeBlock(notePath(folder, name), [
    `# ${name}`,
    `[All repos](../${up}index.md)`,
    description ?? '',
    readme ? `> ${readme}` : '',
    facts.flatMap(([label, value]) => (value ? [`- **${label}:** ${value}`] : [])).join('\n'),
    ...section(
      'Scripts',
      Object.entries(scripts)
        .map(([script, command]) => `- ${code(script)}: ${code(command)}`)
        .join('\n'),
    ),
    ...section('Purpose', summary?.purpose ?? ''),
    ...section('Structure', summary?.structure ?? ''),
    ...section('Entry points', summary?.entryPoints.map((point) => `- ${point}`).join('\n') ?? ''),
    ...section('Build and test', summary?.buildAndTest ?? ''),
    summary
      ? `*The summary was written by Claude, for commit ${code(summary.commit.slice(0, 12))}.*`
      : '',
  ]);
}

export function writeIndex(folder: string, catalog: readonly CatalogEntry[]): void {
  const ids = new Map(catalog.map(({ name }, index) => [name, `r${index}`]));
  const nodes = catalog.map(({ name }) => `  ${ids.get(name)}[${mermaidLabel(name)}]`);
  const edges = catalog.flatMap((entry) =>
    needs(entry)
      .filter((other) => ids.has(other))
      .map((other) => `  ${ids.get(entry.name)} --> ${ids.get(other)}`),
  );
  const rows = catalog.map(({ name, type, languages, description, summary, readme }) => {
    const about = (description ?? summary?.purpose ?? readme ?? '').split(/(?<=\.)\s/, 1).join('');
    return `| ${[link(name, 'repos/'), type, Object.keys(languages).slice(0, 3).join(', '), about].map((cell) => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')).join(' | ')} |`;
  });
  writeBlock(join(folder, 'index.md'), [
    '# The stack',
    ['| Repo | Type | Languages | About |', '|---|---|---|---|', ...rows].join('\n'),
    ['```mermaid', 'flowchart TD', ...nodes, ...edges, '```'].join('\n'),
  ]);
}

function needs({ uses, dependsOn }: CatalogEntry): string[] {
  return [...new Set([...uses, ...dependsOn])];
}

function link(name: string, from: string): string {
  return `[${name.replace(/[[\]]/g, '\\$&')}](${from}${name.replace(/[ #%()<>?]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)}.md)`;
}

function code(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  return line.includes('`') ? `\`\`\` ${line} \`\`\`` : `\`${line}\``;
}

/** Replaces the file's generated block. If the file has none, appends one. */
function writeBlock(path: string, parts: readonly string[]): void {
  const file = exists(path) ? readTextFile(path) : EMPTY_FILE;
  const start = file.text.indexOf(START);
  const end = file.text.indexOf(END);
  const markers = file.text.match(/<!-- \/?super:generated/g)?.length ?? 0;
  if (markers > 0 && (markers !== 2 || start < 0 || end < start)) {
    throw new SuperRepoError(
      `${displayPath(path)}: its generated block cannot be told from your own text.`,
      { code: 'CANNOT_EDIT', hint: 'Delete the block, with both of its marker comments.' },
    );
  }
  const eol = file.text.includes('\r\n') ? '\r\n' : '\n';
  // Text from a README or a model must not be able to end the block.
  const block = [
    START,
    ...parts.filter(Boolean).map((part) => part.replaceAll('<!--', '&lt;!--')),
    END,
  ]
    .join('\n\n')
    .replace(/\r?\n/g, eol);
  const text =
    markers > 0
      ? file.text.slice(0, start) + block + file.text.slice(end + END.length)
      : `${file.text && file.text + eol}${block}${eol}`;
  if (text !== file.text) writeFileAtomic(path, encodeText({ ...file, text }));
}
