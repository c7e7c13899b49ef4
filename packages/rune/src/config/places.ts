import { dirname, resolve } from 'node:path';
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
  return resolvePath(file ? dirname(file) : (config.root ?? '.'), path);
}

/** Resolves the folders of a `path` key. No shell reads them, so `~` is expanded here. */
export function resolvePath(base: string, path: readonly string[]): string[] {
  const home = (): string => process.getBuiltinModule('node:os').homedir();
  return path.map((folder) => resolve(base, folder.replace(/^~(?=$|[\\/])/, home)));
}
