import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeLeniently } from '../files/text';

interface InstalledCopy {
  bin: string;
  version: unknown;
}

/** Finds the project's own copy of `program`, if that is another version than ours. */
export function findOwnCopy(program: string, folder: string): InstalledCopy | undefined {
  const copy = nearestCopy(program, folder);
  if (!copy || copy.version === VERSION) return undefined;
  const bin = realpathSync(copy.bin);
  const isRunningAlready = dirname(bin) === join(__dirname, '..', 'bin');
  return isRunningAlready ? undefined : { ...copy, bin };
}

/** Looks in `folder` and above it, as far as the repo's root. */
function nearestCopy(program: string, folder: string): InstalledCopy | undefined {
  const scope = join(folder, 'node_modules', '@super-repo');
  const isProject = existsSync(scope) && existsSync(join(folder, 'package.json'));
  for (const name of isProject ? ['cli', program] : []) {
    const { bin, version } = readManifest(join(scope, name));
    const path = bin?.[program] && join(scope, name, bin[program]);
    if (path && existsSync(path)) return { bin: path, version };
  }
  const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
  return isTop ? undefined : nearestCopy(program, dirname(folder));
}

/** A package.json that is missing or broken counts as empty. The program reports it later. */
export function readManifest(folder: string): {
  bin?: Record<string, string>;
  [key: string]: unknown;
} {
  try {
    return JSON.parse(decodeLeniently(readFileSync(join(folder, 'package.json')))) ?? {};
  } catch {
    return {};
  }
}
