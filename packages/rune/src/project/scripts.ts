import { dirname, resolve } from 'node:path';
import { toScriptObject } from '../config/helpers';
import type { ResolvedConfig, ScriptObject } from '../config/types';
import { type Project, scriptFolder } from './project';
import { isPlainProxy } from './proxy';

export interface Script {
  name: string;
  spec: ScriptObject;
  source: 'config' | 'package.json';
  /** Where its commands run. */
  cwd: string;
}

/** A script of the config, in the object form. It carries its name, so that `runScript` finds its hooks. */
export function findScript(
  config: ResolvedConfig,
  name: string,
): { spec: ScriptObject & { name: string } } | null {
  const spec = Object.hasOwn(config.scripts, name) ? config.scripts[name] : undefined;
  return spec === undefined ? null : { spec: { ...toScriptObject(spec), name } };
}

/** What `name` means in a project: the config's script, or else package.json's. */
export function lookUp(project: Project, name: string): Script | undefined {
  const spec = findScript(project.config, name)?.spec;
  if (spec) return configScript(project, name, spec);
  return packageScript(project, name);
}

export function configScript(project: Project, name: string, spec: ScriptObject): Script {
  return { name, spec, source: 'config', cwd: resolve(scriptFolder(project), spec.cwd ?? '.') };
}

function packageScript(project: Project, name: string): Script | undefined {
  const run = project.packageScripts[name];
  if (run === undefined || !project.package || isPlainProxy(name, run)) return undefined;
  return { name, spec: { run }, source: 'package.json', cwd: dirname(project.package.path) };
}

/** The name of every script that can be run, the config's first. */
export function scriptNames(project: Project): string[] {
  const fromPackage = Object.keys(project.packageScripts).filter((name) =>
    packageScript(project, name),
  );
  return [...new Set([...Object.keys(project.config.scripts), ...fromPackage])];
}
