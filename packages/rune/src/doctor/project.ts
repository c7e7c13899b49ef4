import { resolve } from 'node:path';
import { ConfigError, SuperRepoError } from '@super-repo/core/errors';
import { displayPath } from '@super-repo/core/files';
import { Planner } from '../plan/planner';
import { listScripts } from '../project/folders/scan';
import { loadProject } from '../project/load';
import type { Project } from '../project/project';
import { parseProxy } from '../project/proxy';
import { type OtherPackages, ROOT_LABEL } from '../project/table';
import { Neighbours } from '../project/workspace/neighbours';
import type { Packages } from '../project/workspace/packages';
import type { Member } from '../project/workspace/workspace';
import { pathTrouble } from '../run/env/path-trouble';
import { checkArguments } from './arguments';
import { checkCaching } from './caching';
import { checkVariables } from './environment';
import { checkFolders } from './folders';
import { checkNx, checkTsconfig, checkTurbo } from './other-tools';
import { checkPackageJson } from './package-json';
import type { Problem } from './problem';
import { checkSettings } from './settings';
import { checkTasks } from './tasks';
import { checkCarets, checkCircles, checkUpstream } from './workspace';

/** Finds problems in a project's config, settings, folders and proxies. It runs no script. */
export async function checkProject(configPath: string | undefined): Promise<Problem[]> {
  return loadProject({ configPath }).then(
    (project) =>
      checkLoaded(project, new Neighbours(project, { shared: configPath && resolve(configPath) })),
    asProblems,
  );
}

/** Checks each of a workspace's packages. A problem that several have in common is listed once. */
export async function checkPackages(
  packages: Packages,
  members: readonly Member[],
): Promise<Problem[]> {
  const problems = checkCircles(packages.workspace, members);
  for (const member of members)
    problems.push(
      ...(await packages
        .load([member])
        .then(
          async ([project]) =>
            project
              ? placedIn(project, [
                  ...(await checkLoaded(project, packages)),
                  ...checkUpstream(project, member),
                ])
              : [],
          asProblems,
        )),
    );
  problems.push(...checkCarets(packages));
  return [...new Map(problems.map((each) => [JSON.stringify(each), each])).values()];
}

/** Adds the package to a place that is only a script's name, or a file's. */
function placedIn({ owner }: Project, problems: Problem[]): Problem[] {
  return problems.map((problem) =>
    /[/\\#]/.test(problem.place) || !owner || owner.label === ROOT_LABEL
      ? problem
      : { ...problem, place: `${owner.label}: ${problem.place}` },
  );
}

async function checkLoaded(project: Project, others: OtherPackages): Promise<Problem[]> {
  const dirs = project.config.scriptDirs ?? [];
  const trouble = pathTrouble(project);
  return [
    ...(await checkPlans(project, others)),
    ...checkFolders({
      dirs,
      reserved: [],
      allowBinaries: process.env.__runic_allow_binaries === '1',
    }),
    ...checkShadowing(project, dirs),
    ...(await checkPackageJson(project)),
    ...(await checkTurbo(project)),
    ...(await checkNx(project)),
    ...(await checkTsconfig(project.configPath)),
    ...(trouble ? [{ level: 'warning', place: project.root, ...trouble } as const] : []),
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

async function checkPlans(project: Project, others: OtherPackages): Promise<Problem[]> {
  const planner = new Planner(project, undefined, others);
  try {
    const tasks = await planner.loading(() =>
      project.scripts
        .names()
        .flatMap((name) => project.scripts.find(name) ?? [])
        .map((script) => planner.task(script)),
    );
    return [
      ...checkTasks(project, tasks),
      ...checkArguments(tasks),
      ...checkVariables(project, tasks),
      ...checkCaching(project, tasks),
      ...checkSettings(project, planner.hooksOff),
    ];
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
