import { dirname, resolve } from 'node:path';
import {
  findConfig,
  type Layer,
  loadLayers,
  mergeByKey,
  provideModule,
} from '@super-repo/core/config';
import { displayPath } from '@super-repo/core/files';
import { findTaskFile, isTaskFile } from '../project/xrun/find';
import { RuneConfigError } from './error';

import type { EnvValues, LoadedConfig, ResolvedConfig, RuneConfig } from './types';

export interface LoadOptions {
  /** Where the search starts. Default: the current folder. */
  cwd?: string | undefined;
  /** As `-c`: this file, with its scripts running in `cwd`. */
  configPath?: string | undefined;
}

/** Finds, evaluates and merges the config. Null if there is none. */
export function loadConfig(options: LoadOptions = {}): Promise<LoadedConfig | null> {
  return loadConfigFiles(options, new Set());
}

/** `files` collects each file that the config was made from. */
export async function loadConfigFiles(
  { cwd = '.', configPath }: LoadOptions,
  files: Set<string>,
): Promise<LoadedConfig | null> {
  const start = resolve(cwd);
  const found = (await findConfig({ name: 'rune', cwd: start, configPath })) ?? findTaskFile(start);
  if (!found) return null;
  for (const name of ['@super-repo/rune', '@super-repo/cli/rune'])
    provideModule(name, () => import('./provided').then(({ api }) => api));
  const schema = async () => (await import('./schema')).configSchema;
  const root = configPath === undefined ? found.root : start;
  const namespaces: string[] = [];
  const read = (path: string): Promise<unknown> | undefined =>
    isTaskFile(path)
      ? import('../project/xrun/task-file').then(({ readTaskFile }) =>
          readTaskFile(path, files, namespaces, root),
        )
      : undefined;
  const layers = await loadLayers(
    { name: 'rune', schema, Error: RuneConfigError, read },
    found.path,
    files,
  );
  return { config: { ...mergeLayers(layers, found.path), root, namespaces }, path: found.path };
}

export function emptyConfig(): ResolvedConfig {
  return mergeLayers([{ path: '', config: { scripts: {} } }], '');
}

export function mergeLayers(layers: Layer<RuneConfig>[], entry: string): ResolvedConfig {
  const configs = layers.map(({ config }) => config);
  if (!configs.some(({ scripts, scriptDirs }) => scripts ?? scriptDirs)) {
    throw new RuneConfigError(
      `${displayPath(entry)}: scripts: expected an object of scripts, found nothing.`,
    );
  }
  const withFolders = layers.findLast(({ config }) => config.scriptDirs);
  const placed = layers.findLast(({ config }) => config.defaultCwd !== undefined);
  return {
    scripts: mergeByKey(configs.map(({ scripts }) => scripts)),
    env: asText(mergeByKey(configs.map(({ env }) => env))),
    envFiles: mergeByKey(configs.map(({ envFiles }) => envFiles)),
    descriptions: mergeByKey(configs.map(({ descriptions }) => descriptions)),
    shell: configs.findLast(({ shell }) => shell)?.shell,
    defaultCwd: placed && resolve(dirname(placed.path), placed.config.defaultCwd ?? '.'),
    scriptDirs: withFolders?.config.scriptDirs?.map((dir) =>
      resolve(dirname(withFolders.path), dir),
    ),
    ai: configs.findLast(({ ai }) => ai)?.ai,
    sources: layers.map(({ path, config }) => ({ path, names: Object.keys(config.scripts ?? {}) })),
  };
}

export function asText(values: EnvValues = {}): Record<string, string> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)]));
}
