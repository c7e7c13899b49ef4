import { readdirSync, realpathSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { ancestors, isDirectory, isInside } from '@super-repo/core/files';
import type { Package } from '../stack/manifests/projects';
import { isOptional } from '../stack/manifests/siblings';
import { type Mark, readMark } from './mark';
import type { Wanted } from './wanted';

/** A linked copy of a package, in a project's node_modules. */
export interface Copy {
  folder: string;
  package: Package;
  mark: Mark;
}

export interface Found {
  copies: Copy[];
  /** The packages for which something in the project would load anything but a linked copy. */
  undone: Set<Package>;
  /** Those of them for which it would load another copy, and not just fail. */
  replaced: Set<Package>;
}

/** Looks up each package as Node would, from everything that needs it. It changes nothing. */
export function findCopies({ project, packages, needs }: Wanted): Found {
  const top = realpathSync.native(project.folder);
  const copies = new Map<string, Copy>();
  const undone = new Set<Package>();
  const replaced = new Set<Package>();
  const users = project.packages.map((each) => ({
    package: each,
    folder: join(top, relative(project.folder, each.folder)),
  }));
  const take = (folder: string, each: Package): boolean => {
    if (copies.has(folder)) return true;
    // Only a folder with our mark, in this project's node_modules, is ever written to.
    const isInProject = isInside(top, folder) && folder.includes(`${sep}node_modules${sep}`);
    const mark = isInProject ? readMark(folder) : undefined;
    if (!mark) return false;
    copies.set(folder, { folder, package: each, mark });
    users.push({ package: each, folder });
    return true;
  };
  for (const user of users)
    for (const need of needs.filter(({ from }) => from === user.package)) {
      const folder = lookUp(need.to.name, user.folder, top);
      const isFine = folder === undefined ? isOptional(need) : take(folder, need.to);
      if (!isFine) undone.add(need.to);
      if (!isFine && folder !== undefined) replaced.add(need.to);
    }
  // A package from the registry may use a copy too, and pnpm makes one for each set of peers.
  const store = join(top, 'node_modules', '.pnpm');
  const instances = project.manager === 'pnpm' && isDirectory(store) ? readdirSync(store) : [];
  for (const each of packages) {
    const prefix = `${each.name.replace('/', '+')}@file`;
    const holders = instances.filter((name) => name.startsWith(prefix));
    for (const holder of [top, ...holders.map((name) => join(store, name))]) {
      const folder = lookUp(each.name, holder, holder);
      if (folder !== undefined) take(folder, each);
    }
  }
  return { copies: [...copies.values()], undone, replaced };
}

/** The real folder that a name stands for when it is required from `start`, looking up to `top`. */
function lookUp(name: string, start: string, top: string): string | undefined {
  for (const folder of ancestors(start)) {
    const path = join(folder, 'node_modules', name);
    if (isDirectory(path)) return realpathSync.native(path);
    if (folder === top) break;
  }
  return undefined;
}
