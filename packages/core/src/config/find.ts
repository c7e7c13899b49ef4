import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ConfigError, SuperRepoError } from '../errors';
import {
  ancestors,
  decodeLeniently,
  displayPath,
  exists,
  isFile,
  isRecord,
  readJson,
} from '../files';
import { configFileNames } from './names';

export interface PackageJson {
  path: string;
  data: Record<string, unknown>;
}

export interface Search {
  /** The tool's name. For `rune`, we look for `rune.config.*` and package.json's `rune` field. */
  name: string;
  cwd: string;
  /** The value of `-c`. */
  configPath?: string | undefined;
  /** Keep searching upward past a package or repo root that has no config. */
  unbounded?: boolean;
}

export interface Found {
  /** The config file, or the package.json that holds the field. */
  path: string;
  root: string;
}

/** Finds a tool's config, in the order that docs/config.md gives. */
export async function findConfig({
  name,
  cwd,
  configPath,
  unbounded,
}: Search): Promise<Found | undefined> {
  if (configPath !== undefined) {
    const path = resolve(cwd, configPath);
    if (isFile(path)) return { path, root: dirname(path) };
    throw new ConfigError(`There is no config file at ${displayPath(path)}.`, {
      code: 'NO_CONFIG',
      hint: `Check the path given to -c. It is ${name}'s own option; a script's -c goes after "--".`,
    });
  }
  // A config file above `cwd` is used only if the closest package.json has no field for the tool.
  let above: Found | undefined;
  for (const root of ancestors(cwd)) {
    const path = configFileNames(name)
      .map((file) => join(root, file))
      .find(isFile);
    if (path && root === cwd) return { path, root };
    if (path) above ??= { path, root };
    const manifest = join(root, 'package.json');
    const isPackage = isFile(manifest);
    if (isPackage && (await declares(manifest, name, unbounded))) return { path: manifest, root };
    if ((isPackage || isRepoRoot(root)) && (above || !unbounded)) break;
  }
  return above;
}

async function declares(manifest: string, name: string, unbounded = false): Promise<boolean> {
  try {
    return (await readPackageJson(manifest)).data[name] !== undefined;
  } catch (error) {
    // An unbounded search reads other people's package.json files, which may be broken by a merge
    // conflict. Skip a broken file unless it seems to hold our field.
    if (unbounded && !(error instanceof SuperRepoError && mentions(manifest, name))) return false;
    throw error;
  }
}

function mentions(manifest: string, name: string): boolean {
  // Without its NULs, a file that is refused as UTF-32 or unmarked UTF-16 shows the field too.
  const text = decodeLeniently(readFileSync(manifest)).replaceAll('\0', '');
  return new RegExp(`"${name}"\\s*:\\s*\\{`).test(text);
}

/** The closest package.json upward, within the repo. */
export async function findPackageJson(cwd: string): Promise<PackageJson | undefined> {
  const root = findPackageRoot(cwd);
  return root === null ? undefined : readPackageJson(join(root, 'package.json'));
}

/** The folder of the closest package.json upward from `cwd`, without leaving the git repo. */
export function findPackageRoot(cwd: string = process.cwd()): string | null {
  for (const folder of ancestors(resolve(cwd))) {
    if (isFile(join(folder, 'package.json'))) return folder;
    if (isRepoRoot(folder)) break;
  }
  return null;
}

async function readPackageJson(path: string): Promise<PackageJson> {
  const data = await readJson(path);
  if (isRecord(data)) return { path, data };
  throw new ConfigError(`${displayPath(path)}: expected a JSON object.`);
}

function isRepoRoot(folder: string): boolean {
  return exists(join(folder, '.git'));
}
