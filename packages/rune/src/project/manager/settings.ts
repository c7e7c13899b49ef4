import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeLeniently, isFile, isRecord, readText } from '@super-repo/core/files';
import { readWorkspaceFile, WORKSPACE_FILE } from '@super-repo/core/packages';
import { always, type Once } from '../once';

export interface Setting {
  value: string;
  /** The file that sets it. Undefined for an `npm_config_*` variable. */
  file?: string;
  /** True if it comes from one of the project's own `.npmrc` files. */
  isLocal?: boolean;
}

/** Keys are spelt as in `.npmrc`: `script-shell`. */
export type Settings = ReadonlyMap<string, Setting>;

type Entries = [key: string, setting: Setting][];

/** The keys of pnpm-workspace.yaml that have to do with running scripts. */
const WORKSPACE_KEYS =
  /scriptShell|nodeOptions|shellEmulator|enablePrePostScripts|useNodeVersion|verifyDepsBeforeRun|syncInjectedDepsAfterScripts|scriptsPrependNodePath|nodeLinker/;

/** The files that the package manager takes its settings from, weakest first. */
export function settingFiles(
  name: 'npm' | 'pnpm',
  folder: string,
  root: string,
): { shared: string[]; local: string[]; workspace: string[] } {
  const { env, execPath, platform } = process;
  const home = env.HOME ?? env.USERPROFILE ?? '';
  const prefix = env.PREFIX ?? dirname(platform === 'win32' ? execPath : dirname(execPath));
  const isPnpm = name === 'pnpm';
  return {
    shared: [
      env.npm_config_globalconfig ?? env.NPM_CONFIG_GLOBALCONFIG ?? join(prefix, 'etc', 'npmrc'),
      ...(isPnpm ? [join(pnpmFolder('CONFIG'), 'rc')] : []),
      env.npm_config_userconfig ?? env.NPM_CONFIG_USERCONFIG ?? join(home, '.npmrc'),
    ],
    // npm ignores the .npmrc of a workspace's member.
    local: [...new Set(isPnpm ? [root, folder] : [root])].map((each) => join(each, '.npmrc')),
    workspace: isPnpm ? [join(root, WORKSPACE_FILE)] : [],
  };
}

export function readSettings(
  { shared, local, workspace }: ReturnType<typeof settingFiles>,
  once: Once = always,
): Map<string, Setting> {
  const entries = [
    ...shared.flatMap((file) => once(`shared ${file}`, () => readNpmrc(file, false))),
    ...local.flatMap((file) => once(`local ${file}`, () => readNpmrc(file, true))),
    ...once('environment', settingsInEnvironment),
    ...workspace.flatMap((file) => once(`workspace ${file}`, () => readWorkspaceSettings(file))),
  ];
  // npm goes into production mode if any source omits dev, even one that another overrides.
  const omitsDev = entries.some(([key, { value }]) => key === 'omit' && /^dev$/m.test(value));
  return new Map(omitsDev ? [...entries, ['production', { value: 'true' }]] : entries);
}

/** A package manager passes its settings to a script as `npm_config_*` variables. */
export function settingsInEnvironment(): Entries {
  return Object.keys(process.env)
    .filter((name) => name.slice(0, 11).toLowerCase() === 'npm_config_')
    .map((name) => [
      name.slice(11).toLowerCase().replaceAll('_', '-'),
      { value: expand(process.env[name] ?? '') },
    ]);
}

/** Where pnpm keeps its settings, or the data that it has downloaded. */
export function pnpmFolder(kind: 'CONFIG' | 'DATA'): string {
  const { env, platform } = process;
  const isData = kind === 'DATA';
  const chosen = env[`XDG_${kind}_HOME`];
  if (isData && env.PNPM_HOME) return env.PNPM_HOME;
  if (chosen) return join(chosen, 'pnpm');
  if (platform === 'win32') return join(env.LOCALAPPDATA ?? '', 'pnpm', isData ? '' : 'config');
  if (platform === 'darwin')
    return join(env.HOME ?? '', 'Library', isData ? '' : 'Preferences', 'pnpm');
  return join(env.HOME ?? '', isData ? '.local/share' : '.config', 'pnpm');
}

/** A line that PowerShell has appended is in UTF-16, and means nothing to npm. */
function readNpmrc(file: string, isLocal: boolean): Entries {
  const text = isFile(file) ? readLeniently(file) : '';
  if (text === '') return [];
  const { parse } = require('ini') as typeof import('ini');
  return Object.entries(parse(text)).flatMap(
    ([key, value]: [string, unknown]): Entries =>
      isRecord(value) || value === null || `${key}${value}`.includes('\0')
        ? []
        : [[key, { value: expand([value].flat().join('\n\n')), file, isLocal }]],
  );
}

/** npm goes on if the file is unreadable, or has a comment that is not UTF-8. */
function readLeniently(file: string): string {
  try {
    return decodeLeniently(readFileSync(file));
  } catch {
    return '';
  }
}

function readWorkspaceSettings(file: string): Entries {
  if (!isFile(file) || !WORKSPACE_KEYS.test(readText(file))) return [];
  const found = Object.entries(readWorkspaceFile(file)).filter(([key]) => WORKSPACE_KEYS.test(key));
  return found.map(([key, value]) => [
    key.replace(/[A-Z]/g, '-$&').toLowerCase(),
    { value: expand(String(value ?? '')), file },
  ]);
}

/** Fills in `${NAME}`, npm's `${NAME?}` and pnpm's `${NAME:-default}`. `\${` stays text. */
function expand(value: string): string {
  if (!value.includes('${')) return value;
  return value.replace(
    /(\\?)\$\{(\w+)(?:(\?)|(:?)-([^}]*))?\}/g,
    (
      whole,
      escaped: string,
      name: string,
      optional?: string,
      colon?: string,
      fallback?: string,
    ) => {
      if (escaped) return whole.slice(1);
      const found = process.env[name];
      return (colon ? found || undefined : found) ?? fallback ?? (optional ? '' : whole);
    },
  );
}
