import { findConfig } from '@super-repo/core/config';
import { isDirectory } from '@super-repo/core/files';
import type { CzarLayer } from './layer';
import { readLayers } from './load';

/**
 * Reads czar's config at the top of a repo, for the keys that concern the repo as a whole. A
 * commitlint config has none of those, and is not loaded: it may need packages that are not
 * installed.
 */
export async function readLayersAt(top: string, configPath?: string): Promise<CzarLayer[]> {
  const start =
    configPath && isDirectory(configPath) ? { cwd: configPath } : { cwd: top, configPath };
  const found = await findConfig({ name: 'czar', ...start });
  return found ? readLayers(found.path, false) : [];
}

/** The patterns of the files that the gate passes over in a repo. */
export async function loadPassedOver(top: string, configPath?: string): Promise<string[]> {
  return (await readLayersAt(top, configPath)).flatMap(({ config }) => config.allowSensitive ?? []);
}
