import { join } from 'node:path';
import { isFile } from '@super-repo/core/files';
import { managerIn, NODE_MANAGERS, type NodeManagerName } from '@super-repo/core/packages';
import { isWorkspace, lockfileOf, type Project } from '../../stack/manifests/projects';
import type { ProgramCall } from './program';

/** For a project with no lockfile. These write none. */
const WITHOUT_LOCKFILE: Record<NodeManagerName, string> = {
  npm: 'npm install --no-package-lock',
  pnpm: 'pnpm install --no-lockfile --no-frozen-lockfile',
  yarn: 'yarn install --no-lockfile',
  bun: 'bun install --no-save',
};

/** The install that follows a project's lockfile, and changes no file of the repo. */
export function frozenInstall(project: Project): ProgramCall {
  const { manager, folder, packages } = project;
  const { frozen = '' } = NODE_MANAGERS.find(({ name }) => name === manager) ?? {};
  const pinned = managerIn(folder, packages[0]?.manifest ?? {})?.pinned;
  const isNewYarn =
    manager === 'yarn' && (pinned ? !/^[01]\./.test(pinned) : isFile(join(folder, '.yarnrc.yml')));
  const usual = lockfileOf(project) ? frozen : WITHOUT_LOCKFILE[manager];
  return installCall(project, isNewYarn ? 'yarn install --immutable' : usual);
}

/** A call to the project's manager. The words in `more` are left out of the text that is shown. */
export function installCall(
  project: Project,
  text: string,
  more: readonly string[] = [],
  env: NodeJS.ProcessEnv = {},
): ProgramCall {
  return {
    repo: project.repo,
    text,
    argv: [...text.split(' '), ...flagsOf(project), ...more],
    cwd: project.folder,
    // Corepack would add a "packageManager" field to package.json.
    env: { COREPACK_ENABLE_AUTO_PIN: '0', ...env },
  };
}

/** These keep a manager from asking questions, and from joining a workspace around the stack. */
function flagsOf(project: Project): string[] {
  if (project.manager === 'npm')
    return ['--no-audit', '--no-fund', ...(isWorkspace(project) ? [] : ['--workspaces=false'])];
  if (project.manager !== 'pnpm') return [];
  return [
    '--config.confirmModulesPurge=false',
    ...(project.workspace ? [] : ['--ignore-workspace']),
  ];
}
