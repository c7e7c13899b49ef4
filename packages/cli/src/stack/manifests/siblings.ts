import { codeOf, isSystemError, SuperRepoError } from '@super-repo/core/errors';
import { isRecord } from '@super-repo/core/files';
import {
  ALL_LISTS,
  dependenciesOf,
  isAlias,
  type ListName,
  RUNTIME_LISTS,
} from '@super-repo/core/projects';
import { gitDirOf } from '@super-repo/git';
import type { Repo } from '../stack';
import { type Package, type Project, readProjects } from './projects';

/** One package's dependency on a package of the stack. */
export interface Need {
  from: Package;
  to: Package;
  range: string;
  list: ListName;
  /** Other repos that have a package of that name, if nothing says which one is meant. */
  rivals: Repo[];
}

/** The Node packages in a stack's working copies, and what they need of each other. */
export class Siblings {
  private readonly projects = new Map<string, Project[] | SuperRepoError>();
  private byName: Map<string, Package[]> | undefined;

  private constructor(readonly repos: readonly Repo[]) {}

  static async read(repos: readonly Repo[]): Promise<Siblings> {
    const siblings = new Siblings(repos.filter(({ type }) => type === 'stack'));
    for (const repo of siblings.repos) await siblings.readAgain(repo);
    return siblings;
  }

  async readAgain(repo: Repo): Promise<void> {
    const found = gitDirOf(repo.path) ? await readProjects(repo).catch(asFault) : [];
    this.projects.set(repo.name, found);
    this.byName = undefined;
  }

  /** Empty for a repo that is not cloned, or that has a fault. */
  projectsOf(repo: Pick<Repo, 'name'>): Project[] {
    const found = this.projects.get(repo.name);
    return Array.isArray(found) ? found : [];
  }

  /** Why a repo's manifests cannot be read, if they cannot. */
  faultOf(repo: Pick<Repo, 'name'>): SuperRepoError | undefined {
    const found = this.projects.get(repo.name);
    return Array.isArray(found) ? undefined : found;
  }

  /** What a project's own packages need from outside it, for development too. */
  needsOfProject(project: Project): Need[] {
    return project.packages
      .flatMap((each) => this.needsOf(each, ALL_LISTS))
      .filter(({ to }) => to.project.folder !== project.folder);
  }

  needsOf(from: Package, lists: readonly ListName[] = RUNTIME_LISTS): Need[] {
    return lists.flatMap((list) =>
      dependenciesOf(from, list).flatMap(([name, range]): Need[] => {
        const [to, ...others] = isAlias(name, range) ? [] : this.find(name, from);
        if (!to || to === from) return [];
        const rivals = others.map(({ project }) => project.repo);
        return [
          { from, to, range, list, rivals: rivals.filter((repo) => repo !== to.project.repo) },
        ];
      }),
    );
  }

  /** The packages that `from` may mean by a name. Several repos can have one, as a fork does. */
  private find(name: string, from: Package): Package[] {
    let found = this.index().get(name) ?? [];
    const preferences: ((each: Package) => boolean)[] = [
      ({ project, folder }) => project === from.project && folder !== project.folder,
      ({ project }) => from.project.repo.dependsOn.includes(project.repo.name),
      ({ manifest }) => !manifest.private,
      // A repo that is cloned into another's workspace is found as a member of that one too.
      (each) =>
        !found.some(
          ({ folder, project }) =>
            project !== each.project && project.folder === folder && folder === each.folder,
        ),
    ];
    for (const isBetter of found.length > 1 ? preferences : [])
      if (found.some(isBetter)) found = found.filter(isBetter);
    return found;
  }

  private index(): Map<string, Package[]> {
    if (this.byName) return this.byName;
    this.byName = new Map();
    for (const project of this.repos.flatMap((repo) => this.projectsOf(repo)))
      for (const each of project.packages.filter(({ name }) => PACKAGE_NAME.test(name)))
        this.byName.set(each.name, [...(this.byName.get(each.name) ?? []), each]);
    return this.byName;
  }
}

/** A name becomes a path in node_modules, so it must not lead out of that folder. */
const PACKAGE_NAME = /^(@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*$/;

/** Whether a package manager may leave the package out. */
export function isOptional({ from, to, list }: Need): boolean {
  const { peerDependenciesMeta: all } = from.manifest;
  const meta = list === 'peerDependencies' && isRecord(all) ? all[to.name] : undefined;
  return list === 'optionalDependencies' || (isRecord(meta) && meta.optional === true);
}

function asFault(error: unknown): SuperRepoError {
  if (error instanceof SuperRepoError) return error;
  if (isSystemError(error)) return new SuperRepoError(error.message, { code: codeOf(error) });
  throw error;
}
