import { dirname, join } from 'node:path';
import { isRecord, parseYaml, readText, remember } from '../files';

export const WORKSPACE_FILE = 'pnpm-workspace.yaml';

/** Reads a pnpm-workspace.yaml. The result is cached, because the parser is slow to load. */
export function readWorkspaceFile(path: string): Record<string, unknown> {
  const text = readText(path);
  const data: unknown = JSON.parse(
    remember(`workspace ${path}`, text, () => JSON.stringify(parseYaml(text, path) ?? null)),
  );
  return isRecord(data) ? data : {};
}

/** The globs of package.json's `workspaces`, which is a list, or an object that holds one. */
export function workspaceGlobs(workspaces: unknown): string[] {
  const globs = isRecord(workspaces) ? workspaces.packages : workspaces;
  return Array.isArray(globs) ? globs.map(String) : [];
}

/** The folders that the globs match and that hold a package.json, without `root` itself. */
export function findMembers(root: string, globs: readonly string[]): string[] {
  if (globs.length === 0) return [];
  const { globSync } = require('tinyglobby') as typeof import('tinyglobby');
  const manifests = globSync(
    globs.map((glob) => `${glob.replace(/\/+$/, '')}/package.json`),
    { cwd: root, ignore: ['**/node_modules/**'], expandDirectories: false },
  );
  return manifests
    .map((path) => join(root, dirname(path)))
    .filter((folder) => folder !== root)
    .sort();
}
