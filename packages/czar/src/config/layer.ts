import type { Layer } from '@super-repo/core/config';
import { ConfigError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import type { PluginRule } from '../rules/types';
import type { CzarConfig } from './types';

export class CzarConfigError extends ConfigError {
  override name = 'CzarConfigError';
}

/** What one commitlint config says, besides the keys that a czar config has too. */
export interface CommitlintLayer {
  /** The package's name, if it is a preset. */
  preset: string | undefined;
  parserPreset: unknown;
  plugins: Record<string, PluginRule>;
  defaultIgnores: boolean | undefined;
  helpUrl: string | undefined;
  /** The file of a formatter other than commitlint's own. */
  formatter: string | undefined;
}

export type LayerConfig = CzarConfig & { commitlint?: CommitlintLayer };
/** One file's settings, in czar's format or in commitlint's. */
export type CzarLayer = Layer<LayerConfig>;

export function nameOfLayer({ path, config }: CzarLayer): string {
  return config.commitlint?.preset ?? displayPath(path);
}
