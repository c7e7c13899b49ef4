import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { findPackageRoot } from '@super-repo/core/config';
import { didYouMean, SuperRepoError } from '@super-repo/core/errors';
import { displayPath, exists, readText } from '@super-repo/core/files';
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
  const files = options.config?.envFiles ?? {};
  const root = envRoot(options);
  const isPath = /[\\/]|^\.|\.env$/.test(name);
  const path = resolve(
    root,
    (Object.hasOwn(files, name) && files[name]) || (isPath ? name : `.env.${name}`),
  );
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

/** The names that `-e` accepts here. */
export function envNames(options: EnvOptions): string[] {
  const onDisk = readdirSync(envRoot(options)).flatMap(
    (file) => /^\.env\.(.+)$/.exec(file)?.[1] ?? [],
  );
  return [...new Set([...Object.keys(options.config?.envFiles ?? {}), ...onDisk])].sort();
}

function envRoot({ config, cwd = '.' }: EnvOptions): string {
  return findPackageRoot(cwd) ?? config?.root ?? resolve(cwd);
}
