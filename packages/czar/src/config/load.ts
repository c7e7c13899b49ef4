import { dirname, resolve } from 'node:path';
import { findConfig, loadLayers, provideModule, type Tool } from '@super-repo/core/config';
import { displayPath, isDirectory } from '@super-repo/core/files';
import { DEFAULT_RULES, DEFAULT_TYPES } from '../rules/defaults';
import { validateCommitMessage } from '../rules/validate';
import { findCommitlintConfig } from './commitlint/find';
import { looksLikeCommitlint, namesCommitlint } from './commitlint/recognise';
import { CzarConfigError, type CzarLayer, type LayerConfig } from './layer';
import type { MergedRules } from './merge-rules';
import type { CzarConfig, ResolvedCzarConfig } from './types';

export { CzarConfigError };

export interface LoadOptions {
  cwd?: string | undefined;
  /** A config file, or a folder to start the search from. */
  configPath?: string | undefined;
}

/** A config, and what it was made from. */
export interface Loaded {
  config: ResolvedCzarConfig;
  path: string | null;
  layers: CzarLayer[];
  sources: MergedRules['sources'];
}

/** Types a config. It does nothing at run time. */
export function defineConfig(config: CzarConfig): CzarConfig {
  return config;
}

/**
 * Finds and merges czar's config, or else commitlint's. With neither, `config` holds the defaults
 * and `path` is null.
 */
export async function loadConfig(
  options: LoadOptions = {},
): Promise<{ config: ResolvedCzarConfig; path: string | null }> {
  const { config, path } = await loadWithSources(options);
  return { config, path };
}

export async function loadWithSources(options: LoadOptions): Promise<Loaded> {
  const { cwd, configPath } = startOf(options);
  const found = await findEitherConfig({ cwd, configPath });
  const config: ResolvedCzarConfig = {
    shortcuts: [],
    types: Object.keys(DEFAULT_TYPES),
    scopes: [],
    rules: {},
    ai: { model: undefined },
  };
  if (!found) return { config, path: null, layers: [], sources: {} };
  const layers = await readLayers(found.path, found.isCommitlint);
  const last = <Key extends keyof CzarConfig>(key: Key): CzarConfig[Key] =>
    layers.findLast((layer) => layer.config[key] !== undefined)?.config[key];
  config.types = last('types') ?? config.types;
  config.scopes = last('scopes') ?? config.scopes;
  config.ai.model = layers.findLast((layer) => layer.config.ai?.model)?.config.ai?.model;
  if (last('strict') !== undefined) config.strict = last('strict');
  if (last('ignores')) config.ignores = last('ignores');
  if (layers.some((layer) => layer.config.commitlint))
    config.commitlint = await (await import('./commitlint/merge')).mergeCommitlint(layers);
  const { choicesOf, mergeRules } = await import('./merge-rules');
  const { rules, sources } = await mergeRules(layers, config, cwd);
  if (config.commitlint && Object.keys(rules).length === 0)
    throw new CzarConfigError(`${displayPath(found.path)}: there are no rules to check.`, {
      hint: 'Add "rules", or "extends": ["@commitlint/config-conventional"].',
    });
  config.rules = rules;
  config.types = choicesOf(rules['type-enum'], config.types);
  config.scopes = choicesOf(rules['scope-enum'], config.scopes);
  config.shortcuts = checkedShortcuts(layers, config);
  return { config, path: found.path, layers, sources };
}

function startOf({ cwd = '.', configPath }: LoadOptions): LoadOptions & { cwd: string } {
  const folder = configPath ? resolve(cwd, configPath) : undefined;
  return folder && isDirectory(folder) ? { cwd: folder } : { cwd: resolve(cwd), configPath };
}

/** Finds the file that `loadConfig` would start with. */
export async function findEitherConfig(
  options: LoadOptions,
): Promise<{ path: string; isCommitlint: boolean } | undefined> {
  const { cwd, configPath } = startOf(options);
  let ours = await findConfig({ name: 'czar', cwd, configPath });
  const theirs = ours ? undefined : await findCommitlintConfig(cwd);
  // commitlint's search goes further up than czar's. A czar config up there still comes first.
  if (theirs && dirname(theirs) !== cwd)
    ours = await findConfig({ name: 'czar', cwd: dirname(theirs) });
  if (ours) return { path: ours.path, isCommitlint: false };
  return theirs ? { path: theirs, isCommitlint: true } : undefined;
}

export async function readLayers(path: string, isCommitlint: boolean): Promise<CzarLayer[]> {
  for (const name of ['@super-repo/czar', '@super-repo/cli/czar'])
    provideModule(name, () => import('../index'));
  const reader = async () => new (await import('./commitlint/layers')).CommitlintReader();
  if (isCommitlint) return (await reader()).readFile(path);
  const foreign: NonNullable<Tool<LayerConfig>['foreign']> = {
    byName: async (name, from) =>
      namesCommitlint(name) ? (await reader()).readUnlessCzar(name, from) : undefined,
    byContents: async (file, value) =>
      looksLikeCommitlint(file, value) ? (await reader()).readFile(file) : undefined,
  };
  const schema = async () => (await import('./schema')).configSchema;
  return (
    (await foreign.byName(path, path)) ??
    loadLayers({ name: 'czar', schema, Error: CzarConfigError, foreign }, path)
  );
}

/** Flags can still add a scope or a sign-off to a shortcut, so only the default rules judge it. */
function checkedShortcuts(
  layers: readonly CzarLayer[],
  options: ResolvedCzarConfig,
): ResolvedCzarConfig['shortcuts'] {
  const byKey = new Map(
    layers.flatMap(({ path, config }) =>
      (config.shortcuts ?? []).map((shortcut) => [shortcut.key, { path, shortcut }]),
    ),
  );
  const problems = [...byKey.values()].flatMap(({ path, shortcut }) =>
    validateCommitMessage(shortcut.message, options)
      .errors.filter(({ rule }) => DEFAULT_RULES.has(rule))
      .map(({ message }) => `${displayPath(path)}: shortcuts "${shortcut.key}": ${message}.`),
  );
  if (problems.length > 0) throw new CzarConfigError(problems);
  return [...byKey.values()].map(({ shortcut }) => shortcut);
}
