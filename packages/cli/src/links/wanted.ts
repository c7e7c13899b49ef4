import { SuperRepoError } from '@super-repo/core/errors';
import { isOutside } from '@super-repo/core/projects';
import type { Package, Project } from '../stack/manifests/projects';
import { isOptional, type Need, type Siblings } from '../stack/manifests/siblings';

/** The working copies that a project is to use. */
export interface Wanted {
  project: Project;
  /** The packages to put into its node_modules, indirect ones too. */
  packages: Package[];
  /** What the project's own packages, and each of `packages`, need of those. */
  needs: Need[];
}

/**
 * Follows a project's dependencies through the stack. A package for which `canLink` is false comes
 * from the registry, and is followed only to the siblings that its ranges accept.
 */
export function findWanted(
  project: Project,
  siblings: Siblings,
  canLink: (each: Package) => boolean = () => true,
): Wanted {
  const reached = new Map<string, Package>();
  const all = siblings.needsOfProject(project);
  for (const need of all) {
    const { from, to } = need;
    const earlier = reached.get(to.name);
    const rival = need.rivals[0] ?? (earlier !== to && earlier?.project.repo);
    if (rival) throw ambiguous(need, rival.name);
    if (earlier || (!canLink(from) && isOutside(to.version, need.range))) continue;
    reached.set(to.name, to);
    all.push(
      ...siblings.needsOf(to).filter((next) => !isMemberOf(project, next.to) && isInstalled(next)),
    );
  }
  return {
    project,
    packages: [...reached.values()].filter(canLink),
    needs: all.filter(({ from, to }) => canLink(from) && canLink(to)),
  };
}

/** A workspace's manager links its members by itself. */
function isMemberOf(project: Project, each: Package): boolean {
  return each.project.folder === project.folder && each.folder !== project.folder;
}

/** An optional peer is there only if someone else asks for it. */
function isInstalled(need: Need): boolean {
  return need.list !== 'peerDependencies' || !isOptional(need);
}

function ambiguous({ from, to }: Need, rival: string): SuperRepoError {
  return new SuperRepoError(`both ${to.project.repo.name} and ${rival} have a package ${to.name}`, {
    code: 'CANNOT_LINK',
    hint: `Name the right repo in the "dependsOn" of ${from.project.repo.name}, or give the other one another "type".`,
  });
}
