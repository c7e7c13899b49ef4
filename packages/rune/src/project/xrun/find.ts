import { basename, join } from 'node:path';
import { type Found, findPackageRoot, type PackageJson } from '@super-repo/core/config';
import { ancestors, exists, isDirectory, isFile, isRecord } from '@super-repo/core/files';

// rune loads this file at start-up, so it imports nothing else from the xrun folder.

const EXTENSIONS = ['js', 'cjs', 'mjs', 'ts', 'mts', 'tsx'];
const FOLDERS = ['.', 'scripts', 'tools', 'build', 'tasks'];

export function isTaskFile(path: string): boolean {
  return EXTENSIONS.some((extension) => basename(path) === `xrun-tasks.${extension}`);
}

/** Finds the closest task file, searching upwards as far as the package root or the repo root. */
export function findTaskFile(cwd: string): Found | undefined {
  const top = findPackageRoot(cwd);
  for (const root of ancestors(cwd)) {
    const folders = FOLDERS.map((folder) => join(root, folder)).filter(isDirectory);
    const path = folders
      .flatMap((folder) => EXTENSIONS.map((extension) => join(folder, `xrun-tasks.${extension}`)))
      .find(isFile);
    if (path) return { path, root };
    if (root === top || exists(join(root, '.git'))) break;
  }
  return undefined;
}

/** The tasks and default options that package.json holds for xrun. */
export function xrunSettings(manifest: PackageJson | undefined): Record<string, unknown> {
  return [manifest?.data['@xarc/run'], manifest?.data.xrun].find(isRecord) ?? {};
}
