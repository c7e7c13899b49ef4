import {
  padText,
  plainStyle,
  plainText,
  type Style,
  textWidth,
  truncate,
} from '@super-repo/core/terminal';
import type { ResolvedConfig } from '../config/types';
import { bareProject } from '../project/project';
import { type ListEntry, listEntries } from './entries';

const WIDEST_NAME = 32;

/** A config's scripts as `rune list` shows them, without colour. */
export function renderList(config: ResolvedConfig, options: { width?: number } = {}): string {
  return renderEntries(listEntries(bareProject(config)), plainStyle, options.width ?? Infinity);
}

export function renderEntries(entries: readonly ListEntry[], style: Style, width: number): string {
  const mixed = entries.some(({ source }) => source !== 'package.json');
  const sections = new Map<string, ListEntry[]>([['', []]]);
  for (const entry of entries) {
    const title = entry.section ?? (mixed && entry.source === 'package.json' ? entry.source : '');
    if (!sections.has(title)) sections.set(title, []);
    sections.get(title)?.push(entry);
  }
  const oneLine = (text: string): string => plainText(text.replace(/\s+/g, ' ').trim());
  const column = entries
    .map(({ name }) => textWidth(name))
    .reduce((most, each) => (each > WIDEST_NAME ? most : Math.max(most, each)), 0);
  const row = ({ name, description, command }: ListEntry): string => {
    const room = Math.max(20, width - Math.max(column, textWidth(name)) - 4);
    const text = truncate(oneLine(description ?? `$ ${command}`), room);
    return `  ${padText(style.cyan(oneLine(name)), column)}  ${description === null ? style.dim(text) : text}`.trimEnd();
  };
  return [...sections]
    .filter(([, members]) => members.length > 0)
    .map(([title, members]) =>
      [...(title ? [style.bold(oneLine(title))] : []), ...members.map(row)].join('\n'),
    )
    .join('\n\n');
}
