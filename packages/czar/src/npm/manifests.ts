import { join, relative } from 'node:path';
import { isFile, isRecord, readNames } from '@super-repo/core/files';
import { WORKSPACE_FILE } from '@super-repo/core/packages';
import {
  ALL_LISTS,
  dependenciesOf,
  isAlias,
  type ListName,
  lockfileOf,
  type Package,
  type Project,
} from '@super-repo/core/projects';
import { isAhead, movedRange, parseSpec } from '../versions/ranges';
import type { Edits } from './edits';
import { versionedPackages } from './packages';

/** One entry in a list of dependencies. */
export interface Dependency {
  from: Package;
  list: ListName;
  name: string;
}

/**
 * Gives a project's packages the version, and moves the ranges between them that it falls outside.
 * Returns whether the package manager has to write the lockfile again; npm's is edited here.
 */
export async function setVersion(
  edits: Edits,
  project: Project,
  version: string,
): Promise<boolean> {
  const lockfile = lockfileOf(project);
  const inLockfile = ({ folder }: Package, keys: readonly string[], value: string): void => {
    const place = relative(project.folder, folder).replaceAll('\\', '/');
    if (!lockfile || project.manager !== 'npm') return;
    edits.setInJson(lockfile, ['packages', place, ...keys], value);
    if (place === '' && keys[0] === 'version') edits.setInJson(lockfile, keys, value);
  };
  const versioned = versionedPackages(project);
  for (const each of versioned) {
    edits.setInJson(manifestOf(each), ['version'], version);
    inLockfile(each, ['version'], version);
  }
  const members = new Set(
    versioned.flatMap((each) => (each.folder === project.folder ? [] : each.name)),
  );
  // bun records each member's version in its lockfile.
  let isStale = project.manager === 'bun' && members.size > 0;
  const linksPlain = linksPlainRanges(project);
  for (const from of project.packages)
    for (const list of ALL_LISTS)
      for (const [name, text] of dependenciesOf(from, list)) {
        const spec = isAlias(name, text) ? undefined : parseSpec(text);
        const isLinked =
          spec?.source === 'workspace'
            ? versioned.some((each) => each.name === name)
            : spec?.source === 'registry' && linksPlain && members.has(name) && name !== from.name;
        if (!spec || !isLinked || isAhead(spec.range, version)) continue;
        const moved = spec.start + movedRange(spec.range, version, list === 'peerDependencies');
        if (moved === text) continue;
        await setRange(edits, { from, list, name }, moved);
        inLockfile(from, [list, name], moved);
        isStale ||= project.manager !== 'npm';
      }
  return isStale && lockfile !== undefined;
}

/** Sets a dependency's range in package.json, or in the catalog that it names there. */
export async function setRange(
  edits: Edits,
  { from, list, name }: Dependency,
  range: string,
): Promise<void> {
  const entries = from.manifest[list];
  const [, catalog] = /^catalog:(.*)$/.exec(String(isRecord(entries) && entries[name])) ?? [];
  if (catalog === undefined) return void edits.setInJson(manifestOf(from), [list, name], range);
  const key = catalog.trim() || 'default';
  const { folder, workspace } = from.project;
  const root = join(folder, 'package.json');
  for (const keys of [['catalogs', key, name], ...(key === 'default' ? [['catalog', name]] : [])]) {
    const isSet = workspace
      ? await edits.setInYaml(join(folder, WORKSPACE_FILE), keys, range)
      : edits.setInJson(root, ['workspaces', ...keys], range) || edits.setInJson(root, keys, range);
    if (isSet) return;
  }
}

/** Moves the root's overrides of a package too. They would keep the old version installed. */
export async function moveOverrides(
  edits: Edits,
  { folder, packages, workspace }: Project,
  name: string,
  version: string,
): Promise<void> {
  const movedAt = (holder: unknown, keys: readonly string[]): string | undefined => {
    const text = keys.reduce((outer, key) => (isRecord(outer) ? outer[key] : undefined), holder);
    const spec = typeof text === 'string' && !isAlias(name, text) ? parseSpec(text) : undefined;
    return spec && !isAhead(spec.range, version)
      ? spec.start + movedRange(spec.range, version) + spec.end
      : undefined;
  };
  const root = packages.find((each) => each.folder === folder);
  for (const keys of [
    ['overrides', name],
    ['pnpm', 'overrides', name],
    ['resolutions', name],
  ]) {
    const moved = movedAt(root?.manifest, keys);
    if (root && moved) edits.setInJson(manifestOf(root), keys, moved);
  }
  const moved = movedAt(workspace, ['overrides', name]);
  if (moved) await edits.setInYaml(join(folder, WORKSPACE_FILE), ['overrides', name], moved);
}

function manifestOf({ folder }: Package): string {
  return join(folder, 'package.json');
}

/**
 * Unless it is told otherwise, pnpm takes a member from the registry if `workspace:` is missing.
 */
function linksPlainRanges({ manager, workspace, folder }: Project): boolean {
  if (manager !== 'pnpm' || workspace?.linkWorkspacePackages) return true;
  const npmrc = join(folder, '.npmrc');
  return isFile(npmrc) && /^\s*link-workspace-packages\s*=\s*(true|deep)/m.test(readNames(npmrc));
}
