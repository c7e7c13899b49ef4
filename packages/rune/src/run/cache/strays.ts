import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { displayPath } from '@super-repo/core/files';
import { count } from '@super-repo/core/terminal';
import { type RunRecord, stateFolder } from '../up-to-date/record';
import type { Restoration } from './restore';

/**
 * A restore leaves no other file among the outputs. Without `clean`, nobody has asked rune to
 * delete anything, so the files that the last run did not make are moved aside. Returns what to
 * tell the user.
 */
export function setStraysAside(
  { items, doomed }: Restoration,
  last: RunRecord | undefined,
  root: string,
): string | undefined {
  const leftovers = new Set(last?.leftovers);
  const strays = doomed
    .filter(([path, stats]) => !stats.isDirectory() && !items.has(path))
    .map(([path]) => path)
    .filter((path) => !last?.outputs.has(path) || leftovers.has(path));
  const folder = join(stateFolder(root), 'set-aside');
  for (const path of strays) {
    const target = join(folder, relative(root, path));
    rmSync(target, { force: true, recursive: true });
    mkdirSync(dirname(target), { recursive: true });
    renameSync(path, target);
  }
  const [first, ...others] = strays;
  const more = others.length > 0 ? ` and ${count(others.length, 'other file')}` : '';
  return (
    first &&
    `moved ${displayPath(first)}${more} to ${displayPath(folder)}, as a clean build does not make ${more ? 'them' : 'it'}`
  );
}
