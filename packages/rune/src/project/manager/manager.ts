import { dirname, join } from 'node:path';
import type { PackageJson } from '@super-repo/core/config';
import { displayPath, isRecord } from '@super-repo/core/files';
import type { Detected } from '@super-repo/core/packages';
import type { Once } from '../once';
import { callingManager, detectManager, manifestsAround, workspaceRoot } from './detect';
import {
  pnpmFolder,
  readSettings,
  type Settings,
  settingFiles,
  settingsInEnvironment,
} from './settings';

/** The package manager whose way of running scripts rune follows. It is never started. */
export interface Manager extends Detected {
  /** The package's folder. */
  folder: string;
  /** The workspace's root, or else the package's folder. */
  root: string;
  settings: Settings;
  /** The files that settings are read from. They may not exist. */
  files: string[];
}

/** `viaProxy` says that a package manager started rune, and has already read its settings. */
export async function loadManager(
  manifest: PackageJson,
  viaProxy: boolean,
  once?: Once,
): Promise<Manager> {
  const folder = dirname(manifest.path);
  const manifests = await manifestsAround(manifest, once);
  const own = viaProxy ? undefined : detectManager(manifests, once);
  const { name, pinned } = own ?? { name: callingManager() ?? 'npm' };
  const root = workspaceRoot(name, manifests) ?? folder;
  const facts = { name, pinned, folder, root };
  if (viaProxy || (name !== 'npm' && name !== 'pnpm'))
    return { ...facts, settings: new Map(settingsInEnvironment()), files: [] };
  const files = settingFiles(name, folder, root);
  const settings = readSettings(files, once);
  const { pnpm } = manifest.data;
  if (isRecord(pnpm) && isRecord(pnpm.executionEnv) && pnpm.executionEnv.nodeVersion)
    settings.set('use-node-version', {
      value: String(pnpm.executionEnv.nodeVersion),
      file: manifest.path,
    });
  return { ...facts, settings, files: Object.values(files).flat() };
}

/** A setting's value. Undefined if it is not set, empty or false. */
export function settingOf(manager: Manager | undefined, key: string): string | undefined {
  const value = manager?.settings.get(key)?.value;
  return ['', '0', 'false', 'null'].includes(value ?? '') ? undefined : value;
}

/** Like `settingOf`, for a setting that only pnpm has. */
export function pnpmSettingOf(manager: Manager | undefined, key: string): string | undefined {
  return manager?.name === 'pnpm' ? settingOf(manager, key) : undefined;
}

/** The variables that settings give a script. They replace those that the shell exports. */
export function variablesFromSettings(manager: Manager | undefined): Record<string, string> {
  const says = (key: string, pattern: RegExp): boolean =>
    pattern.test(settingOf(manager, key) ?? '');
  const omitsDev = says('omit', /^dev$/m) || says('production', /true/) || says('only', /^prod/);
  const options = settingOf(manager, 'node-options');
  return {
    ...(options && { NODE_OPTIONS: options }),
    ...(manager?.name === 'npm' &&
      omitsDev &&
      !says('include', /^dev$/m) && { NODE_ENV: 'production' }),
  };
}

/** Where a setting comes from, for messages. */
export function placeOf({ settings }: Manager, key: string): string {
  const file = settings.get(key)?.file;
  return file ? displayPath(file) : 'the environment';
}

/** The folder of the Node that pnpm downloads for `use-node-version`. It may not exist yet. */
export function pinnedNodeFolder(manager: Manager | undefined): string | undefined {
  const version = pnpmSettingOf(manager, 'use-node-version');
  return (
    version &&
    join(pnpmFolder('DATA'), 'nodejs', version, process.platform === 'win32' ? '' : 'bin')
  );
}
