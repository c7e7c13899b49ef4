import { dirname, join, relative } from 'node:path';
import {
  ancestors,
  displayPath,
  isFile,
  isInside,
  isRecord,
  readJson,
} from '@super-repo/core/files';
import { replacedTargets } from '../project/nx-scripts';
import type { Project } from '../project/project';
import { Globs, withSlashes } from '../run/up-to-date/globs';
import type { Problem } from './problem';

/** turbo hashes a package's own files, so it misses a change to a config that the package extends. */
export async function checkTurbo({ root, files }: Project): Promise<Problem[]> {
  const { path, data } = (await nearest(dirname(root), 'turbo.json')) ?? {};
  if (!path || !data) return [];
  const top = dirname(path);
  const listed = new Globs([data.globalDependencies ?? []].flat().map(String), top);
  const missed = [...files]
    .filter(
      (file) => isInside(top, file) && !isInside(root, file) && !file.includes('node_modules'),
    )
    .filter((file) => !listed.matches(withSlashes(file)))
    .map((file) => withSlashes(relative(top, file)));
  if (missed.length === 0) return [];
  return [
    {
      level: 'warning',
      place: displayPath(path),
      problem: `turbo's cache does not notice a change to ${missed.join(', ')}`,
      fix: `Add to it: "globalDependencies": ${JSON.stringify(missed)}`,
    },
  ];
}

/** Nx prefers a script of package.json to the plugin's target. Its daemon hides the plugin's warning. */
export async function checkNx(project: Project): Promise<Problem[]> {
  const { data } = (await nearest(project.root, 'nx.json')) ?? {};
  const replaced = /@super-repo\/(cli|rune)\/nx/.test(JSON.stringify(data?.plugins ?? []))
    ? replacedTargets(project)
    : [];
  if (replaced.length === 0) return [];
  return [
    {
      level: 'warning',
      place: 'package.json',
      problem: `its scripts replace rune's Nx targets, which lose their cache and dependencies: ${replaced.join(', ')}`,
      fix: 'Run: rune sync',
    },
  ];
}

async function nearest(
  start: string,
  name: string,
): Promise<{ path: string; data: Record<string, unknown> } | undefined> {
  const path = [...ancestors(start)].map((folder) => join(folder, name)).find(isFile);
  const data = path && (await readJson(path, { lenient: true }).catch(() => undefined));
  return path && isRecord(data) ? { path, data } : undefined;
}
