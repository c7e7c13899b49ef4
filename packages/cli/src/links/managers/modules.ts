import { readdirSync, realpathSync, rmSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath, ensureStateFolder, isDirectory, isInside } from '@super-repo/core/files';
import { hasDependencies, lockfileOf } from '@super-repo/core/projects';
import { Git } from '@super-repo/git';
import type { Project } from '../../stack/manifests/projects';

/** What the managers write at the end of an install. */
const RECEIPTS = [
  'node_modules/.package-lock.json',
  'node_modules/.modules.yaml',
  'node_modules/.yarn-integrity',
  '.yarn/install-state.gz',
];

const INSTALLED =
  /^[^.]|^\.(bin|pnpm|store|vite|super-links|modules\.yaml|package-lock\.json|pnpm-workspace-state.*)$/;

/** A manager may write the lockfile a moment after its receipt. */
const SAME_INSTALL_MS = 1000;

/** The node_modules of a project, and of each package in it. */
export function modulesOf({ folder, packages }: Project): string[] {
  const folders = new Set([folder, ...packages.map((each) => each.folder)]);
  return [...folders].map((each) => join(each, 'node_modules'));
}

/** Whether a project has dependencies, and no install that is as new as its lockfile. */
export function needsInstall(project: Project): boolean {
  const { folder } = project;
  if (!hasDependencies(project)) return false;
  const timeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const modules = join(folder, 'node_modules');
  // npm and pnpm always leave a receipt, so packages without one are from an install that was cut short.
  const hasPackages =
    !/^p?npm$/.test(project.manager) &&
    isDirectory(modules) &&
    readdirSync(modules).some((name) => name[0] !== '.');
  const installedAt =
    Math.max(...RECEIPTS.map((path) => timeOf(join(folder, path)))) ||
    (hasPackages ? timeOf(modules) : 0);
  const lockfile = lockfileOf(project);
  return installedAt === 0 || (!!lockfile && timeOf(lockfile) > installedAt + SAME_INSTALL_MS);
}

/** Removes what is installed. Other hidden folders stay: .pnpm_patches, for one, holds edits. */
export function removeModules(project: Project): void {
  for (const folder of modulesOf(project).filter(isDirectory))
    for (const name of readdirSync(folder).filter((each) => INSTALLED.test(each)))
      rmSync(join(folder, name), { recursive: true, force: true });
}

/**
 * Calls `change`, which may replace all of a project's node_modules. Throws first if that would
 * reach a tracked file or another checkout. Afterwards, git sees nothing of what was installed.
 */
export async function changeModules(
  project: Project,
  checkouts: readonly string[],
  change: () => Promise<void>,
): Promise<void> {
  const { path } = project.repo;
  const folders = modulesOf(project);
  const shared = folders.find(
    (folder) => isDirectory(folder) && !isInside(realpathSync(path), realpathSync(folder)),
  );
  if (shared)
    throw new SuperRepoError(`${displayPath(shared)} is a link that leads out of the repo`, {
      code: 'CANNOT_LINK',
      hint: 'Remove that link, so that the repo gets an install of its own.',
    });
  const inner = checkouts.find((checkout) => folders.some((folder) => isInside(folder, checkout)));
  if (inner)
    throw new SuperRepoError(`an install would delete the checkout ${displayPath(inner)}`, {
      code: 'WOULD_LOSE_WORK',
      hint: 'Move that repo out of node_modules.',
    });
  const paths = folders.map((folder) => relative(path, folder));
  const git = Git.at(path);
  const listing = ['--literal-pathspecs', 'ls-tree', '-z', '--name-only', 'HEAD', '--', ...paths];
  // git fails, and so lists nothing, before the first commit.
  const [tracked] = (await git.attempt(listing)).stdout.split('\0');
  if (tracked)
    throw new SuperRepoError(`${tracked} is committed, and an install would change it`, {
      code: 'CANNOT_LINK',
      hint: 'Take node_modules out of git, or leave this repo out with --filter.',
    });
  try {
    await change();
  } finally {
    const untracked = ['--others', '--exclude-standard', '--directory', '--no-empty-directory'];
    const seen = await git.list([
      '--literal-pathspecs',
      'ls-files',
      '-z',
      ...untracked,
      '--',
      ...paths,
    ]);
    for (const folder of folders)
      if (seen.some((each) => isInside(folder, join(path, each)))) ensureStateFolder(folder);
  }
}
