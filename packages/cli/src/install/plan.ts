import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { isFile } from '@super-repo/core/files';
import { MANAGERS } from '@super-repo/core/packages';
import { frozenInstall } from '@super-repo/core/projects';
import type { Linker } from '../links/linker';
import { refusalOf } from '../links/managers/link';
import { needsInstall } from '../links/managers/modules';
import type { ProgramCall } from '../links/managers/program';
import { isPresent } from '../stack/checkout';
import type { Graph } from '../stack/graph';
import type { Package, Project } from '../stack/manifests/projects';
import type { Repo, Stack } from '../stack/stack';
import { planBuild } from './build';

export type Purpose = 'install' | 'link' | 'unlink';

/** What is done to one project's node_modules. */
export interface ProjectPlan {
  project: Project;
  /** The working copies that it gets. Undefined if it is not to be linked. */
  links: Package[] | undefined;
  /**
   * The install from the lockfile. Beside `links`, it gets a project in a circle ready to be built
   * before the siblings that it uses are.
   */
  install: ProgramCall | undefined;
  /** Its links are removed first. */
  unlinks: boolean;
}

export interface RepoPlan {
  name: string;
  repo: Repo;
  projects: ProjectPlan[];
  /** Installs for other languages, and then the build. */
  calls: ProgramCall[];
  /** Why nothing can be done in the repo. */
  fault?: SuperRepoError;
  /** Why it is not linked. It is still installed and built. */
  refusal?: SuperRepoError;
  /** Why there is nothing to do. */
  idle?: string;
}

export interface Planning {
  stack: Stack;
  graph: Graph;
  linker: Linker;
  purpose: Purpose;
}

/** Plans the chosen repos, and for `link` those that they need built. The plans are in order. */
export async function planInstalls(
  planning: Planning,
  chosen: readonly Repo[],
): Promise<RepoPlan[]> {
  const { stack, graph, purpose } = planning;
  const plans = new Map<Repo, RepoPlan>();
  const used = new Set<Package>();
  const repos = new Set(chosen);
  const isChosen = new Set(chosen);
  for (const repo of repos) {
    const plan = await planRepo(planning, repo, isChosen.has(repo));
    plans.set(repo, plan);
    for (const each of purpose === 'link' ? linksOf(plan) : []) {
      used.add(each);
      repos.add(each.project.repo);
    }
  }
  for (const plan of plans.values()) {
    const own = [...used].filter(({ project }) => project.repo === plan.repo);
    const build = await planBuild(stack, plan.repo, own, planning.linker);
    plan.calls.push(...build);
    // A sibling that was not chosen, and has no build, is only read.
    if (!isChosen.has(plan.repo) && build.length === 0) plans.delete(plan.repo);
  }
  const ordered = graph.order.flatMap((repo) => plans.get(repo) ?? []);
  const unbuilt = new Set(ordered.filter(({ calls }) => calls.length > 0).map(({ repo }) => repo));
  for (const { repo, projects } of ordered) {
    for (const each of projects)
      if (each.links?.every(({ project }) => !unbuilt.has(project.repo))) each.install = undefined;
    unbuilt.delete(repo);
  }
  return ordered;
}

export function linksOf({ projects }: RepoPlan): Package[] {
  return projects.flatMap(({ links = [] }) => links);
}

async function planRepo(planning: Planning, repo: Repo, isChosen: boolean): Promise<RepoPlan> {
  const { graph, linker, purpose } = planning;
  const plan: RepoPlan = { name: repo.name, repo, projects: [], calls: [] };
  try {
    if (!isPresent(repo)) return { ...plan, idle: 'not cloned' };
    const fault = graph.siblings.faultOf(repo);
    if (fault) throw fault;
    const linked = await linker.linkedProjects(repo);
    for (const project of graph.siblings.projectsOf(repo)) {
      const own = planProject(planning, project, linked.has(project), isChosen);
      const refusal = own.links && refusalOf(project);
      if (refusal) plan.refusal = refusal;
      if (refusal) own.links = undefined;
      if (own.links || own.install) plan.projects.push(own);
    }
  } catch (error) {
    if (error instanceof SuperRepoError) return { ...plan, projects: [], fault: error };
    throw error;
  }
  if (purpose === 'install') plan.calls.push(...otherInstalls(repo));
  const idle = { install: 'nothing to install', link: 'uses no sibling', unlink: 'not linked' };
  return { ...plan, idle: idle[purpose] };
}

function planProject(
  { linker, purpose }: Planning,
  project: Project,
  isLinked: boolean,
  isChosen: boolean,
): ProjectPlan {
  const install = frozenInstall(project);
  if (purpose === 'unlink')
    return { project, links: undefined, install: isLinked ? install : undefined, unlinks: true };
  const links = isLinked || (purpose === 'link' && isChosen) ? linker.wanted(project).packages : [];
  const isDue = !isLinked && (purpose === 'install' || needsInstall(project));
  return {
    project,
    links: isLinked || links.length > 0 ? links : undefined,
    install: isDue ? install : undefined,
    unlinks: false,
  };
}

function otherInstalls(repo: Repo): ProgramCall[] {
  return MANAGERS.flatMap(({ manifest, lockfiles, frozen }) =>
    frozen && manifest !== 'package.json' && lockfiles.some((name) => isFile(join(repo.path, name)))
      ? [{ repo, text: frozen, argv: frozen.split(' '), cwd: repo.path }]
      : [],
  );
}
