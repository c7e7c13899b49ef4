import { realpathSync } from 'node:fs';
import { delimiter, join, relative, sep } from 'node:path';
import { ancestors, isFile, isInside } from '@super-repo/core/files';
import { findProgram, quoteWords } from '@super-repo/core/process';

/** What the user types to start czar. A hook or a script has more on its PATH than their shell. */
export function typedName(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const PATH = folders.filter((folder) => !folder.includes('node_modules')).join(delimiter);
  return findProgram('czar', { PATH }, process.cwd()) ? 'czar' : 'npx czar';
}

/** What starts czar from a hook, on every clone of the repo whose top folder is `top`. */
export function nameInHook(top: string): string {
  const folders = [...ancestors(realpathSync(process.cwd()))].filter((each) => isInside(top, each));
  const local = folders.map((folder) => join(folder, 'node_modules', '.bin', 'czar')).find(isFile);
  if (local) return quoteWords([fromTop(top, local)]);
  return isFile(join(top, '.pnp.cjs')) ? 'yarn czar' : 'czar';
}

/** Hooks run in the top folder, and under sh on every system. */
export function fromTop(top: string, path: string): string {
  return (isInside(top, path) ? relative(top, path) : path).replaceAll(sep, '/');
}
