import { quoteSource } from '@super-repo/core/files';

/** A repo as it is written into a config. Keys that are undefined are left out. */
export type RepoEntry = { name: string } & Partial<
  Record<'url' | 'path' | 'dir' | 'branch' | 'type', string | undefined> & {
    tags: string[] | undefined;
  }
>;

/** How a config spells its entries. */
export interface Style {
  quote: "'" | '"';
  quotesKeys: boolean;
  /** Has spaces inside its braces. */
  isSpaced: boolean;
  /** If set, each key has a line of its own, with this much more indentation. */
  indent: string | undefined;
  hasTrailingComma: boolean;
}

export const USUAL_STYLE: Style = {
  quote: "'",
  quotesKeys: false,
  isSpaced: true,
  indent: undefined,
  hasTrailingComma: true,
};

/** The lines of an entry, without the indentation of the list that it is in. */
export function renderEntry(entry: RepoEntry, style: Style): string[] {
  const text = (value: string): string =>
    style.quote === '"' ? JSON.stringify(value) : quoteSource(value);
  const pairs = Object.entries(entry).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const spelled = Array.isArray(value) ? `[${value.map(text).join(', ')}]` : text(value);
    return `${style.quotesKeys ? text(key) : key}: ${spelled}`;
  });
  if (style.indent === undefined)
    return [style.isSpaced ? `{ ${pairs.join(', ')} }` : `{${pairs.join(', ')}}`];
  const comma = (index: number): string =>
    index < pairs.length - 1 || style.hasTrailingComma ? ',' : '';
  return ['{', ...pairs.map((pair, index) => style.indent + pair + comma(index)), '}'];
}

/** Makes a repo's name from the last part of its URL or path. */
export function nameFor(source: string): string {
  const last = source.replace(/[\\/]*(\.git)?[\\/]*$/, '').replace(/^.*\//, '');
  return last.replace(/[\\:,*\p{Cc}]|^_(?=state$|vault$)/giu, '-');
}
