import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath, exists, isFile, isRecord, readJson } from '@super-repo/core/files';
import {
  findMembers,
  managerIn,
  NODE_MANAGERS,
  type NodeManagerName,
  readWorkspaceFile,
  WORKSPACE_FILE,
  workspaceGlobs,
} from '@super-repo/core/packages';
import type { Repo } from '../stack';

/** A folder that a Node package manager installs as one: a package, or a whole workspace. */
export interface Project {
  repo: Repo;
  folder: string;
  manager: NodeManagerName;
  /** The root's package, if it has a package.json, and then those of the workspace. */
  packages: Package[];
  /** What pnpm-workspace.yaml holds, if there is one. */
  workspace: Record<string, unknown> | undefined;
}

export interface Package {
  project: Project;
  folder: string;
  /** Empty if the manifest has none, as is `version`. */
  name: string;
  version: string;
  manifest: Record<string, unknown>;
}

/** Folders whose manifests say nothing about what a repo is or needs. */
export const SIDE_FOLDER =
  /^(\..*|node_modules|vendor|third_party|dist|build|out|tmp|docs?|website|e2e|bench(marks?)?|playgrounds?|(__)?(test|fixture|example|template|demo|sample)s?(__)?|testdata)$/;

/**
 * Reads the projects of a checkout as it is now: the one at its top, and those one folder down.
 * Beside a project at the top, a folder counts only if it has a lockfile of its own.
 */
export async function readProjects(repo: Repo): Promise<Project[]> {
  const top = await readProject(repo, repo.path);
  const projects = top ? [top] : [];
  for (const entry of readdirSync(repo.path, { withFileTypes: true })) {
    const folder = join(repo.path, entry.name);
    const isProject =
      entry.isDirectory() &&
      !SIDE_FOLDER.test(entry.name) &&
      isFile(join(folder, 'package.json')) &&
      !exists(join(folder, '.git')) &&
      (!top || (hasLockfile(folder) && !top.packages.some((each) => each.folder === folder)));
    const project = isProject && (await readProject(repo, folder));
    if (project) projects.push(project);
  }
  return projects;
}

export function isWorkspace({ folder, packages }: Project): boolean {
  return packages.some((each) => each.folder !== folder);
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
  throw new SuperRepoError(`${displayPath(path)}: expected a JSON object.`);
}

async function readProject(repo: Repo, folder: string): Promise<Project | undefined> {
  const root = isFile(join(folder, 'package.json')) ? await readPackageManifest(folder) : undefined;
  const detected = managerIn(folder, root ?? {})?.name;
  const workspaceFile = join(folder, WORKSPACE_FILE);
  const workspace =
    detected === 'pnpm' && isFile(workspaceFile) ? readWorkspaceFile(workspaceFile) : undefined;
  if (!root && !workspace) return undefined;
  const manager = detected ?? managerThatInstalled(folder);
  const project: Project = { repo, folder, manager, packages: [], workspace };
  const add = (place: string, manifest: Record<string, unknown>): void => {
    const [name = '', version = ''] = [manifest.name, manifest.version].map((value) =>
      typeof value === 'string' ? value : '',
    );
    project.packages.push({ project, folder: place, name, version, manifest });
  };
  if (root) add(folder, root);
  const globs = workspaceGlobs(manager === 'pnpm' ? workspace : root?.workspaces);
  for (const member of findMembers(folder, globs)) add(member, await readPackageManifest(member));
  return project;
}

function hasLockfile(folder: string): boolean {
  return NODE_MANAGERS.some(({ lockfiles }) =>
    lockfiles.some((file) => isFile(join(folder, file))),
  );
}

/** For a project that names no manager and has no lockfile. */
function managerThatInstalled(folder: string): NodeManagerName {
  if (isFile(join(folder, 'node_modules', '.modules.yaml'))) return 'pnpm';
  return isFile(join(folder, 'node_modules', '.yarn-integrity')) ? 'yarn' : 'npm';
}
