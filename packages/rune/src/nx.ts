import { randomUUID } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findConfig } from '@super-repo/core/config';
import { SuperRepoError } from '@super-repo/core/errors';
import { isFile, readText } from '@super-repo/core/files';
import { warn } from '@super-repo/core/terminal';
import { RUN_ID } from './nx/running-target';
import { type Target, targetsOf } from './nx/targets';
import { replacedTargets } from './project/nx-scripts';
import type { Project } from './project/project';
import { loadMember } from './project/workspace/load-member';
import { Neighbours } from './project/workspace/neighbours';
import { Packages } from './project/workspace/packages';
import { readWorkspace } from './project/workspace/workspace';

type Nodes = [
  file: string,
  result: { projects: Record<string, { targets: Record<string, Target> }> },
][];

const OLDEST_NX = '20.4';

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
    const version = nxVersionIn(workspaceRoot);
    refuseOldNx(version);
    const workspace = {
      root: workspaceRoot,
      targetDefaults: context.nxJsonConfiguration?.targetDefaults ?? {},
      hasContinuous: !version?.startsWith('20.'),
    };
    const layout = await readWorkspace(workspaceRoot);
    const packages = layout && new Packages(layout, {});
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
      // The packages of a workspace are loaded once, however many others need them.
      const member = layout?.members.find(({ folder }) => folder === cwd);
      const [shared] = (member && (await packages?.load([member]))) ?? [];
      const project = shared ?? (await loadMember(cwd, {}));
      const targets = await targetsOf(
        project,
        (shared && packages) || new Neighbours(project),
        workspace,
      );
      warnOfReplaced(project, dirname(file));
      nodes.push([file, { projects: { [dirname(file)]: { targets } } }]);
    }
    return nodes;
  },
];

/** The name that older releases of Nx look for. */
export const createNodesV2 = createNodes;

/** Nx calls this before it runs any target, and passes the variables on to each. */
export function preTasksExecution(): void {
  process.env[RUN_ID] = randomUUID();
}

/** An Nx that is not installed in the usual place is taken to be a recent one. */
function nxVersionIn(workspaceRoot: string): string | undefined {
  const manifest = ['.', '.nx/installation']
    .map((folder) => join(workspaceRoot, folder, 'node_modules', 'nx', 'package.json'))
    .find(isFile);
  return manifest && String(JSON.parse(readText(manifest)).version);
}

/** An older Nx has no `preTasksExecution`, and a dependency could run twice. */
function refuseOldNx(version = OLDEST_NX): void {
  // Nx's own previews have the version 0.0.0.
  if (!version.startsWith('0.0.0') && version.localeCompare(OLDEST_NX, 'en', { numeric: true }) < 0)
    throw new SuperRepoError(
      `rune's plugin needs Nx ${OLDEST_NX} or later, and this workspace has Nx ${version}. Run "nx migrate latest", or remove the plugin from nx.json.`,
      { code: 'UNSUPPORTED' },
    );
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
