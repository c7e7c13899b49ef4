import { resolve } from 'node:path';
import { findConfig, loadLayers, mergeByKey, provideModule } from '@super-repo/core/config';
import { ConfigError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { DEFAULT_TYPES } from '../rules/settings';
import { validateCommitMessage } from '../rules/validate';
import type { CzarConfig, ResolvedCzarConfig } from './types';

export class CzarConfigError extends ConfigError {
  override name = 'CzarConfigError';
}

/** Types a config. It does nothing at run time. */
export function defineConfig(config: CzarConfig): CzarConfig {
  return config;
}

/** Finds and merges the config. With none, `config` holds the defaults and `path` is null. */
export async function loadConfig(
  options: { cwd?: string | undefined; configPath?: string | undefined } = {},
): Promise<{ config: ResolvedCzarConfig; path: string | null }> {
  const found = await findConfig({
    name: 'czar',
    cwd: resolve(options.cwd ?? '.'),
    configPath: options.configPath,
  });
  for (const name of ['@super-repo/czar', '@super-repo/cli/czar'])
    provideModule(name, () => import('../index'));
  const schema = async () => (await import('./schema')).configSchema;
  const layers = found
    ? await loadLayers({ name: 'czar', schema, Error: CzarConfigError }, found.path)
    : [];
  const configs = layers.map(({ config }) => config);
  const shortcuts = new Map(
    layers.flatMap(({ path, config }) =>
      (config.shortcuts ?? []).map((shortcut) => [shortcut.key, { path, shortcut }]),
    ),
  );
  const config: ResolvedCzarConfig = {
    shortcuts: [...shortcuts.values()].map(({ shortcut }) => shortcut),
    types: configs.findLast(({ types }) => types)?.types ?? Object.keys(DEFAULT_TYPES),
    scopes: configs.findLast(({ scopes }) => scopes)?.scopes ?? [],
    rules: { ...mergeByKey(configs.map(({ rules }) => rules)) },
    ai: { model: configs.findLast(({ ai }) => ai?.model)?.ai?.model },
  };
  const problems = [...shortcuts.values()].flatMap(({ path, shortcut }) =>
    validateCommitMessage(shortcut.message, config).errors.map(
      ({ message }) => `${displayPath(path)}: shortcuts "${shortcut.key}": ${message}.`,
    ),
  );
  if (problems.length > 0) throw new CzarConfigError(problems);
  return { config, path: found?.path ?? null };
}
