import { accessSync, constants } from 'node:fs';
import { delimiter, join, relative, resolve } from 'node:path';
import { ancestors, isFile } from '../files';

/**
 * Puts the `node_modules/.bin` of each folder, and of every folder above, at the front of PATH.
 * `more` come after those. The command is taken to run in the first folder.
 */
export function addLocalBins(
  env: NodeJS.ProcessEnv,
  folders: readonly string[],
  more: readonly string[] = [],
): NodeJS.ProcessEnv {
  const key = pathKeyOf(env);
  const above = folders.flatMap((folder) => [...ancestors(folder)]);
  // A parent that several folders share keeps its last position, so that nearer folders come first.
  const local = [...new Set(above.reverse())]
    .reverse()
    .map((folder) => join(folder, 'node_modules', '.bin'));
  // PATH cannot hold a name with its own delimiter, such as `app:443`. A relative path may avoid it.
  const bins = [...local, ...more]
    .map((bin) => (bin.includes(delimiter) ? relative(folders[0] ?? '.', bin) : bin))
    .filter((bin) => !bin.includes(delimiter));
  const rest = (env[key]?.split(delimiter) ?? []).filter((entry) => !bins.includes(entry));
  env[key] = [...bins, ...rest].join(delimiter);
  return env;
}

/** Finds the file that a shell would run for `name`. */
export function findProgram(name: string, env = process.env, cwd = '.'): string | undefined {
  const isWindows = process.platform === 'win32';
  const onPath = env[pathKeyOf(env)]?.split(delimiter) ?? [];
  const folders = /[\\/]/.test(name) ? [''] : [...(isWindows ? [''] : []), ...onPath];
  const extensions = isWindows ? (process.env.PATHEXT ?? '.COM;.EXE;.BAT;.CMD').split(';') : [''];
  const endings = isWindows && name.includes('.') ? ['', ...extensions] : extensions;
  for (const folder of folders) {
    const found = endings
      .map((ending) => resolve(cwd, folder, name + ending.toLowerCase()))
      .find((path) => isFile(path) && isExecutable(path));
    if (found) return found;
  }
  return undefined;
}

export function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** Windows often spells it `Path`. */
function pathKeyOf(env: NodeJS.ProcessEnv): string {
  return 'PATH' in env ? 'PATH' : (Object.keys(env).find((name) => /^path$/i.test(name)) ?? 'PATH');
}
