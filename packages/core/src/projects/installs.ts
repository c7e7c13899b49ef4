import { join } from 'node:path';
import { isFile, readText } from '../files';
import { managerIn, NODE_MANAGERS, type NodeManagerName } from '../packages';
import type { ToolCall } from '../tools';
import { isWorkspace, lockfileOf, type Project } from './project';

type Call<Repo> = ToolCall & { repo: Repo };

/** For a project with no lockfile. These write none. */
const WITHOUT_LOCKFILE: Record<NodeManagerName, string> = {
  npm: 'npm install --no-package-lock',
  pnpm: 'pnpm install --no-lockfile --no-frozen-lockfile',
  yarn: 'yarn install --no-lockfile',
  bun: 'bun install --no-save',
};

/** The install that follows a project's lockfile, and changes no file of the repo. */
export function frozenInstall<Repo>(project: Project<Repo>): Call<Repo> {
  const { manager } = project;
  const { frozen = '' } = NODE_MANAGERS.find(({ name }) => name === manager) ?? {};
  const usual = lockfileOf(project) ? frozen : WITHOUT_LOCKFILE[manager];
  return installCall(project, usesNewYarn(project) ? 'yarn install --immutable' : usual);
}

/** Whether the project uses Yarn 2 or later, whose commands differ from those of Yarn 1. */
export function usesNewYarn({ manager, folder, packages }: Project): boolean {
  if (manager !== 'yarn') return false;
  const pinned = managerIn(folder, packages[0]?.manifest ?? {})?.pinned;
  if (pinned) return !/^[01]\./.test(pinned);
  const lockfile = join(folder, 'yarn.lock');
  return (
    isFile(join(folder, '.yarnrc.yml')) ||
    (isFile(lockfile) && /^__metadata:/m.test(readText(lockfile, true)))
  );
}

/** A call to the project's manager. The words in `more` are left out of the text that is shown. */
export function installCall<Repo>(
  project: Project<Repo>,
  text: string,
  more: readonly string[] = [],
  env: NodeJS.ProcessEnv = {},
): Call<Repo> {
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
