import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { SuperRepoError } from '../errors';
import {
  displayPath,
  isDirectory,
  isFile,
  isRecord,
  parseYaml,
  readText,
  remember,
} from '../files';

export const WORKSPACE_FILE = 'pnpm-workspace.yaml';

const SIMPLE_GLOB = /^(?!.*node_modules)(?:[\w.@-]+\/)*(?:[\w.@-]+|\*)\/?$/;

/** Reads a pnpm-workspace.yaml. The result is cached, because the parser is slow to load. */
export function readWorkspaceFile(path: string): Record<string, unknown> {
  const text = readText(path);
  const data: unknown = JSON.parse(
    remember(`workspace ${path}`, text, () => JSON.stringify(parseYaml(text, path) ?? null)),
  );
  if (!isRecord(data)) return {};
  if (data.packages && !Array.isArray(data.packages))
    throw new SuperRepoError(`${displayPath(path)}: packages: expected a list.`, {
      code: 'INVALID_FILE',
      hint: 'Put each pattern on a line of its own, after "- ".',
    });
  return data;
}

/** The globs of package.json's `workspaces`, which is a list, or an object that holds one. */
export function workspaceGlobs(workspaces: unknown): string[] {
  const globs = isRecord(workspaces) ? workspaces.packages : workspaces;
  return Array.isArray(globs) ? globs.map(String) : [];
}

/** The folders that the globs match and that hold a package.json, without `root` itself. */
export function findMembers(root: string, globs: readonly string[]): string[] {
  const folders = globs.every((glob) => SIMPLE_GLOB.test(glob))
    ? globs.flatMap((glob) => expandSimple(root, glob))
    : expand(root, globs);
  return [...new Set(folders)].filter((folder) => folder !== root).sort();
}

/** Nearly every workspace has only globs like `packages/*`, which spares loading a glob library. */
function expandSimple(root: string, glob: string): string[] {
  const parent = join(root, glob.replace(/\*?\/*$/, ''));
  if (!isDirectory(parent)) return [];
  return (glob.includes('*') ? readdirSync(parent) : [''])
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .map((name) => resolve(parent, name))
    .filter((folder) => isFile(`${folder}/package.json`));
}

function expand(root: string, globs: readonly string[]): string[] {
  const { globSync } = require('tinyglobby') as typeof import('tinyglobby');
  return globSync(
    globs.map((glob) => `${glob.replace(/\/+$/, '')}/package.json`),
    { cwd: root, ignore: ['**/node_modules/**'], expandDirectories: false },
  ).map((path) => join(root, dirname(path)));
}
