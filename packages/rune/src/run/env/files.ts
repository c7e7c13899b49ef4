import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { findPackageRoot } from '@super-repo/core/config';
import { didYouMean, SuperRepoError } from '@super-repo/core/errors';
import { displayPath, exists, isFile, readText } from '@super-repo/core/files';
import type { ResolvedConfig } from '../../config/types';
import { parseEnvFile } from './parse';

export interface LoadedEnv {
  path: string;
  values: Record<string, string>;
  /** Lines that are probably not read as their author meant. */
  warnings: string[];
}

interface EnvOptions {
  config?: Pick<ResolvedConfig, 'envFiles' | 'root'> | undefined;
  cwd?: string | undefined;
}

/** Reads the file that `-e NAME` means. It does not change `process.env`. */
export function loadEnvByName(name: string, options: EnvOptions = {}): LoadedEnv {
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
        hint: [didYouMean(name, others), choices].join(' ').trim(),
      },
    );
  }
  return { path, ...parseEnvFile(readText(path), displayPath(path)) };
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
    const { values, warnings } = loadEnvByName(name, options);
    return warnings.length === 0 && Object.keys(values).length > 0;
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
