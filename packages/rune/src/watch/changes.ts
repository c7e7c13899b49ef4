import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '@super-repo/core/errors';
import { warn } from '@super-repo/core/terminal';
import { watch } from 'chokidar';
import { withSlashes } from '../run/up-to-date/globs';

const QUIET_MS = 100;
const LONGEST_MS = 1000;

/**
 * Watches files and reports changes in batches, with the time of each change. Once watching has
 * begun, resolves to a function that stops it.
 */
export async function watchFiles(
  roots: string[],
  mayMatter: (path: string) => boolean,
  onBatch: (changes: Map<string, number>) => void,
): Promise<() => Promise<void>> {
  let batch = new Map<string, number>();
  let since = 0;
  let timer: NodeJS.Timeout | undefined;
  const flush = (): void => {
    const changes = batch;
    batch = new Map();
    // Prefer the file's own change time, because the watcher may deliver an event late.
    for (const [path, at] of changes) changes.set(path, changeTime(path) ?? at);
    onBatch(changes);
  };
  const watcher = watch(roots, {
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (path) => !mayMatter(withSlashes(path)),
  });
  watcher.on('error', (error) => warn(`Some changes may be missed: ${messageOf(error)}`));
  const noteFile = (path: string): void => {
    if (batch.size === 0) since = Date.now();
    batch.set(withSlashes(path), Date.now());
    clearTimeout(timer);
    timer = setTimeout(flush, Math.min(QUIET_MS, since + LONGEST_MS - Date.now()));
  };
  // chokidar reads a new folder before watching it, and misses files created in between.
  const newFolders = new Set<string>();
  let lookAgain: NodeJS.Timeout | undefined;
  const findMissed = (): void => {
    const watched = watcher.getWatched();
    for (const folder of newFolders) {
      const known = new Set(watched[folder]);
      for (const entry of entriesOf(folder)) {
        const path = join(folder, entry.name);
        if (known.has(entry.name) || !mayMatter(withSlashes(path))) continue;
        watcher.add(path);
        if (entry.isDirectory()) newFolders.add(path);
        else noteFile(path);
      }
    }
    newFolders.clear();
  };
  watcher.on('all', (event, path) => {
    if (!event.endsWith('Dir')) noteFile(path);
    if (event !== 'addDir') return;
    newFolders.add(path);
    clearTimeout(lookAgain);
    lookAgain = setTimeout(findMissed, 3 * QUIET_MS);
  });
  await new Promise<void>((resolve) => watcher.on('ready', resolve));
  return async () => {
    clearTimeout(lookAgain);
    await watcher.close();
    clearTimeout(timer);
  };
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function changeTime(path: string): number | undefined {
  try {
    return statSync(path).ctimeMs;
  } catch {
    return undefined;
  }
}
