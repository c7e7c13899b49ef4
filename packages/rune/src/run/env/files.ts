import { existsSync, readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { findPackageRoot } from '@super-repo/core/config';
import { didYouMean, SuperRepoError } from '@super-repo/core/errors';
import {
  displayPath,
  exists,
  isDirectory,
  isFile,
  readText,
  resolvePath,
} from '@super-repo/core/files';
import type { ResolvedConfig } from '../../config/types';
import { createExpander, type Definition } from './expand';
import { parseEnvFile } from './parse';

export interface LoadedEnv {
  path: string;
  values: Record<string, string>;
  /** Lines that are probably not read as their author meant. */
  warnings: string[];
}

export interface EnvFile extends Omit<LoadedEnv, 'values'> {
  definitions: readonly Definition[];
  /** True for a file of `defaultEnv`. */
  isDefault?: boolean;
}

interface EnvOptions {
  config?: Pick<ResolvedConfig, 'envFiles' | 'root' | 'defaultEnv' | 'expandEnv'> | undefined;
  cwd?: string | undefined;
}

/** Reads the file that `-e NAME` means. It does not change `process.env`. */
export function loadEnvByName(name: string, options: EnvOptions = {}): LoadedEnv {
  const file = envFileCalled(name, options);
  const own = new Map<string, Definition>();
  for (const each of file.definitions)
    own.set(each.name, { ...each, previous: own.get(each.name) });
  const expand = createExpander((other) =>
    Object.hasOwn(process.env, other) ? process.env[other] : own.get(other),
  );
  const values = Object.fromEntries([...own].map(([key, each]) => [key, expand(each)]));
  return { path: file.path, values, warnings: file.warnings };
}

/** The env files of a run, weakest first. `names` are those given to `-e`. */
export function envFilesFor(names: readonly string[], options: EnvOptions): EnvFile[] {
  return [...defaultEnvFiles(options), ...names.map((name) => envFileCalled(name, options))];
}

/** Reads the files of `defaultEnv` that are there. Python users often call a folder `.env`. */
export function defaultEnvFiles(options: EnvOptions): EnvFile[] {
  return defaultEnvPaths(options)
    .filter((path) => existsSync(path) && !isDirectory(path))
    .map((path) => ({ ...readEnvFile(path, options), isDefault: true }));
}

export function defaultEnvPaths(options: EnvOptions): string[] {
  const paths = options.config?.defaultEnv;
  if (!paths) return [];
  const root = envRoot(options);
  return paths.map((path) => resolvePath(root, path));
}

/** `expands` is for a file that another config, such as a package's, wants expanded. */
export function envFileCalled(name: string, options: EnvOptions = {}, expands = false): EnvFile {
  const path = envPath(name, options);
  if (!exists(path)) {
    const names = envNames(options);
    const choices =
      names.length > 0
        ? `Available: ${names.join(', ')}.`
        : 'Create it, or name a file in "envFiles".';
    const others = names.filter((other) => other !== name);
    throw new SuperRepoError(
      `There is no env file for "${name}": ${displayPath(path)} does not exist.`,
      {
        code: 'NOT_FOUND',
        hint: [didYouMean(name, others), choices].join(' ').trim(),
      },
    );
  }
  return readEnvFile(path, options, expands);
}

function readEnvFile(path: string, { config }: EnvOptions, expands = false): EnvFile {
  const { assignments, warnings } = parseEnvFile(readText(path), displayPath(path));
  const definitions = assignments.map(({ name, value, line, isLiteral }) => ({
    name,
    text: value,
    expands: (expands || config?.expandEnv === true) && !isLiteral,
    where: () => `${displayPath(path)}:${line}`,
  }));
  return { path, definitions, warnings };
}

/**
 * Whether `-e NAME` means an env file that exists. A path such as `./app.js` counts only if the
 * file is named like an env file, or reads as one.
 */
export function namesEnvFile(name: string, options: EnvOptions): boolean {
  const path = envPath(name, options);
  if (!isFile(path)) return false;
  if (Object.hasOwn(options.config?.envFiles ?? {}, name) || /^\.env|\.env$/.test(basename(path)))
    return true;
  try {
    const { definitions, warnings } = readEnvFile(path, options);
    return warnings.length === 0 && definitions.length > 0;
  } catch {
    return false;
  }
}

/** The names that `-e` accepts here. */
export function envNames(options: EnvOptions): string[] {
  const onDisk = readdirSync(envRoot(options)).flatMap(
    (file) => /^\.env\.(.+)$/.exec(file)?.[1] ?? [],
  );
  return [...new Set([...Object.keys(options.config?.envFiles ?? {}), ...onDisk])].sort();
}

export function envPath(name: string, options: EnvOptions): string {
  const files = options.config?.envFiles ?? {};
  const isPath = /[\\/]|^\.|\.env$/.test(name);
  return resolve(
    envRoot(options),
    (Object.hasOwn(files, name) && files[name]) || (isPath ? name : `.env.${name}`),
  );
}

function envRoot({ config, cwd = '.' }: EnvOptions): string {
  return findPackageRoot(cwd) ?? config?.root ?? resolve(cwd);
}
