import { resolve } from 'node:path';
import { findConfig } from '@super-repo/core/config';
import { readConfig } from '../config/load';
import type { LoadedConfig } from '../config/types';
import { findTaskFile, isTaskFile } from './xrun/find';

export interface LoadOptions {
  /** Where the search starts. Default: the current folder. */
  cwd?: string | undefined;
  /** Like `-c`: load this file, and run its scripts in `cwd`. */
  configPath?: string | undefined;
}

/** Finds, evaluates and merges the config. Null if there is none. */
export function loadConfig(options: LoadOptions = {}): Promise<LoadedConfig | null> {
  return loadConfigFiles(options, new Set());
}

/**
 * Like `loadConfig`, but adds each file that it reads to `files`. The config, or a file that it
 * extends, may be an xrun task file.
 */
export async function loadConfigFiles(
  { cwd = '.', configPath }: LoadOptions,
  files: Set<string>,
): Promise<LoadedConfig | null> {
  const start = resolve(cwd);
  const found = (await findConfig({ name: 'rune', cwd: start, configPath })) ?? findTaskFile(start);
  if (!found) return null;
  const root = configPath === undefined ? found.root : start;
  const namespaces: string[] = [];
  const readAsTaskFile = async (path: string): Promise<unknown> =>
    (await import('./xrun/task-file')).readTaskFile(path, files, namespaces, root);
  const config = await readConfig(found.path, files, (path) =>
    isTaskFile(path) ? readAsTaskFile(path) : undefined,
  );
  return { config: { ...config, root, namespaces }, path: found.path };
}
