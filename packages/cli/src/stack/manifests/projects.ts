import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { exists, isFile } from '@super-repo/core/files';
import { NODE_MANAGERS } from '@super-repo/core/packages';
import {
  type Package as AnyPackage,
  type Project as AnyProject,
  readProject,
} from '@super-repo/core/projects';
import type { Repo } from '../stack';

export type Project = AnyProject<Repo>;
export type Package = AnyPackage<Repo>;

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

function hasLockfile(folder: string): boolean {
  return NODE_MANAGERS.some(({ lockfiles }) =>
    lockfiles.some((file) => isFile(join(folder, file))),
  );
}
