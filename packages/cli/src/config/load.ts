import { resolve } from 'node:path';
import {
  findConfig,
  type Layer,
  loadLayers,
  mergeByKey,
  provideModule,
  withFallback,
} from '@super-repo/core/config';
import { ConfigError, LIMITS } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import type { RepoConfig, ResolvedSuperConfig, SuperConfig } from './types';

export interface LoadOptions {
  /** Where the search starts. Default: the current folder. */
  cwd?: string | undefined;
  configPath?: string | undefined;
}

/** Gives a config its type, for editors and `tsc`. At run time it returns the config unchanged. */
export function defineConfig(config: SuperConfig): SuperConfig {
  return config;
}

/** Finds, evaluates and merges the config. Null if there is none. */
export async function loadConfig({
  cwd = '.',
  configPath,
}: LoadOptions = {}): Promise<{ config: ResolvedSuperConfig; path: string; root: string } | null> {
  const found = await findConfig({ name: 'super', cwd: resolve(cwd), configPath, unbounded: true });
  if (!found) return null;
  const layers = await loadConfigFiles(found.path);
  const configs = layers.map(({ config }) => config);
  const merged = <Key extends 'commit' | 'summary' | 'factory'>(
    key: Key,
  ): ResolvedSuperConfig[Key] => Object.assign({}, ...configs.map((config) => config[key]));
  const ssh = configs.findLast((config) => config.ssh?.share !== undefined)?.ssh;
  const config = {
    ...(ssh && { ssh }),
    outputDir: configs.findLast(({ outputDir }) => outputDir)?.outputDir ?? '.super',
    repos: mergeRepos(layers),
    commands: mergeByKey(configs.map(({ commands }) => commands)),
    commit: merged('commit'),
    summary: merged('summary'),
    factory: {
      ...merged('factory'),
      limits: Object.assign({}, ...configs.map(({ factory }) => factory?.limits)),
    },
  };
  return { config, ...found };
}

/** Each file's own settings, bases first. */
export function loadConfigFiles(path: string): Promise<Layer<SuperConfig>[]> {
  provideModule('@super-repo/cli', async () =>
    withFallback({ defineConfig }, () => require('../index')),
  );
  const schema = async () => (await import('./schema')).configSchema;
  return loadLayers({ name: 'super', schema, Error: ConfigError }, path);
}

function mergeRepos(layers: Layer<SuperConfig>[]): RepoConfig[] {
  const merged = new Map<string, RepoConfig>();
  const problems: string[] = [];
  for (const { path, config } of layers) {
    const own = new Set<string>();
    for (const repo of config.repos ?? []) {
      if (own.has(repo.name))
        problems.push(
          `${displayPath(path)}: repos: "${repo.name}" is there twice. Rename or remove one.`,
        );
      own.add(repo.name);
      merged.set(repo.name, repo);
    }
    if (merged.size > LIMITS.repos)
      throw new ConfigError(
        `${displayPath(path)}: repos: there are more than the limit of ${LIMITS.repos}. Split the stack.`,
      );
  }
  if (problems.length > 0) throw new ConfigError(problems);
  return [...merged.values()];
}
