import { basename, dirname, join } from 'node:path';
import { ancestors } from '@super-repo/core/files';
import { MANAGERS } from '@super-repo/core/packages';
import { updateCommand } from './update-command';

export interface Update {
  /** The folder to run in, relative to the top of the repo. */
  folder: string;
  command: string;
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
 * The commands that bring the lockfiles up to date after these files have changed. `has` says
 * whether the work holds a file.
 */
export function planUpdates(
  changed: readonly string[],
  setup: readonly string[],
  has: Has,
): Update[] {
  const updates = changed.flatMap((path) => findUpdate(path, setup, has) ?? []);
  return [...new Map(updates.map((each) => [JSON.stringify(each), each])).values()];
}

function findUpdate(path: string, setup: readonly string[], has: Has): Update | undefined {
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
