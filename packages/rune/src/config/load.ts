import { dirname, resolve } from 'node:path';
import {
  type Layer,
  loadLayers,
  mergeByKey,
  provideModule,
  type Tool,
} from '@super-repo/core/config';
import { displayPath } from '@super-repo/core/files';
import { RuneConfigError } from './error';
import { asText } from './helpers';
import { resolveFolders } from './places';
import type { ResolvedConfig, RuneConfig } from './types';

/**
 * Evaluates a config file and merges it with every config that it extends. Adds each file that it
 * reads to `files`. `read` loads the files that are in another format, such as xrun task files.
 */
export async function readConfig(
  path: string,
  files: Set<string>,
  read: NonNullable<Tool<RuneConfig>['read']>,
): Promise<ResolvedConfig> {
  for (const name of ['@super-repo/rune', '@super-repo/cli/rune'])
    provideModule(name, () => import('./provided').then(({ api }) => api));
  const schema = async () => (await import('./schema')).configSchema;
  const tool = { name: 'rune', schema, Error: RuneConfigError, read };
  return mergeLayers(await loadLayers(tool, path, files), path);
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
  const withPath = layers.findLast(({ config }) => config.path);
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
    path: withPath && resolveFolders(dirname(withPath.path), withPath.config.path ?? []),
    defaultEnv: configs.findLast(({ defaultEnv }) => defaultEnv)?.defaultEnv,
    expandEnv: configs.findLast(({ expandEnv }) => expandEnv !== undefined)?.expandEnv,
    ai: configs.findLast(({ ai }) => ai)?.ai,
    cache: configs.findLast(({ cache }) => cache !== undefined)?.cache,
    sources: layers.map(({ path, config }) => ({
      path,
      names: Object.keys(config.scripts ?? {}),
      ...(config.env && { variables: Object.keys(config.env) }),
    })),
  };
}
