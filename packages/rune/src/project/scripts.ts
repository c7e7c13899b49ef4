import { dirname, resolve } from 'node:path';
import { toScriptObject } from '../config/helpers';
import type { ResolvedConfig, ScriptObject } from '../config/types';
import type { FolderScript } from './folders/resolve';
import { listScripts } from './folders/scan';
import { findFolderScript, toSpec } from './folders/source';
import { type Project, scriptFolder } from './project';
import { isPlainProxy } from './proxy';
import { FROM_XRUN, lateTasks } from './xrun/task-set';

export interface Script {
  name: string;
  spec: ScriptObject;
  source: 'config' | 'package.json' | 'folder';
  file?: FolderScript;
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

/** What `name` means in a project: the config's script, a folder's, package.json's, or a namespace's. */
export function lookUp(project: Project, name: string): Script | undefined {
  const found =
    ownScript(project, name) ?? folderScript(project, name) ?? packageScript(project, name);
  if (found) return found;
  if (name.startsWith('/')) return ownScript(project, name.slice(1));
  if (name.startsWith('npm/')) {
    const script = packageScript(project, name.slice(4));
    return script && ownScript(project, script.name) ? { ...script, name } : script;
  }
  const namespaces = [...(project.config.namespaces ?? []), ...lateTasks.namespaces];
  return namespaces.map((namespace) => ownScript(project, `${namespace}/${name}`)).find(Boolean);
}

/** The `pre` or `post` script of a script. */
export function hookOf(
  project: Project,
  { name, spec, source }: Script,
  prefix: 'pre' | 'post',
): Script | undefined {
  if (FROM_XRUN in spec) return undefined;
  if (source === 'package.json' && name.startsWith('npm/'))
    return lookUp(project, `npm/${prefix}${name.slice(4)}`);
  return lookUp(project, prefix + name);
}

function ownScript(project: Project, name: string): Script | undefined {
  const spec = lateTasks.scripts[name] ?? findScript(project.config, name)?.spec;
  return spec && configScript(project, name, spec);
}

function folderScript(project: Project, name: string): Script | undefined {
  const file = findFolderScript(project.config, name);
  return (
    file && { ...configScript(project, name, toSpec(file, project.config)), source: 'folder', file }
  );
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
  return [
    ...new Set([
      ...Object.keys(project.config.scripts),
      ...Object.keys(lateTasks.scripts),
      ...folderNames(project.config),
      ...fromPackage,
    ]),
  ];
}

export function folderNames({ scriptDirs = [] }: ResolvedConfig): string[] {
  return listScripts(scriptDirs).map(({ words }) => words.join(':'));
}
