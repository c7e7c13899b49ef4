import {
  nameColumn,
  padText,
  plainStyle,
  plainText,
  type Style,
  textWidth,
  truncate,
} from '@super-repo/core/terminal';
import { signatureOf } from '../config/arguments';
import { summarize } from '../config/summarize';
import type { ResolvedConfig } from '../config/types';
import { bareProject } from '../project/project';
import { type ListEntry, listEntries } from './entries';

/** A config's scripts as `rune list` shows them, without colour. */
export function renderList(config: ResolvedConfig, options: { width?: number } = {}): string {
  return renderEntries(listEntries(bareProject(config)), plainStyle, options.width ?? Infinity);
}

export function renderEntries(entries: readonly ListEntry[], style: Style, width: number): string {
  const column = nameColumn(entries);
  const row = (entry: ListEntry): string => {
    const { name, description, command, deps } = entry;
    const indent = Math.max(column, textWidth(name)) + 4;
    const room = Math.max(20, width - indent);
    const hasOnlyDeps = deps.length > 0 && command === summarize({ deps });
    const text = truncate(oneLine(description ?? (hasOnlyDeps ? '' : `$ ${command}`)), room);
    const start = `  ${padText(style.cyan(oneLine(name)), column)}  ${description === null ? style.dim(text) : text}`;
    const details = detailsOf(entry);
    if (details === '') return start.trimEnd();
    // On a terminal, what does not fit goes on a line of its own.
    const gap = textWidth(`${text}  ${details}`) > room ? `\n${' '.repeat(indent)}` : '  ';
    return start + (text && gap) + style.dim(truncate(details, room));
  };
  return sectionsOf(entries)
    .map(([title, members]) =>
      [...(title ? [style.bold(oneLine(title))] : []), ...members.map(row)].join('\n'),
    )
    .join('\n\n');
}

/** Groups scripts under their headings. Those without one come first. */
export function sectionsOf(entries: readonly ListEntry[]): [title: string, members: ListEntry[]][] {
  const mixed = entries.some(({ source }) => source !== 'package.json');
  const sections = new Map<string, ListEntry[]>([['', []]]);
  for (const entry of entries) {
    const title = entry.section ?? (mixed && entry.source === 'package.json' ? entry.source : '');
    if (!sections.has(title)) sections.set(title, []);
    sections.get(title)?.push(entry);
  }
  return [...sections].filter(([, members]) => members.length > 0);
}

/** A script's arguments and dependencies: `<target> [--force] (needs build)`. */
export function detailsOf({ args, deps }: ListEntry): string {
  if (!args && deps.length === 0) return '';
  const needs = deps.length > 0 ? `(needs ${deps.join(', ')})` : '';
  return oneLine(`${signatureOf(args)} ${needs}`);
}

export function oneLine(text: string): string {
  return plainText(text.replace(/\s+/g, ' ').trim());
}
