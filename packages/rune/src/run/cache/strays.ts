import { join, relative } from 'node:path';
import { displayPath, setAside } from '@super-repo/core/files';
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
  for (const path of strays) setAside(path, { folder, name: relative(root, path), by: 'move' });
  const [first, ...others] = strays;
  if (first === undefined) return undefined;
  const more = others.length > 0 ? ` and ${count(others.length, 'other file')}` : '';
  const pronoun = others.length > 0 ? 'them' : 'it';
  return `moved ${displayPath(first)}${more} to ${displayPath(folder)}, as a clean build does not make ${pronoun}`;
}
