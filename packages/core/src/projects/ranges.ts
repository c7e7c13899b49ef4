import { isRecord } from '../files';
import type { Package, Project } from './project';

/** The lists of a manifest that say what a user of the package needs. */
export const RUNTIME_LISTS = ['dependencies', 'optionalDependencies', 'peerDependencies'] as const;
export const ALL_LISTS = [...RUNTIME_LISTS, 'devDependencies'] as const;

export type ListName = (typeof ALL_LISTS)[number];

/** One list of a package's dependencies, as name and range. A `catalog:` entry is looked up. */
export function dependenciesOf(from: Package, list: ListName): [name: string, range: string][] {
  const entries = from.manifest[list];
  return Object.entries(isRecord(entries) ? entries : {}).map(([name, range]) => [
    name,
    fromCatalog(from, name, String(range)),
  ]);
}

/** Whether a range installs another package under this name, as `npm:other@1` does. */
export function isAlias(name: string, range: string): boolean {
  return range.startsWith('npm:') && range !== `npm:${name}` && !range.startsWith(`npm:${name}@`);
}

/** False for a tag, a path or a URL, which ask for no version in particular. */
export function isOutside(version: string, range: string): boolean {
  const satisfies = require('semver/functions/satisfies') as typeof import('semver').satisfies;
  const validRange = require('semver/ranges/valid') as typeof import('semver').validRange;
  const valid = validRange(range.replace(/^(workspace:|npm:.+@)/, ''));
  return version !== '' && valid !== null && valid !== '*' && !satisfies(version, valid);
}

function fromCatalog({ project }: Package, name: string, range: string): string {
  if (!range.startsWith('catalog:')) return range;
  const key = range.slice('catalog:'.length).trim() || 'default';
  // pnpm keeps catalogs in its workspace file, and bun in package.json.
  const root = project.packages[0]?.manifest;
  for (const holder of [project.workspace, root?.workspaces, root].filter(isRecord)) {
    const named = isRecord(holder.catalogs) ? holder.catalogs[key] : undefined;
    const catalog = named ?? (key === 'default' ? holder.catalog : undefined);
    if (isRecord(catalog) && Object.hasOwn(catalog, name)) return String(catalog[name]);
  }
  return range;
}

export function hasDependencies({ packages }: Project): boolean {
  return packages.some((each) => ALL_LISTS.some((list) => dependenciesOf(each, list).length > 0));
}
