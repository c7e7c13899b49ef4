import { readlinkSync, type Stats } from 'node:fs';
import { dirname, isAbsolute, relative } from 'node:path';
import { displayPath, isInside } from '@super-repo/core/files';
import type { Listing } from '../outputs/listing';
import type { Outputs } from '../outputs/outputs';
import { relativeTo } from '../up-to-date/key';
import { type Files, hashOf, stampFrom } from '../up-to-date/scan';
import { contentsOf, type Item, writeEntry } from './entry';
import type { Log } from './log';
import { formatSize, type Store } from './store';

export interface Finished {
  key: string;
  result: string;
  /** The outputs as they were when the commands began. */
  before: Listing;
  /** The outputs in the script's new record. */
  recorded: Files;
  log: Log;
}

/**
 * Stores a run. Returns the reason if it does not, because its outputs may differ from those of a
 * clean build.
 */
export async function saveRun(
  store: Store,
  outputs: Outputs,
  { key, result, before, recorded, log }: Finished,
): Promise<string | undefined> {
  const { entries, barrier } = outputs.list();
  if (barrier) return `${displayPath(barrier)} is a link or a repo`;
  const parents = new Set([...entries.keys()].map(dirname));
  const spell = relativeTo(store.base);
  const items: Item[] = [];
  for (const [file, stats] of entries) {
    const path = spell(file);
    const isOld = stampFrom(before.entries.get(file)) === stampFrom(stats);
    if (stats.isDirectory() && (!isOld || parents.has(file)))
      items.push({ kind: 'folder', path, mode: stats.mode & 0o7777 });
    else if (isOld) {
      // It may be stale, or an incremental compiler may have found it right as it is.
      if (!(await outputs.protectionOf(file, stats)))
        return `it did not write ${displayPath(file)}, which may be stale. Give it "clean: true"`;
      if (!stats.isDirectory())
        items.push({ kind: 'kept', path, hash: hashOf(recorded.get(file)) });
    } else {
      const rival = outputs.rivalFor(file);
      if (rival)
        return `${displayPath(file)} is an output of ${rival.name} too. Give each script its own outputs; "!" excludes a file`;
      const item = describe(file, path, stats, recorded, store.base);
      if (!item) return `${displayPath(file)} is neither a file, a folder nor a link`;
      items.push(item);
    }
  }
  const files = items.filter((item) => item.kind === 'file');
  const size = files.reduce((sum, file) => sum + file.size, log.size);
  if (size >= store.limit)
    return `it needs ${formatSize(size)}, and RUNE_CACHE_SIZE is ${formatSize(store.limit)}`;
  function* contents(): Generator<Buffer> {
    for (const file of files) yield* contentsOf(`${store.base}/${file.path}`, file.size);
    yield* log.take();
  }
  store.hideFromGit();
  store.makeRoom(writeEntry(store.pathOf(key), { key, result, items }, contents()));
  return undefined;
}

function describe(
  file: string,
  path: string,
  stats: Stats,
  recorded: Files,
  base: string,
): Item | undefined {
  if (stats.isFile()) {
    const hash = hashOf(recorded.get(file)) ?? '';
    return { kind: 'file', path, mode: stats.mode & 0o7777, size: stats.size, hash };
  }
  if (!stats.isSymbolicLink()) return undefined;
  const target = readlinkSync(file);
  return isAbsolute(target) && isInside(base, target)
    ? { kind: 'link', path, target: relative(base, target), fromBase: true }
    : { kind: 'link', path, target };
}
