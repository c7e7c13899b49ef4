import { join } from 'node:path';
import { isFile, isRecord, readJson } from '@super-repo/core/files';
import picomatch from 'picomatch';

/** What a project says to Nx itself, in project.json and in the `nx` key of package.json. */
export interface NxSettings {
  /** Undefined if Nx would not know the folder as a project, or would make a name up. */
  name: string | undefined;
  /** Each holds settings by a target's name. */
  targets: Record<string, unknown>[];
}

/** Settings that Nx may lay over one of the plugin's targets. */
export type Override = Record<string, unknown>;

/** In a list, this stands for the entries that the list would otherwise replace. */
const SPREAD = '...';

export async function readNxSettings(folder: string, isProject: boolean): Promise<NxSettings> {
  const read = async (name: string): Promise<Record<string, unknown> | undefined> => {
    const path = join(folder, name);
    const data = isFile(path) ? await readJson(path, { lenient: true }) : undefined;
    return isRecord(data) ? data : undefined;
  };
  const project = await read('project.json');
  const manifest = await read('package.json');
  const nx = isRecord(manifest?.nx) ? manifest.nx : undefined;
  const name = project?.name ?? nx?.name ?? manifest?.name;
  return {
    name: typeof name === 'string' && (isProject || project || nx) ? name : undefined,
    targets: [project?.targets, nx?.targets].filter(isRecord),
  };
}

/**
 * All that may apply to a target. Nx takes only one key of `targetDefaults`, and can filter its
 * entries. Taking too many here costs only time.
 */
export function overridesOf(
  { name, executor }: { name: string; executor: string },
  targetDefaults: Record<string, unknown>,
  targets: NxSettings['targets'],
): Override[] {
  const applies = (key: string): boolean =>
    key === name || key === executor || (/[*?{[]/.test(key) && picomatch.isMatch(name, key));
  return [
    ...Object.entries(targetDefaults).flatMap(([key, value]) => (applies(key) ? value : [])),
    ...targets.map((each) => each[name]),
  ].filter(isRecord);
}

/** The lists that would take the place of the plugin's own under `key`. */
export function replacements(overrides: readonly Override[], key: string): unknown[][] {
  return overrides
    .map((override) => override[key])
    .filter((list): list is unknown[] => Array.isArray(list) && !list.includes(SPREAD));
}
