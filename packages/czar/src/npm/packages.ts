import {
  ALL_LISTS,
  dependenciesOf,
  isInOtherRepo,
  type ListName,
  type Package,
  type Project,
  RUNTIME_LISTS,
  readProject,
} from '@super-repo/core/projects';

/** The project at the top of a repo, without the members that a commit there cannot change. */
export async function readOwnProject(top: string): Promise<Project | undefined> {
  const project = await readProject(undefined, top);
  if (project) project.packages = project.packages.filter((each) => !isInOtherRepo(each));
  return project;
}

/** The packages that get published, each after those of the workspace that it needs. */
export function publicPackages(project: Project): Package[] {
  const chosen = project.packages.filter(isPublic);
  return withNeeded(chosen, RUNTIME_LISTS).filter(isPublic);
}

/** The packages that get a release's version: the public ones, and the root if it has a version. */
export function versionedPackages({ packages, folder }: Project): Package[] {
  return packages.filter((each) => isPublic(each) || (each.folder === folder && each.version));
}

export function isPublic({ name, version, manifest }: Package): boolean {
  return name !== '' && version !== '' && !manifest.private;
}

/** The packages and the members of their workspace that they need, each after what it needs. */
export function withNeeded(
  packages: readonly Package[],
  lists: readonly ListName[] = ALL_LISTS,
): Package[] {
  const byName = new Map(packages[0]?.project.packages.map((each) => [each.name, each]));
  const seen = new Set<Package>();
  const ordered = [] as Package[];
  const visit = (each: Package | undefined): void => {
    if (!each || seen.has(each)) return;
    seen.add(each);
    for (const list of lists)
      for (const [name] of dependenciesOf(each, list)) visit(byName.get(name));
    ordered.push(each);
  };
  packages.forEach(visit);
  return ordered;
}
