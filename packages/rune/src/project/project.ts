import type { ResolvedConfig } from '../config/types';
import { configSource } from './config-source';
import type { ProjectFacts } from './facts';
import { folderSource } from './folders/source';
import { whyHookIsOff } from './manager/hooks';
import { explainMissing } from './missing';
import { packageSource, scriptsOf } from './package-source';
import { shellOf } from './shell';
import { joinSources, type ScriptHome, type ScriptTable } from './table';
import { namespaceSource, withLateTasks } from './xrun/source';

/** Everything that rune knows before it plans. */
export interface Project extends ProjectFacts, ScriptHome {}

/** Fills the table of scripts. The order of the sources decides which script a name means. */
export function createProject(facts: ProjectFacts): Project {
  const { config } = facts;
  const folder = scriptFolder(facts);
  const shell = shellOf(facts);
  const own = withLateTasks(configSource(config, folder), folder);
  const fromPackage = packageSource(facts.package, facts.packageScripts);
  const all = joinSources([
    own,
    folderSource(config, folder, shell),
    fromPackage,
    namespaceSource(config, own, fromPackage),
  ]);
  const scripts: ScriptTable = {
    ...all,
    explainMissing: (name, others = []) =>
      explainMissing(facts, name, () => [...all.names(), ...others]),
  };
  return {
    ...facts,
    scripts,
    shell,
    whyHookIsOff: (script, hook) => whyHookIsOff(facts, script, hook),
  };
}

/** Builds a project from a config alone, with no package.json. */
export function bareProject(config: ResolvedConfig): Project {
  const cwd = process.cwd();
  return createProject({
    cwd,
    root: config.root ?? cwd,
    config,
    configPath: undefined,
    files: new Set(),
    package: undefined,
    packageScripts: scriptsOf(undefined),
  });
}

/** Where the config's scripts run. */
export function scriptFolder({ config, root }: ProjectFacts): string {
  return config.defaultCwd ?? root;
}
