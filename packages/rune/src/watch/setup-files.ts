import { join } from 'node:path';
import { configFileNames } from '@super-repo/core/config';
import { SuperRepoError } from '@super-repo/core/errors';
import { isInside } from '@super-repo/core/files';
import { findMembers, WORKSPACE_FILE } from '@super-repo/core/packages';
import { tasksIn } from '@super-repo/core/scheduler';
import type { Workspace } from '../project/workspace/workspace';
import { defaultEnvPaths } from '../run/env/files';
import { type EnvSources, sourcesOf } from '../run/env/sources';
import type { Prepared } from '../run/execute';
import { withSlashes } from '../run/up-to-date/globs';
import { installRecords } from '../run/up-to-date/installed';
import { type Files, hashOf, scanFiles } from '../run/up-to-date/scan';
import type { FileSet } from '../run/up-to-date/walk';
import { changeTimeOf } from './changes';

/**
 * The files that a project is loaded from: the config and its imports, package.json, env files, the
 * package manager's settings and its record of what is installed. They are compared by content, so
 * a script that writes one again unchanged does not reload the project for ever.
 */
export class SetupFiles {
  private readonly hashes = new Map<string, string | undefined>();
  private known: Files = new Map();
  /** When the project began to load. A file that is newer may have been read before it changed. */
  private loadedAt = performance.timeOrigin;
  private list: () => string[] = () => [];

  /** Call just before the project is loaded again. */
  startLoading(): void {
    this.changed();
    this.loadedAt = Date.now();
  }

  follow(prepared: Prepared): void {
    const { plan, packages } = prepared;
    const folders = tasksIn(plan).flatMap(({ files }) => files?.cwd || []);
    const all = new Set([
      prepared,
      ...(packages?.loaded ?? []).map(({ owner }) => sourcesOf(prepared, owner)),
    ]);
    // The list can grow, as a function step can import a file when it runs.
    this.list = () => [
      ...[...all].flatMap(filesOf),
      ...(packages ? workspaceFiles(packages.workspace) : []),
      ...installRecords([...[...all].map(({ project }) => project.root), ...folders]),
    ];
  }

  /** Adds the files that a load read before it failed. */
  include(files: Iterable<string>): void {
    const { list } = this;
    this.list = () => [...list(), ...files];
  }

  get asFileSet(): FileSet {
    const paths = new Set(this.list().map(withSlashes));
    return {
      bases: [...paths],
      matches: (path) => paths.has(path),
      mayContain: (folder) => [...paths].some((path) => isInside(folder, path)),
    };
  }

  /** The files that have changed since the last call. */
  changed(): string[] {
    const paths = [...new Set([...this.list().map(withSlashes), ...this.hashes.keys()])];
    try {
      this.known = scanFiles(paths, this.known);
    } catch (error) {
      // One of them is being replaced. The next look will see the result.
      if (!(error instanceof SuperRepoError)) throw error;
      return [];
    }
    return paths.filter((path) => {
      const hash = hashOf(this.known.get(path));
      const isChanged = this.hashes.has(path)
        ? this.hashes.get(path) !== hash
        : (changeTimeOf(path) ?? 0) > this.loadedAt;
      this.hashes.set(path, hash);
      return isChanged;
    });
  }
}

function filesOf({ project, envFiles }: EnvSources): string[] {
  return [
    ...project.files,
    ...configFileNames('rune').map((name) => join(project.root, name)),
    ...[project.configPath, project.package?.path].filter((path) => path !== undefined),
    ...(project.manager?.files ?? []),
    ...envFiles.map(({ path }) => path),
    // A default file that is missing may be made later.
    ...defaultEnvPaths(project),
  ];
}

/** The packages are looked for again, so that a new one is noticed. */
function workspaceFiles({ root, globs }: Workspace): string[] {
  return [
    join(root, WORKSPACE_FILE),
    ...[root, ...findMembers(root, globs)].map((folder) => join(folder, 'package.json')),
  ];
}
