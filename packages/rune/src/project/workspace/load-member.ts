import { resolve } from 'node:path';
import { findConfig, findPackageJson, mergeByKey } from '@super-repo/core/config';
import { loadProject } from '../load';
import type { Once } from '../once';
import { scriptsOf } from '../package-source';
import { createProject, type Project } from '../project';
import { parseProxy } from '../proxy';
import { collectInto, emptyTaskSet } from '../xrun/task-set';

export interface MemberOptions {
  /** The absolute path given to `-c`. It serves the packages that have no config of their own. */
  shared?: string | undefined;
  /** With this, `shared` serves the others too. */
  overrides?: boolean | undefined;
  npm?: boolean | undefined;
  wanted?: string | undefined;
  /** Collects the files that are read, even if loading fails. */
  files?: Set<string> | undefined;
}

/** Loads a package as if rune had been started in its folder. Load only one at a time. */
export async function loadMember(
  folder: string,
  options: MemberOptions,
  once?: Once,
): Promise<Project> {
  const { shared, overrides, npm, wanted } = options;
  const start = process.cwd();
  const files = new Set<string>();
  // A config may read files, or ask for the current folder.
  process.chdir(folder);
  try {
    const hasOwn = !overrides && (await findConfig({ name: 'rune', cwd: folder }));
    const configPath = hasOwn ? undefined : (shared ?? (await configOfProxies(folder)));
    const late = emptyTaskSet();
    const project = await collectInto(late, () =>
      loadProject({ cwd: folder, configPath, npm, wanted, files, viaProxy: false, once }),
    );
    if (Object.keys(late.scripts).length === 0) return project;
    // The tasks that this config gave to `load()` must not show up in other packages.
    const { scripts, namespaces = [] } = project.config;
    const config = {
      ...project.config,
      scripts: mergeByKey([scripts, late.scripts]),
      namespaces: [...namespaces, ...late.namespaces],
    };
    return createProject({ ...project, config });
  } finally {
    process.chdir(start);
    for (const file of files) options.files?.add(file);
  }
}

/** After `rune -r -c FILE sync`, a package's proxies say which config serves it. */
async function configOfProxies(folder: string): Promise<string | undefined> {
  const named = new Set(
    Object.entries(scriptsOf(await findPackageJson(folder))).flatMap(([name, command]) => {
      const proxy = parseProxy(name, command);
      return proxy?.config && proxy.rest === '' ? resolve(folder, proxy.config) : [];
    }),
  );
  return named.size === 1 ? [...named][0] : undefined;
}
