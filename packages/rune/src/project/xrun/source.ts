import type { ResolvedConfig } from '../../config/types';
import { configScript } from '../config-source';
import { packageHooksOf } from '../package-source';
import type { ScriptSource } from '../table';
import { lateTasks } from './task-set';

/**
 * Adds the tasks that were passed to `load()` outside a task file. They override scripts of the
 * same name in `base`, and are listed after the scripts of `base`.
 */
export function withLateTasks(base: ScriptSource, folder: string): ScriptSource {
  return {
    names: () => [...base.names(), ...Object.keys(lateTasks.scripts)],
    find(name) {
      const spec = lateTasks.scripts[name];
      return spec ? configScript(name, spec, folder) : base.find(name);
    },
  };
}

/**
 * Resolves xrun's other forms of a name: `/build`, `npm/build`, and `build` for `NAMESPACE/build`.
 */
export function namespaceSource(
  { namespaces = [] }: ResolvedConfig,
  own: ScriptSource,
  fromPackage: ScriptSource,
): ScriptSource {
  const findInPackage: ScriptSource['find'] = (name) => {
    const script = fromPackage.find(name);
    if (!script || !own.find(name)) return script;
    // The config uses this name too, so this script and its hooks keep the `npm/` prefix.
    return { ...script, name: `npm/${name}`, hooks: packageHooksOf(`npm/${name}`) };
  };
  return {
    names: () => [],
    find(name) {
      if (name.startsWith('/')) return own.find(name.slice(1));
      if (name.startsWith('npm/')) return findInPackage(name.slice('npm/'.length));
      return [...namespaces, ...lateTasks.namespaces]
        .map((namespace) => own.find(`${namespace}/${name}`))
        .find(Boolean);
    },
  };
}
