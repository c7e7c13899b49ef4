import { resolve } from 'node:path';
import { toScriptObject } from '../config/helpers';
import type { ResolvedConfig, ScriptObject } from '../config/types';
import { hooksOf, type Script, type ScriptSource } from './table';
import { FROM_XRUN } from './xrun/task-set';

/** The config's own scripts, which run in `folder`. */
export function configSource(config: ResolvedConfig, folder: string): ScriptSource {
  return {
    names: () => Object.keys(config.scripts),
    find(name) {
      const found = findScript(config, name);
      if (!found) return undefined;
      // The config's `cache` is meant for the scripts that can use it.
      const isCached = config.cache && found.spec.inputs && found.spec.cache === undefined;
      return configScript(name, isCached ? { ...found.spec, cache: true } : found.spec, folder);
    },
  };
}

/**
 * Finds a script of the config and returns it in object form. The object includes the name, so that
 * `runScript` can find the script's hooks.
 */
export function findScript(
  config: ResolvedConfig,
  name: string,
): { spec: ScriptObject & { name: string } } | null {
  const spec = Object.hasOwn(config.scripts, name) ? config.scripts[name] : undefined;
  return spec === undefined ? null : { spec: { ...toScriptObject(spec), name } };
}

export function configScript(name: string, spec: ScriptObject, folder: string): Script {
  const script = { name, spec, source: 'config', cwd: resolve(folder, spec.cwd ?? '.') } as const;
  // A task file's tasks are merged into the config, but keep xrun's rules: they have no hooks, and
  // they follow `process.chdir`.
  return FROM_XRUN in spec
    ? { ...script, followsMoves: true }
    : { ...script, hooks: hooksOf(name) };
}
