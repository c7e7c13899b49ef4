import { dirname, resolve } from 'node:path';
import { findPackageJson, mergeByKey, type PackageJson } from '@super-repo/core/config';
import { isRecord } from '@super-repo/core/files';
import { emptyConfig, type LoadOptions, loadConfigFiles } from '../config/load';
import type { ResolvedConfig } from '../config/types';
import { isPlainProxy } from './proxy';
import { xrunSettings } from './xrun/find';

/** Everything that rune reads before it plans. */
export interface Project {
  /** The folder that rune was called from. */
  cwd: string;
  root: string;
  config: ResolvedConfig;
  configPath: string | undefined;
  /** Each file that the config was made from. */
  files: Set<string>;
  package: PackageJson | undefined;
  packageScripts: Record<string, string>;
}

interface ProjectOptions extends LoadOptions {
  /** False hides package.json's scripts. */
  npm?: boolean | undefined;
  /** The one script that is wanted, if that is known. */
  wanted?: string | undefined;
  /** Collects the files that are read, also if loading fails. */
  files?: Set<string>;
}

export async function loadProject(options: ProjectOptions): Promise<Project> {
  const { files = new Set<string>() } = options;
  const loaded = await loadConfigFiles(options, files);
  const project = {
    ...(await projectOf(loaded?.config ?? emptyConfig(), loaded?.path, options.cwd)),
    files,
  };
  const { tasks, npm, loadProviderModules } = xrunSettings(project.package);
  if ((options.npm ?? npm) === false) project.packageScripts = scriptsOf(undefined);
  // Looking through every dependency for providers takes time that `rune build` should not pay.
  const { wanted = '' } = options;
  const isPlain =
    wanted in project.packageScripts && !isPlainProxy(wanted, project.packageScripts[wanted]);
  const providers = loadProviderModules === true || (!loaded && !isPlain);
  if (project.package && (tasks || providers)) {
    const { withPackageTasks } = await import('./xrun/package-tasks');
    project.config = await withPackageTasks(project.config, project.package, providers);
  }
  return project;
}

/** Joins a config to the package.json beside it. */
export async function projectOf(
  config: ResolvedConfig,
  configPath: string | undefined,
  from = '.',
): Promise<Project> {
  const cwd = resolve(from);
  const manifest = await findPackageJson(cwd);
  const anchor = configPath ?? manifest?.path;
  const root = config.root ?? (anchor ? dirname(resolve(anchor)) : cwd);
  return {
    ...bareProject(config),
    cwd,
    root,
    configPath,
    package: manifest,
    packageScripts: scriptsOf(manifest),
  };
}

/** A project that is nothing but a config. */
export function bareProject(config: ResolvedConfig): Project {
  const cwd = process.cwd();
  const root = config.root ?? cwd;
  return {
    cwd,
    root,
    config,
    configPath: undefined,
    files: new Set(),
    package: undefined,
    packageScripts: scriptsOf(undefined),
  };
}

export function scriptsOf(manifest: PackageJson | undefined): Record<string, string> {
  const scripts = manifest?.data.scripts;
  const entries = Object.entries(isRecord(scripts) ? scripts : {});
  return mergeByKey([
    Object.fromEntries(
      entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
    ),
  ]);
}

/** Where the config's scripts run. */
export function scriptFolder({ config, root }: Project): string {
  return config.defaultCwd ?? root;
}
