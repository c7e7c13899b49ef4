import { join } from 'node:path';
import { findPackageJson, findPackageRoot } from '@super-repo/core/config';
import { ancestors, exists, isFile } from '@super-repo/core/files';
import {
  findMembers,
  readWorkspaceFile,
  WORKSPACE_FILE,
  workspaceGlobs,
} from '@super-repo/core/packages';

export interface WorkspaceRoot {
  root: string;
  globs: string[];
}

/**
 * Finds the closest folder that declares a workspace. One above the repo counts only if it has the
 * current package as a member, as it may a submodule.
 */
export async function findWorkspaceRoot(cwd: string): Promise<WorkspaceRoot | undefined> {
  let hasLeftRepo = false;
  for (const root of ancestors(cwd)) {
    const globs = await declaredGlobs(root).catch((error: unknown) => {
      if (hasLeftRepo) return undefined;
      throw error;
    });
    if (globs && (!hasLeftRepo || findMembers(root, globs).includes(findPackageRoot(cwd) ?? '')))
      return { root, globs };
    hasLeftRepo ||= exists(join(root, '.git'));
  }
  return undefined;
}

async function declaredGlobs(folder: string): Promise<string[] | undefined> {
  const file = join(folder, WORKSPACE_FILE);
  const fromPnpm = isFile(file) ? workspaceGlobs(readWorkspaceFile(file)) : undefined;
  if (fromPnpm?.length) return fromPnpm;
  const manifest = isFile(join(folder, 'package.json')) ? await findPackageJson(folder) : undefined;
  const fromManifest = workspaceGlobs(manifest?.data.workspaces);
  return fromManifest.length > 0 ? fromManifest : fromPnpm;
}
