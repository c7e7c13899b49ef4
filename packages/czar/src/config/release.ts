import { readdirSync } from 'node:fs';
import type { TypeSetting } from '../versions/types';
import { readLayersAt } from './repo';
import type { ReleaseConfig } from './types';

export type ReleaseSettings = ReleaseConfig &
  Required<Pick<ReleaseConfig, 'tag' | 'types' | 'changelog' | 'message'>>;

/** Reads the `release` key of the config at the top of a repo. */
export async function loadReleaseSettings(
  top: string,
  configPath?: string,
): Promise<ReleaseSettings> {
  const layers = (await readLayersAt(top, configPath)).flatMap(
    ({ config }) => config.release ?? [],
  );
  const types = new Map<string, TypeSetting>();
  for (const [type, setting] of layers.flatMap((layer) => Object.entries(layer.types ?? {})))
    types.set(type, { ...types.get(type), ...setting });
  const given = layers.flatMap(Object.entries).filter(([, value]) => value !== undefined);
  return {
    tag: 'v{version}',
    changelog: changelogIn(top),
    message: 'chore(release): {version}',
    ...Object.fromEntries(given),
    types: Object.fromEntries(types),
  };
}

/** On macOS and Windows, a new CHANGELOG.md would collide with a changelog.md. */
function changelogIn(top: string): string {
  const names = readdirSync(top).filter((name) => name.toLowerCase() === 'changelog.md');
  return names.sort()[0] ?? 'CHANGELOG.md';
}
