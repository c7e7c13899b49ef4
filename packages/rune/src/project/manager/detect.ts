import { dirname, join, relative } from 'node:path';
import { findPackageJson, type PackageJson } from '@super-repo/core/config';
import { ancestors, exists, isFile, remember } from '@super-repo/core/files';
import {
  type Detected,
  managerIn,
  type NodeManagerName,
  WORKSPACE_FILE,
  workspaceGlobs,
} from '@super-repo/core/packages';
import { always, type Once } from '../once';

export type ManagerName = NodeManagerName;

/** `manifest`, then each package.json above it in the same repo. A broken one ends the list. */
export async function manifestsAround(
  manifest: PackageJson,
  once: Once = always,
): Promise<PackageJson[]> {
  const folder = dirname(manifest.path);
  if (dirname(folder) === folder || exists(join(folder, '.git'))) return [manifest];
  const above = await once(`manifests ${dirname(folder)}`, async () => {
    const next = await findPackageJson(dirname(folder)).catch(() => undefined);
    return next ? manifestsAround(next, once) : [];
  });
  return [manifest, ...above];
}

/** Finds the package manager that the nearest `packageManager` field or lockfile names. */
export function detectManager(
  manifests: readonly PackageJson[],
  once: Once = always,
): Detected | undefined {
  for (const { path, data } of manifests) {
    const detected = once(`manager ${path}`, () => managerIn(dirname(path), data));
    if (detected) return detected;
  }
  // The root of a pnpm workspace needs no package.json, and may lie outside the repo.
  return manifests[0] && pnpmRoot(dirname(manifests[0].path)) ? { name: 'pnpm' } : undefined;
}

/** The package manager that started this process, directly or through other programs. */
export function callingManager(): ManagerName | undefined {
  // npm passes on the user agent that it inherits, but names its own program.
  if (process.env.npm_execpath?.endsWith('npm-cli.js')) return 'npm';
  const name = /^(npm|pnpm|yarn|bun)\//.exec(process.env.npm_config_user_agent ?? '')?.[1];
  return name as ManagerName | undefined;
}

/** The root of the workspace that the first of `manifests` belongs to, if it is in one. */
export function workspaceRoot(
  name: ManagerName,
  [own, ...above]: readonly PackageJson[],
): string | undefined {
  if (!own) return undefined;
  const folder = dirname(own.path);
  if (name === 'pnpm') return pnpmRoot(folder);
  const root = above.find((manifest) => hasMember(manifest, folder));
  return root && dirname(root.path);
}

function pnpmRoot(folder: string): string | undefined {
  return [...ancestors(folder)].find((each) => isFile(join(each, WORKSPACE_FILE)));
}

function hasMember({ path, data: { workspaces } }: PackageJson, folder: string): boolean {
  const globs = workspaceGlobs(workspaces);
  if (globs.length === 0) return false;
  // The answer is cached because loading picomatch would slow every start.
  const answer = remember(`member ${path} ${folder}`, JSON.stringify(globs), () => {
    const { isMatch } = require('picomatch') as typeof import('picomatch');
    const place = relative(dirname(path), folder).replaceAll('\\', '/');
    const last = globs.findLast((glob) =>
      isMatch(place, glob.replace(/^!?(\.?\/)?|\/$/g, '') || '.'),
    );
    return String(last !== undefined && !last.startsWith('!'));
  });
  return answer === 'true';
}
