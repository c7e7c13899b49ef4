import { ConfigError, SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { Planner } from '../plan/planner';
import { listScripts } from '../project/folders/scan';
import { loadProject } from '../project/load';
import type { Project } from '../project/project';
import { parseProxy } from '../project/proxy';
import { syncToPackageJson } from '../sync/apply';
import { checkFolders } from './folders';
import type { Problem } from './problem';

/** Finds the problems in a project's config, script folders and proxies. It runs no script. */
export async function checkProject(configPath: string | undefined): Promise<Problem[]> {
  let project: Project;
  try {
    project = await loadProject({ configPath });
  } catch (error) {
    return asProblems(error);
  }
  const dirs = project.config.scriptDirs ?? [];
  return [
    ...checkPlans(project),
    ...checkFolders({
      dirs,
      reserved: [],
      allowBinaries: process.env.__runic_allow_binaries === '1',
    }),
    ...checkShadowing(project, dirs),
    ...(await checkSync(project)),
  ];
}

function asProblems(error: unknown): Problem[] {
  if (!(error instanceof SuperRepoError)) throw error;
  const problems = error instanceof ConfigError ? error.problems : [error.message];
  return problems.map((problem) => ({
    level: 'error',
    place: 'config',
    problem,
    fix: error.hint ?? 'Correct the config.',
  }));
}

function checkPlans(project: Project): Problem[] {
  const planner = new Planner(project);
  try {
    planner.checked(() =>
      project.scripts
        .names()
        .flatMap((name) => project.scripts.find(name) ?? [])
        .map((script) => planner.task(script)),
    );
    return [];
  } catch (error) {
    return asProblems(error);
  }
}

function checkShadowing(project: Project, dirs: readonly string[]): Problem[] {
  return listScripts(dirs).flatMap(({ words, file }): Problem[] => {
    const name = words.join(':');
    const warning = (problem: string, fix = 'Rename or remove one.'): Problem[] => [
      { level: 'warning', place: displayPath(file), problem, fix },
    ];
    const command = project.packageScripts[name];
    if (project.scripts.find(name)?.source === 'config')
      return warning(`it is shadowed by the config's "${name}"`);
    if (command !== undefined && !parseProxy(name, command))
      return warning(`it shadows package.json's "${name}"`);
    return words.length > 1 && project.scripts.find(words[0] ?? '')?.source === 'config'
      ? warning(
          `"rune ${words.join(' ')}" runs the config's "${words[0]}"`,
          `Call it as "rune ${name}".`,
        )
      : [];
  });
}

/** Reports a package.json that differs from the config, unless the project was never synced. */
async function checkSync({ config, configPath, cwd, packageScripts }: Project): Promise<Problem[]> {
  if (
    !configPath ||
    !Object.entries(packageScripts).some(([name, command]) => parseProxy(name, command))
  )
    return [];
  const { path, changed, added, replaced, removed } = await syncToPackageJson({
    config,
    configPath,
    cwd,
    check: true,
  });
  const names = [...added, ...replaced.map(({ name }) => name), ...removed];
  return changed
    ? [
        {
          level: 'error',
          place: displayPath(path),
          problem: `its scripts differ from the config: ${names.join(', ')}`,
          fix: 'Run: rune sync',
        },
      ]
    : [];
}
