import { resolve } from 'node:path';
import { checkShape } from '@super-repo/core/schema';
import { RuneConfigError } from './error';
import { mergeLayers } from './load';
import { configSchema } from './schema';
import type { ResolvedConfig, RuneConfig } from './types';

/**
 * Checks a config that is already in memory. `path` appears in error messages, and the config's
 * relative paths start from its folder.
 */
export function parseConfig(value: unknown, path = 'rune.config.ts'): ResolvedConfig {
  const problems = checkShape(configSchema, value, path);
  const config = value as RuneConfig;
  if (problems.length === 0 && config.extends !== undefined) {
    problems.push(`${path}: extends: parseConfig reads no files. Use loadConfig.`);
  }
  if (problems.length > 0) throw new RuneConfigError(problems);
  return mergeLayers([{ path: resolve(path), config }], resolve(path));
}
