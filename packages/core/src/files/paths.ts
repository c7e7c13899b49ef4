import { lstatSync, type Stats, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/** `folder`, then each folder above it. */
export function* ancestors(folder: string): Generator<string> {
  for (let current = folder; ; current = dirname(current)) {
    yield current;
    if (dirname(current) === current) return;
  }
}

export function isFile(path: string): boolean {
  return tryStat(statSync, path)?.isFile() ?? false;
}

export function isDirectory(path: string): boolean {
  return tryStat(statSync, path)?.isDirectory() ?? false;
}

/** True for a broken link too, since writing there would replace something. */
export function exists(path: string | Buffer): boolean {
  return tryStat(lstatSync, path) !== undefined;
}

/** Whether `path` is `folder` or lies below it. Links are not resolved. */
export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** Resolves a path from a config. No shell reads it, so `~` is expanded here. */
export function resolvePath(root: string, path: string): string {
  return /^~([\\/]|$)/.test(path)
    ? join(process.getBuiltinModule('node:os').homedir(), path.slice(1))
    : resolve(root, path);
}

/** The shorter of the relative and the absolute spelling, for messages. */
export function displayPath(path: string): string {
  const route = relative(process.cwd(), path) || '.';
  return route.length <= path.length ? route : path;
}

function tryStat(stat: typeof statSync, path: string | Buffer): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
