import {
  chmodSync,
  closeSync,
  fchmodSync,
  mkdirSync,
  openSync,
  readlinkSync,
  type Stats,
  symlinkSync,
  writeSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { displayPath } from '@super-repo/core/files';
import type { Outputs } from '../outputs/outputs';
import { type Found, removeEntries } from '../outputs/remove';
import { withSlashes } from '../up-to-date/globs';
import { type Files, hashOf, stampFrom } from '../up-to-date/scan';
import type { CacheEntry, Item } from './entry';

/** What must change on disk for the outputs to be exactly those of an entry. */
export interface Restoration {
  /** The entry's items, by absolute path. */
  items: Map<string, Item>;
  /** The paths that are right already. */
  unchanged: Set<string>;
  doomed: Found[];
}

/** `present` are the script's outputs. Returns the reason if the entry cannot be used. */
export async function planRestoration(
  stored: readonly Item[],
  base: string,
  outputs: Outputs,
  present: Files,
): Promise<Restoration | string> {
  const start = `${withSlashes(base)}/`;
  const items = new Map(
    stored.map((item): [string, Item] => [
      item.path.includes('..') ? withSlashes(join(base, item.path)) : start + item.path,
      item.kind === 'link' && item.fromBase ? { ...item, target: join(base, item.target) } : item,
    ]),
  );
  const { entries, barrier } = outputs.list();
  const isUsable = ([path, item]: [string, Item]): boolean =>
    outputs.matches(path) &&
    items.get(dirname(path))?.kind !== 'link' &&
    (item.kind !== 'kept' || (entries.has(path) && item.hash === hashOf(present.get(path))));
  if (barrier) return `${displayPath(barrier)} is a link or a repo`;
  const [unusable] = [...items].find((each) => !isUsable(each)) ?? [];
  if (unusable) return `${displayPath(unusable)} is not as it was then`;
  const plan: Restoration = { items, unchanged: new Set(), doomed: [] };
  for (const [path, stats] of entries) {
    const item = items.get(path);
    if (item && isRight(path, item, stats, present)) {
      plan.unchanged.add(path);
      continue;
    }
    // The script would write over its own file too, but might spare an edit that git can see.
    const isProtected = item
      ? outputs.isFresh(path, stats) || (await outputs.surroundings.tracked.has(path))
      : await outputs.protectionOf(path, stats);
    if (!isProtected) plan.doomed.push([path, stats]);
    else if (!stats.isDirectory())
      return `${displayPath(path)} is in the way, and must not be deleted`;
  }
  return plan;
}

function isRight(path: string, item: Item, stats: Stats, present: Files): boolean {
  switch (item.kind) {
    case 'file':
      return stats.isFile() && item.hash === hashOf(present.get(path));
    case 'link':
      return stats.isSymbolicLink() && readlinkSync(path) === item.target;
    case 'folder':
      return stats.isDirectory();
    case 'kept':
      return true;
  }
}

/** Leaves the entry at the start of its log. */
export function restore({ items, unchanged, doomed }: Restoration, entry: CacheEntry): void {
  removeEntries(doomed);
  const umask = process.umask();
  const folders = new Set<string>();
  const makeFolder = (path: string): void => {
    if (!folders.has(path)) mkdirSync(path, { recursive: true });
    folders.add(path);
  };
  for (const [path, item] of items) {
    if (unchanged.has(path)) {
      if (item.kind === 'file') entry.skip(item.size);
      continue;
    }
    makeFolder(item.kind === 'folder' ? path : dirname(path));
    if (item.kind === 'file') writeFile(path, item.mode, umask, entry.read(item.size));
  }
  // Links come after the files, so that none is written through a link.
  for (const [path, item] of items)
    if (item.kind === 'link' && !unchanged.has(path)) symlinkSync(item.target, path);
  // A folder may be read-only, so its mode comes last.
  for (const [path, item] of [...items].reverse())
    if (item.kind === 'folder') chmodSync(path, item.mode);
}

/** The restored outputs, as a scan would find them. Undefined unless the entry says it all. */
export function filesOf({ items, unchanged }: Restoration, before: Files): Files | undefined {
  const files: Files = new Map();
  const parents = new Set([...items.keys()].map(dirname));
  for (const [path, item] of items) {
    if (item.kind !== 'file' && (item.kind !== 'folder' || !parents.has(path))) return undefined;
    if (item.kind === 'file')
      files.set(
        path,
        (unchanged.has(path) && before.get(path)) || `${item.hash} ${stampFrom(undefined)}`,
      );
  }
  return files;
}

function writeFile(path: string, mode: number, umask: number, chunks: Iterable<Buffer>): void {
  const fd = openSync(path, 'wx', mode);
  try {
    for (const chunk of chunks)
      for (let at = 0; at < chunk.length; ) at += writeSync(fd, chunk, at);
    if (mode & (umask | 0o7000)) fchmodSync(fd, mode);
  } finally {
    closeSync(fd);
  }
}
