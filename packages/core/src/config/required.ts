import { sep } from 'node:path';
import { isInside } from '../files';

// Node keeps each module that is loaded with `require`. A config's own helpers must not be kept,
// or loading the config again would give their old values.

const helpers = new Set<string>();

function moduleCache(): NodeJS.Dict<unknown> {
  return process.getBuiltinModule('node:module').createRequire(__filename).cache;
}

export function isInstalled(path: string): boolean {
  return path.split(sep).includes('node_modules');
}

/** Call before code requires a module. The result adds the helpers loaded since then to `files`. */
export function startTracking(files: Set<string>): () => void {
  const cache = moduleCache();
  const before = new Set(Object.keys(cache));
  return () => {
    for (const path of Object.keys(cache)) {
      // `__dirname` holds the parts of our own library that load on first use.
      if (before.has(path) || isInstalled(path) || isInside(__dirname, path)) continue;
      files.add(path);
      helpers.add(path);
    }
  };
}

/** Makes the next `require` of each tracked helper read its file again. */
export function forgetHelpers(): void {
  for (const path of helpers) delete moduleCache()[path];
  helpers.clear();
}
