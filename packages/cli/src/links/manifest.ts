import { join, posix, resolve } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { displayPath, isFile, isRecord } from '@super-repo/core/files';
import { dependenciesOf, RUNTIME_LISTS, readPackageManifest } from '@super-repo/core/projects';
import type { Package } from '../stack/manifests/projects';
import type { Siblings } from '../stack/manifests/siblings';

type Manifest = Record<string, unknown>;

const INSTALL_HOOKS = ['preinstall', 'install', 'postinstall'];

/** pnpm and Yarn publish these fields from `publishConfig`, if it has them. npm does not. */
const REPLACED =
  /^(bin|main|module|browser|exports|imports|type|types|typings|typesVersions|esnext|es2015|unpkg|umd:main|os|cpu|libc)$/;

/**
 * Gives the folder that a package is published from, and the package.json for a linked copy. That
 * is the published one, except that it accepts any version of a sibling: otherwise a sibling that
 * is out of range would silently come from the registry.
 */
export async function manifestOfCopy(
  source: Package,
  siblings: Siblings,
): Promise<{ folder: string; manifest: Manifest }> {
  const { publishConfig } = source.manifest;
  const settings = source.project.manager !== 'npm' && isRecord(publishConfig) ? publishConfig : {};
  const folder =
    typeof settings.directory === 'string'
      ? resolve(source.folder, settings.directory)
      : source.folder;
  if (!isFile(join(folder, 'package.json')))
    throw new SuperRepoError(
      `${source.name} is published from ${displayPath(folder)}, which has no package.json`,
      { code: 'CANNOT_LINK', hint: `Build ${source.project.repo.name} first.` },
    );
  const own = folder === source.folder ? source.manifest : await readPackageManifest(folder);
  const { devDependencies, bundleDependencies, bundledDependencies, workspaces, ...kept } = own;
  const manifest: Manifest = {
    ...kept,
    ...Object.fromEntries(Object.entries(settings).filter(([key]) => REPLACED.test(key))),
    name: source.name,
    version: source.version || '0.0.0',
  };
  // A private package is never installed from a registry. Its hooks set up its own checkout.
  if (own.private && isRecord(own.scripts))
    manifest.scripts = Object.fromEntries(
      Object.entries(own.scripts).filter(([name]) => !INSTALL_HOOKS.includes(name)),
    );
  const published = { ...source, manifest: own };
  const widened = new Set(siblings.needsOf(published).map(({ to }) => to.name));
  for (const list of RUNTIME_LISTS.filter((each) => isRecord(own[each])))
    manifest[list] = Object.fromEntries(
      dependenciesOf(published, list).map(([name, range]) => [
        name,
        widened.has(name) ? '*' : withFullPath(range, source.folder),
      ]),
    );
  return { folder, manifest };
}

/** The file that a `require` of the package would load, if the manifest names one. */
export function entryOf({ exports, main }: Manifest): string | undefined {
  const first = (value: unknown): string | undefined => {
    if (isRecord(value)) return first(value['.']) ?? Object.values(value).map(first).find(Boolean);
    return typeof value === 'string' && /^[^*]+$/.test(value) ? posix.join(value, '.') : undefined;
  };
  return first(exports) ?? first(main);
}

/** Maps each command of a package to its file. */
export function binsOf({ name, bin }: Manifest): Record<string, string> {
  const bins = typeof bin === 'string' ? { [posix.basename(String(name))]: bin } : bin;
  return Object.fromEntries(
    Object.entries(isRecord(bins) ? bins : {}).map(([command, path]) => [
      command,
      posix.normalize(String(path)),
    ]),
  );
}

/** The parts that a package manager acts on. Any other change needs only a new package.json. */
export function installedPartOfCopy(manifest: Manifest): unknown[] {
  const { version, peerDependenciesMeta, directories, os, cpu, scripts } = manifest;
  const hooks = INSTALL_HOOKS.map((name) => (isRecord(scripts) && scripts[name]) || null);
  const lists = RUNTIME_LISTS.map((list) => manifest[list]);
  return [version, lists, peerDependenciesMeta, binsOf(manifest), directories, os, cpu, hooks];
}

/** A relative path would lead elsewhere from inside node_modules. */
function withFullPath(range: string, folder: string): string {
  const [, protocol, path] = /^(file|link|portal):(\.\.?(?:[\\/].*)?)$/.exec(range) ?? [];
  return protocol && path ? `file:${resolve(folder, path)}` : range;
}
