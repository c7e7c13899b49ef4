import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findConfig } from '@super-repo/core/config';
import { isFile, isRecord, readText } from '@super-repo/core/files';
import { warn } from '@super-repo/core/terminal';
import { type Target, targetsOf } from './nx/targets';
import { loadProject } from './project/load';
import { replacedTargets } from './project/nx-scripts';
import type { Project } from './project/project';

type Nodes = [
  file: string,
  result: { projects: Record<string, { targets: Record<string, Target> }> },
][];

export const name = 'rune';

/** The Nx plugin: each project's rune scripts become its targets. */
export const createNodes: [
  string,
  (
    files: readonly string[],
    options: unknown,
    context: {
      workspaceRoot: string;
      nxJsonConfiguration?: { targetDefaults?: Record<string, unknown> };
    },
  ) => Promise<Nodes>,
] = [
  '**/{package.json,rune.config.ts,rune.config.mjs,rune.config.js,rune.config.cjs,rune.config.json}',
  async (files, _options, context) => {
    const workspaceRoot = realpathSync(context.workspaceRoot);
    const workspace = {
      root: workspaceRoot,
      replacesDependsOn: (name: string) =>
        [context.nxJsonConfiguration?.targetDefaults?.[name]]
          .flat()
          .some((entry) => isRecord(entry) && 'dependsOn' in entry),
      hasContinuous: nxMajorIn(workspaceRoot) > 20,
    };
    const nodes: Nodes = [];
    for (const file of files) {
      const path = join(workspaceRoot, file);
      const cwd = dirname(path);
      const isProject = ['package.json', 'project.json'].some((manifest) =>
        isFile(join(cwd, manifest)),
      );
      // Skip a config whose folder is not a project: it is a shared config for others to extend.
      if (
        !isProject ||
        (await findConfig({ name: 'rune', cwd }).catch(() => undefined))?.path !== path
      )
        continue;
      const project = await loadProject({ cwd });
      const targets = targetsOf(project, workspace);
      warnOfReplaced(project, dirname(file));
      nodes.push([file, { projects: { [dirname(file)]: { targets } } }]);
    }
    return nodes;
  },
];

/** The name that older releases of Nx look for. */
export const createNodesV2 = createNodes;

/** An Nx that is not installed in the usual place is taken to be a recent one. */
function nxMajorIn(workspaceRoot: string): number {
  const manifest = join(workspaceRoot, 'node_modules', 'nx', 'package.json');
  return isFile(manifest) ? Number.parseInt(JSON.parse(readText(manifest)).version, 10) : Infinity;
}

/**
 * Warns when a package.json script that is no proxy has the same name as a rune target. Nx then
 * uses that script in place of the target, and the target's cache settings are lost.
 */
function warnOfReplaced(project: Project, folder: string): void {
  const replaced = replacedTargets(project);
  if (replaced.length > 0)
    warn(
      `The scripts of ${join(folder, 'package.json')} replace rune's targets (${replaced.join(', ')}), which then have no cache or dependencies in Nx. Run "rune sync" there.`,
    );
}
