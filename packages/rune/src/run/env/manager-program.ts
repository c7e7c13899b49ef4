import { readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isFile } from '@super-repo/core/files';
import { findProgram } from '@super-repo/core/process';
import type { ManagerName } from '../../project/manager/detect';

const ENTRY_POINTS: Partial<Record<ManagerName, string>> = {
  npm: 'bin/npm-cli.js',
  pnpm: 'bin/pnpm.cjs',
  yarn: 'bin/yarn.js',
};

/** Finds the file that a package manager would give as `npm_execpath`, without starting it. */
export function findManagerProgram(name: ManagerName, env: NodeJS.ProcessEnv): string | undefined {
  const found = findProgram(name, env);
  if (!found) return undefined;
  const real = realpathSync.native(found);
  if (real.endsWith('js') && basename(real).startsWith(name)) return real;
  // Windows and pnpm install a wrapper script in place of a link. The package is next to it.
  const entry = ENTRY_POINTS[name];
  const wrapped = ['node_modules', '..']
    .map((folder) => join(dirname(found), folder, name, entry ?? ''))
    .find(isFile);
  // Anything else is called by its own name, which is how a version manager knows what to run.
  return wrapped ? realpathSync.native(wrapped) : found;
}

/** The version of the package that `program` is the entry point of. */
export function versionOf(name: ManagerName, program: string): string | undefined {
  try {
    const manifest = JSON.parse(readFileSync(join(program, '..', '..', 'package.json'), 'utf8'));
    return manifest.name === name ? String(manifest.version) : undefined;
  } catch {
    return undefined;
  }
}
