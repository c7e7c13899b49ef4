import { join } from 'node:path';
import { ancestors, isDirectory, isFile, readText } from '@super-repo/core/files';
import { LINKS_STAMP } from '@super-repo/core/packages';
import type { Recipe } from './recipe';
import { type Files, hashOf, scanFiles } from './scan';

/**
 * What npm, pnpm, Yarn and `super link` write into node_modules to say what they have installed.
 */
const RECORDS = [
  LINKS_STAMP,
  '.package-lock.json',
  '.pnpm/lock.yaml',
  '.yarn-integrity',
  '.yarn-state.yml',
];

/** This holds the time of the install, so it counts only where pnpm has written no lock.yaml. */
const PNPM_FALLBACK = '.modules.yaml';

/** Scripts share these files, so the process hashes each only once. */
const known: Files = new Map();

/** Where the package managers' records for these folders would be. Node looks in every parent. */
export function installRecords(folders: readonly string[]): string[] {
  return [...new Set(folders.flatMap((folder) => [...ancestors(folder)]))]
    .map((folder) => join(folder, 'node_modules'))
    .filter(isDirectory)
    .flatMap((modules) => {
      const more = isFile(`${modules}/.pnpm/lock.yaml`) ? [] : [PNPM_FALLBACK];
      return [...RECORDS, ...more].map((name) => `${modules}/${name}`);
    });
}

export function isInstallRecord(path: string): boolean {
  return [...RECORDS, PNPM_FALLBACK].some((name) => path.endsWith(`/node_modules/${name}`));
}

/** Text that changes with the packages that a script can load. Undefined if there are none. */
export function describeInstalled(recipe: Recipe): string | undefined {
  const found = scanRecords(recipe);
  return found.size > 0 ? [...found.values()].map(hashOf).join() : undefined;
}

/** Like `describeInstalled`, but the same after the same install at another time or place. */
export function describeInstalledAnywhere(recipe: Recipe): (string | undefined)[] {
  return [...scanRecords(recipe)].map(([path, entry]) =>
    path.endsWith(PNPM_FALLBACK)
      ? readText(path, true).replace(/^.*(prunedAt|storeDir|virtualStoreDir)\b.*$/gm, '')
      : hashOf(entry),
  );
}

function scanRecords({ files }: Recipe): Files {
  const found = scanFiles(installRecords(files.map(({ cwd }) => cwd)), known);
  for (const [path, entry] of found) known.set(path, entry);
  return found;
}
