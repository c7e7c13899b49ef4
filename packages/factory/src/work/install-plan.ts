import { basename, dirname, join } from 'node:path';
import { ancestors } from '@super-repo/core/files';
import { isInstall, MANAGERS, updateCommand } from './managers';

export interface Install {
  /** The folder to run in, relative to the top of the repo. */
  folder: string;
  command: string;
  /** Our own command, and not one of the repo's set-up. */
  isUpdate?: true;
  /** A step of the set-up that installs nothing. It may not have been written to run twice. */
  mayFail?: boolean;
}

type Has = (path: string) => boolean;

/** No manager of ours installs these, so that is left to the repo's set-up. */
const OTHERS =
  /^(requirements.*\.txt|setup\.(py|cfg)|composer\.json|Pipfile|Gemfile|(Pipfile|Gemfile|composer|poetry|pdm)\.lock)$/;
/** Besides package.json, a Node lockfile depends on these. */
const FOR_NODE = /(^|\/)(pnpm-workspace\.yaml|\.pnpmfile\.[cm]js|patches\/.*\.(patch|diff))$/;
/** Nothing is installed in these folders: their manifests are data, and may be broken on purpose. */
const DATA = /(^|\/)(vendor|_*fixtures?_*|testdata|templates?)(\/|$)/;

/** Whether a change to this file may call for an install. */
export function concernsInstall(path: string): boolean {
  return (
    !/(^|\/)node_modules\//.test(path) &&
    (manifestOf(path) !== undefined || OTHERS.test(basename(path)))
  );
}

/** Whether what an install writes to this file belongs to the work. Yarn may commit its cache. */
export function isShippedOutput(path: string, isNew: boolean): boolean {
  return (
    /(^|\/)(\.yarn\/cache\/|\.pnp\.[^/]*$|go\.sum$)/.test(path) || (!isNew && concernsInstall(path))
  );
}

/**
 * Decides what to run after these manifests and lockfiles have changed: first what updates the
 * lockfiles, and then the repo's set-up again. `has` says whether the work holds a file.
 */
export function planInstalls(
  changed: readonly string[],
  setup: readonly string[],
  has: Has,
): Install[] {
  const updates = new Map<string, Install>();
  let needsSetUp = false;
  for (const path of changed) {
    const update = findUpdate(path, setup, has);
    if (update) updates.set(JSON.stringify(update), { ...update, isUpdate: true });
    else needsSetUp ||= !DATA.test(path) && !FOR_NODE.test(path);
  }
  const steps = updates.size > 0 || needsSetUp ? setup : [];
  return [
    ...updates.values(),
    ...steps.map((command) => ({
      folder: '.',
      command,
      mayFail: !needsSetUp && !isInstall(command),
    })),
  ];
}

function findUpdate(path: string, setup: readonly string[], has: Has): Install | undefined {
  const manifest = manifestOf(path);
  if (manifest === undefined) return undefined;
  const managers = MANAGERS.filter((each) => each.manifest === manifest);
  const marks = manifest === 'package.json' ? [manifest, 'pnpm-workspace.yaml'] : [manifest];
  // In a workspace, the lockfile is in a folder above the manifest.
  const folders = [...ancestors(dirname(path))].filter(
    (folder) => !DATA.test(folder) && marks.some((name) => has(join(folder, name))),
  );
  for (const folder of folders) {
    const manager = managers.find(({ lockfiles }) =>
      lockfiles.some((name) => has(join(folder, name))),
    );
    if (manager) return { folder, command: updateCommand(manager, setup) };
  }
  const folder = folders.at(-1);
  const isInSetUp = setup.some((each) => /\b(npm|pnpm|yarn|bun)\b/.test(each));
  return manifest === 'package.json' && folder && !isInSetUp
    ? { folder, command: 'npm install --no-package-lock' }
    : undefined;
}

/** The name of the manifest that a file is, or goes with. */
function manifestOf(path: string): string | undefined {
  if (FOR_NODE.test(path)) return 'package.json';
  const name = basename(path);
  return MANAGERS.find(({ manifest, lockfiles }) => name === manifest || lockfiles.includes(name))
    ?.manifest;
}
