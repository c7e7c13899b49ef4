import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { isDirectory, writeFileAtomic } from '@super-repo/core/files';
import { LINKS_STAMP } from '@super-repo/core/packages';
import type { Project } from '../stack/manifests/projects';

/**
 * Tells the tools that trust node_modules not to change between installs. `mayBeInUse` says that a
 * dev server may be running in the project.
 */
export function outdateCaches(project: Project, mayBeInUse: boolean): void {
  const modules = join(project.folder, 'node_modules');
  if (!isDirectory(modules)) return;
  const stamp = JSON.stringify({ version: 1, id: Math.random().toString(36).slice(2) });
  writeFileAtomic(join(modules, LINKS_STAMP), `${stamp}\n`, { durable: false });
  // Vite keeps its own bundle of each dependency. Without the metadata, it makes new ones when it
  // next starts, and a running server can still serve the old.
  const stale = mayBeInUse ? ['deps/_metadata.json', 'deps_ssr/_metadata.json'] : [''];
  for (const { folder } of project.packages)
    for (const path of stale)
      rmSync(join(folder, 'node_modules', '.vite', path), { recursive: true, force: true });
}
