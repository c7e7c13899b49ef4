import { join } from 'node:path';
import { SuperRepoError } from '../errors';
import { ancestors, displayPath, exists, isFile, isInside, isRecord, readJson } from '../files';
import {
  findMembers,
  managerIn,
  NODE_MANAGERS,
  type NodeManagerName,
  readWorkspaceFile,
  WORKSPACE_FILE,
  workspaceGlobs,
} from '../packages';

/** A folder that a Node package manager installs as one: a package, or a whole workspace. */
export interface Project<Repo = unknown> {
  /** Whatever the caller uses to describe the repo that holds it. */
  repo: Repo;
  folder: string;
  manager: NodeManagerName;
  /** The root's package, if it has a package.json, and then those of the workspace. */
  packages: Package<Repo>[];
  /** What pnpm-workspace.yaml holds, if there is one. */
  workspace: Record<string, unknown> | undefined;
}

export interface Package<Repo = unknown> {
  project: Project<Repo>;
  folder: string;
  /** Empty if the manifest has none, as is `version`. */
  name: string;
  version: string;
  manifest: Record<string, unknown>;
}

export function isWorkspace({ folder, packages }: Project): boolean {
  return packages.some((each) => each.folder !== folder);
}

/** Whether a member of a workspace is in a submodule, or in another repo that is cloned there. */
export function isInOtherRepo({ project, folder }: Package): boolean {
  const between = [...ancestors(folder)].filter(
    (each) => each !== project.folder && isInside(project.folder, each),
  );
  return !isInside(project.folder, folder) || between.some((each) => exists(join(each, '.git')));
}

export function hasScript({ manifest: { scripts } }: Package, name: string): boolean {
  return isRecord(scripts) && name in scripts;
}

/** The path of the lockfile that the project's manager reads, if it exists. */
export function lockfileOf({ folder, manager }: Project): string | undefined {
  return NODE_MANAGERS.find(({ name }) => name === manager)
    ?.lockfiles.map((file) => join(folder, file))
    .find(isFile);
}

export async function readPackageManifest(folder: string): Promise<Record<string, unknown>> {
  const path = join(folder, 'package.json');
  const manifest = await readJson(path);
  if (isRecord(manifest)) return manifest;
  throw new SuperRepoError(`${displayPath(path)}: expected a JSON object.`, {
    code: 'INVALID_FILE',
  });
}

/**
 * Undefined if the folder has neither a package.json nor a pnpm workspace. `members` replaces the
 * globs that the project's manager would read.
 */
export async function readProject<Repo>(
  repo: Repo,
  folder: string,
  members?: readonly string[],
): Promise<Project<Repo> | undefined> {
  const root = isFile(join(folder, 'package.json')) ? await readPackageManifest(folder) : undefined;
  const detected = managerIn(folder, root ?? {})?.name;
  const workspaceFile = join(folder, WORKSPACE_FILE);
  const workspace =
    detected === 'pnpm' && isFile(workspaceFile) ? readWorkspaceFile(workspaceFile) : undefined;
  if (!root && !workspace) return undefined;
  const manager = detected ?? managerThatInstalled(folder);
  const project: Project<Repo> = { repo, folder, manager, packages: [], workspace };
  const add = (place: string, manifest: Record<string, unknown>): void => {
    const [name = '', version = ''] = [manifest.name, manifest.version].map((value) =>
      typeof value === 'string' ? value : '',
    );
    project.packages.push({ project, folder: place, name, version, manifest });
  };
  if (root) add(folder, root);
  const globs = members ?? workspaceGlobs(manager === 'pnpm' ? workspace : root?.workspaces);
  for (const member of findMembers(folder, globs)) add(member, await readPackageManifest(member));
  return project;
}

/** For a project that names no manager and has no lockfile. */
function managerThatInstalled(folder: string): NodeManagerName {
  if (isFile(join(folder, 'node_modules', '.modules.yaml'))) return 'pnpm';
  return isFile(join(folder, 'node_modules', '.yarn-integrity')) ? 'yarn' : 'npm';
}
