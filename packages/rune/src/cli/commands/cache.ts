import { findConfig, findPackageRoot } from '@super-repo/core/config';
import { displayPath } from '@super-repo/core/files';
import { print, printJson } from '@super-repo/core/terminal';
import { formatSize, Store } from '../../run/cache/store';
import type { Options } from '../options';

/** Shows the cache's size, or empties it. It evaluates no config. */
export async function cacheCommand(
  action: 'clear' | undefined,
  { json, config }: Options,
): Promise<number> {
  const cwd = process.cwd();
  const root = config
    ? cwd
    : ((await findConfig({ name: 'rune', cwd }))?.root ?? findPackageRoot(cwd) ?? cwd);
  const store = new Store(await Store.baseFor(root));
  const stored = store.list();
  const entries = stored.filter(({ isDraft }) => !isDraft).length;
  const bytes = stored.reduce((sum, { size }) => sum + size, 0);
  if (action) store.clear();
  const amount = `${entries} ${entries === 1 ? 'entry' : 'entries'}, ${formatSize(bytes)}`;
  const { folder, limit } = store;
  if (json) printJson({ folder, entries, bytes, limit, ...(action && { cleared: true }) });
  else if (action) print(`Deleted ${amount} from ${displayPath(folder)}.`);
  else print(`${displayPath(folder)}: ${amount} of at most ${formatSize(limit)}.`);
  return 0;
}
