import { dirname, resolve } from 'node:path';
import { findPackageJson } from '@super-repo/core/config';
import { emptyConfig } from '../config/load';
import type { ResolvedConfig } from '../config/types';
import type { ProjectFacts } from './facts';
import { type LoadOptions, loadConfigFiles } from './load-config';
import { loadManager } from './manager/manager';
import type { Once } from './once';
import { scriptsOf } from './package-source';
import { createProject, type Project } from './project';
import { isPlainProxy, startedByProxy } from './proxy';
import { xrunSettings } from './xrun/find';

interface ProjectOptions extends LoadOptions {
  /** False hides package.json's scripts. */
  npm?: boolean | undefined;
  /** The name of the script to run, if the caller already knows it. */
  wanted?: string | undefined;
  /** Collects the files that are read, even if loading fails. */
  files?: Set<string>;
  /** Whether a package manager started rune for this project. Default: ask the environment. */
  viaProxy?: boolean;
  once?: Once | undefined;
}

export async function loadProject(options: ProjectOptions): Promise<Project> {
  const { files = new Set<string>(), wanted = '' } = options;
  const variablesBefore = { ...process.env };
  const loaded = await loadConfigFiles(options, files);
  const facts = await readFacts(
    loaded?.config ?? emptyConfig(),
    loaded?.path,
    options.cwd,
    options.viaProxy ?? startedByProxy(wanted),
    options.once,
  );
  const { tasks, npm, loadProviderModules } = xrunSettings(facts.package);
  if ((options.npm ?? npm) === false) facts.packageScripts = scriptsOf(undefined);
  // Finding xrun providers means reading every dependency's package.json, so avoid the search when
  // the wanted script is an ordinary package.json script.
  const isPlain =
    wanted in facts.packageScripts && !isPlainProxy(wanted, facts.packageScripts[wanted]);
  const providers = loadProviderModules === true || (!loaded && !isPlain);
  if (facts.package && (tasks || providers)) {
    const { withPackageTasks } = await import('./xrun/package-tasks');
    facts.config = await withPackageTasks(facts.config, facts.package, providers);
  }
  return createProject({ ...facts, files, variablesBefore });
}

/** Builds a project from a config that is already loaded, and the nearest package.json. */
export async function projectOf(
  config: ResolvedConfig,
  configPath: string | undefined,
  from?: string,
): Promise<Project> {
  return createProject(await readFacts(config, configPath, from));
}

async function readFacts(
  config: ResolvedConfig,
  configPath: string | undefined,
  from = '.',
  viaProxy = false,
  once?: Once,
): Promise<ProjectFacts> {
  const cwd = resolve(from);
  const manifest = await findPackageJson(cwd);
  const anchor = configPath ?? manifest?.path;
  return {
    cwd,
    root: config.root ?? (anchor ? dirname(resolve(anchor)) : cwd),
    config,
    configPath,
    files: new Set(),
    package: manifest,
    packageScripts: scriptsOf(manifest),
    manager: manifest && (await loadManager(manifest, viaProxy, once)),
  };
}
