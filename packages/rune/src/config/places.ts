import { dirname, resolve } from 'node:path';
import { resolvePath } from '@super-repo/core/files';
import type { ResolvedConfig } from './types';

/** The config file whose script, or variable in `env`, is in use. */
export function fileThatDefines(
  { sources }: ResolvedConfig,
  what: { script: string } | { variable: string },
): string | undefined {
  return sources.findLast(({ names, variables = [] }) =>
    'script' in what ? names.includes(what.script) : variables.includes(what.variable),
  )?.path;
}

/** Resolves the `path` of the script `name`. */
export function scriptPath(
  config: ResolvedConfig,
  name: string,
  path: readonly string[],
): string[] {
  const file = fileThatDefines(config, { script: name });
  return resolveFolders(file ? dirname(file) : (config.root ?? '.'), path);
}

/** Resolves the folders of a `path` key. */
export function resolveFolders(base: string, path: readonly string[]): string[] {
  return path.map((folder) => resolve(resolvePath(base, folder)));
}
