import { dirname, relative } from 'node:path';
import { findConfig, findPackageJson } from '@super-repo/core/config';
import { SuperRepoError } from '@super-repo/core/errors';
import {
  displayPath,
  encodeText,
  isRecord,
  readTextFile,
  writeFileAtomic,
} from '@super-repo/core/files';
import type { ResolvedConfig } from '../config/types';
import { folderNames } from '../project/folders/source';
import { detectManager, manifestsAround } from '../project/manager/detect';
import { findTaskFile } from '../project/xrun/find';
import { runeEntries } from './dependency';
import type { LeftAlone } from './left-alone';
import { leftAloneAmong, planSync, proxyFor, type SyncChanges } from './plan';

export interface SyncResult extends SyncChanges {
  /** The package.json. */
  path: string;
  /** Whether package.json differed from the config. */
  changed: boolean;
  /** Those of `leftOut` that would not work behind a proxy. */
  leftAlone: LeftAlone[];
  /** True if there are proxies, and installing the project would not install rune. */
  lacksDependency: boolean;
}

interface SyncOptions {
  config: ResolvedConfig;
  /** The config file. Proxies pass it with `-c` if rune would not find it from the package root. */
  configPath?: string | undefined;
  /** Where the search for package.json starts. Default: the config's root. */
  cwd?: string | undefined;
  /** Write nothing. */
  check?: boolean | undefined;
}

/** Gives each of the config's scripts a proxy in package.json, such as `"build": "rune build"`. */
export async function syncToPackageJson({
  config,
  configPath,
  cwd,
  check,
}: SyncOptions): Promise<SyncResult> {
  const manifest = await findPackageJson(cwd ?? config.root ?? '.');
  if (!manifest)
    throw new SuperRepoError('There is no package.json to sync.', {
      code: 'NOT_FOUND',
      hint: 'Create one with "npm init".',
    });
  const { path, data } = manifest;
  const { scripts = {} } = data;
  if (!isRecord(scripts)) {
    throw new SuperRepoError(`${displayPath(path)}: scripts: expected an object.`, {
      code: 'INVALID_FILE',
      hint: 'Correct or remove that key.',
    });
  }
  const found = configPath && (await findConfig({ name: 'rune', cwd: dirname(path) }));
  const unreachable = configPath && (found || findTaskFile(dirname(path)))?.path !== configPath;
  const configFlag = unreachable
    ? relative(dirname(path), configPath).replaceAll('\\', '/')
    : undefined;
  const own = {
    ...Object.fromEntries(folderNames(config).map((name) => [name, []])),
    ...byBareName(config),
  };
  const manifests = await manifestsAround(manifest);
  const leftAlone = leftAloneAmong(own, scripts, detectManager(manifests)?.name);
  const changes = planSync(own, scripts, configFlag, leftAlone);

  const edits = new Map<string, string | null>(changes.removed.map((name) => [name, null]));
  for (const name of [...changes.replaced.map((entry) => entry.name), ...changes.added])
    edits.set(name, proxyFor(name, configFlag));
  if (!check) await writeScripts(path, edits);
  return {
    path,
    changed: edits.size > 0,
    ...changes,
    leftAlone: [...leftAlone].map(([name, reason]) => ({ name, reason })),
    lacksDependency:
      Object.keys(own).length > changes.leftOut.length && runeEntries(manifests).length === 0,
  };
}

/** Changes entries of a package.json's `scripts`. A null command removes its entry. */
export async function writeScripts(
  path: string,
  edits: ReadonlyMap<string, string | null>,
): Promise<void> {
  if (edits.size === 0) return;
  const { editScripts } = await import('./edit');
  const file = readTextFile(path);
  writeFileAtomic(path, encodeText({ ...file, text: editScripts(file.text, edits) }));
}

/**
 * Renames the xrun task `ns/build` to `build` if that name is free, as people type `npm run build`.
 */
function byBareName({ scripts, namespaces = [] }: ResolvedConfig): ResolvedConfig['scripts'] {
  const entries = Object.entries(scripts).map(([name, spec]) => {
    const bare = namespaces.includes(name.split('/', 1)[0] ?? '')
      ? name.slice(name.indexOf('/') + 1)
      : name;
    return [Object.hasOwn(scripts, bare) ? name : bare, spec];
  });
  return Object.fromEntries(entries);
}
