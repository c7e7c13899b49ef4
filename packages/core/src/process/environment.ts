import { accessSync, constants } from 'node:fs';
import { delimiter, join, relative, resolve } from 'node:path';
import { ancestors, isFile } from '../files';

interface Extras {
  /** Further folders, which come before the local ones. */
  before?: readonly string[] | undefined;
  /** Further folders, which come after the local ones. */
  more?: readonly string[] | undefined;
  /** Whether a folder's commands go to the end of PATH instead. */
  isLast?(folder: string): boolean;
}

/**
 * Puts the `node_modules/.bin` of each folder, and of every folder above, at the front of PATH. The
 * command is taken to run in the first folder.
 */
export function addLocalBins(
  env: NodeJS.ProcessEnv,
  folders: readonly string[],
  { before = [], more = [], isLast = () => false }: Extras = {},
): NodeJS.ProcessEnv {
  const key = pathKeyOf(env);
  const above = folders.flatMap((folder) => [...ancestors(folder)]);
  // A parent that several folders share keeps its last position, so that nearer folders come first.
  const all = [...new Set(above.reverse())].reverse();
  // PATH cannot hold a name with its delimiter, such as `app:443`. A relative path may avoid it.
  const spell = (bins: readonly string[]): string[] =>
    bins
      .map((bin) => (bin.includes(delimiter) ? relative(folders[0] ?? '.', bin) : bin))
      .filter((bin) => !bin.includes(delimiter));
  const binsOf = (last: boolean): string[] =>
    spell(
      all
        .filter((folder) => isLast(folder) === last)
        .map((folder) => join(folder, 'node_modules', '.bin')),
    );
  const first = [...spell(before), ...binsOf(false), ...more];
  const rest = (env[key]?.split(delimiter) ?? []).filter((entry) => !first.includes(entry));
  env[key] = [...first, ...rest, ...binsOf(true).filter((bin) => !rest.includes(bin))].join(
    delimiter,
  );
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
