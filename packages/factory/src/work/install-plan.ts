import { basename, dirname, join } from 'node:path';
import { ancestors } from '@super-repo/core/files';
import { MANAGERS, updateCommand } from './managers';

export interface Install {
  /** The folder to run in, relative to the top of the repo. */
  folder: string;
  command: string;
  /** The repo's own set-up, and not a command of ours. */
  isSetUp?: true;
}

/** No manager of ours installs these, so the repo's set-up is run again. */
const OTHER_MANIFESTS = /^(requirements.*\.txt|Pipfile|Gemfile|composer\.json|setup\.(py|cfg))$/;
const OTHER_LOCKFILES = /^(Pipfile|Gemfile|composer|poetry|pdm)\.lock$/;
/** Manifests in these folders are data, and some are broken on purpose. */
const NOT_INSTALLED = /(^|\/)(node_modules|vendor|_*fixtures?_*|testdata|templates?)\//;

/** Whether a change to this file may call for an install. */
export function concernsInstall(path: string): boolean {
  const name = basename(path);
  return (
    !NOT_INSTALLED.test(path) &&
    (manifestOf(name) !== undefined || OTHER_MANIFESTS.test(name) || OTHER_LOCKFILES.test(name))
  );
}

/** Whether what an install writes to this file belongs to the work. Yarn may commit its cache. */
export function isShippedOutput(path: string): boolean {
  return concernsInstall(path) || /(^|\/)(\.yarn\/cache\/|\.pnp\.[^/]*$)/.test(path);
}

/**
 * Decides what to run after these manifests and lockfiles have changed. `has` says whether the work
 * holds a file.
 */
export function planInstalls(
  changed: readonly string[],
  setup: readonly string[],
  has: (path: string) => boolean,
): Install[] {
  const installs = changed.flatMap((path): Install[] => {
    const manifest = manifestOf(basename(path));
    const managers = MANAGERS.filter((each) => each.manifest === manifest);
    // In a workspace, the lockfile is in a folder above the manifest.
    const folders = [...ancestors(dirname(path))].filter((each) => isRootOf(each, manifest, has));
    for (const folder of folders) {
      const manager = managers.find(({ lockfiles }) =>
        lockfiles.some((name) => has(join(folder, name))),
      );
      if (manager) return [{ folder, command: updateCommand(manager, setup) }];
    }
    const [folder] = folders.slice(-1);
    if (
      manifest === 'package.json' &&
      folder &&
      !setup.some((each) => /\b(npm|pnpm|yarn|bun)\b/.test(each))
    )
      return [{ folder, command: 'npm install --no-package-lock' }];
    return setup.map((command) => ({ folder: '.', command, isSetUp: true }));
  });
  return [...new Map(installs.map((each) => [JSON.stringify(each), each])).values()];
}

function isRootOf(
  folder: string,
  manifest: string | undefined,
  has: (path: string) => boolean,
): boolean {
  if (manifest === undefined) return false;
  return (
    has(join(folder, manifest)) ||
    (manifest === 'package.json' && has(join(folder, 'pnpm-workspace.yaml')))
  );
}

/** The name of the manifest that a file is, or goes with. */
function manifestOf(name: string): string | undefined {
  if (name === 'pnpm-workspace.yaml') return 'package.json';
  return MANAGERS.find(({ manifest, lockfiles }) => name === manifest || lockfiles.includes(name))
    ?.manifest;
}
