import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findConfig } from '@super-repo/core/config';
import { isFile } from '@super-repo/core/files';
import { type Target, targetsOf } from './nx/targets';
import { loadProject } from './project/project';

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
    context: { workspaceRoot: string },
  ) => Promise<Nodes>,
] = [
  '**/{package.json,rune.config.ts,rune.config.mjs,rune.config.js,rune.config.cjs,rune.config.json}',
  async (files, _options, context) => {
    const workspaceRoot = realpathSync(context.workspaceRoot);
    const nodes: Nodes = [];
    for (const file of files) {
      const path = join(workspaceRoot, file);
      const cwd = dirname(path);
      const isProject = ['package.json', 'project.json'].some((manifest) =>
        isFile(join(cwd, manifest)),
      );
      // A config in a folder that is no project is a shared one, for others to extend.
      if (
        !isProject ||
        (await findConfig({ name: 'rune', cwd }).catch(() => undefined))?.path !== path
      )
        continue;
      nodes.push([
        file,
        {
          projects: {
            [dirname(file)]: { targets: targetsOf(await loadProject({ cwd }), workspaceRoot) },
          },
        },
      ]);
    }
    return nodes;
  },
];

/** The name that older releases of Nx look for. */
export const createNodesV2 = createNodes;
