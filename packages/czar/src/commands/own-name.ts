import { realpathSync } from 'node:fs';
import { delimiter, join, relative, resolve, sep } from 'node:path';
import { ancestors, isFile, isInside } from '@super-repo/core/files';
import { findProgram, quoteWords } from '@super-repo/core/process';

const LOCAL_BIN = join('node_modules', '.bin', 'czar');

/** What the user types to start czar. A hook or a script has more on its PATH than their shell. */
export function typedName(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const PATH = folders.filter((folder) => !folder.includes('node_modules')).join(delimiter);
  if (findProgram('czar', { PATH }, process.cwd())) return 'czar';
  // git runs a hook in the top folder, and says in GIT_PREFIX where the user is.
  const cwd = resolve(process.env.GIT_PREFIX ?? '.');
  const isAbove = (path: string): boolean =>
    [...ancestors(cwd)].some((each) => isFile(join(each, path)));
  if (isAbove(LOCAL_BIN)) return 'npx czar';
  if (isAbove('.pnp.cjs')) return 'yarn czar';
  // From here, npx would download an unrelated package that is called czar.
  const own = resolve(process.argv[1] ?? 'czar');
  return quoteWords([isInside(process.cwd(), own) ? `./${relative(cwd, own)}` : own]);
}

/** What starts czar from a hook, on every clone of the repo whose top folder is `top`. */
export function nameInHook(top: string): string {
  const folders = [...ancestors(realpathSync(process.cwd()))].filter((each) => isInside(top, each));
  const local = folders.map((folder) => join(folder, LOCAL_BIN)).find(isFile);
  if (local) return quoteWords([fromTop(top, local)]);
  return isFile(join(top, '.pnp.cjs')) ? 'yarn czar' : 'czar';
}

/** Hooks run in the top folder, and under sh on every system. */
export function fromTop(top: string, path: string): string {
  return (isInside(top, path) ? relative(top, path) : path).replaceAll(sep, '/');
}
