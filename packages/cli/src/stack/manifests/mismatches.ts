import { isOutside } from '@super-repo/core/projects';
import type { Repo } from '../stack';
import type { Siblings } from './siblings';

/** A sibling whose version is outside the range that a repo asks for. */
export interface Mismatch {
  package: string;
  repo: string;
  version: string;
  range: string;
}

export function findMismatches(siblings: Siblings, repo: Repo): Mismatch[] {
  const found = siblings
    .projectsOf(repo)
    .flatMap((project) => siblings.needsOfProject(project))
    .filter(({ to, range, rivals }) => rivals.length === 0 && isOutside(to.version, range))
    .map(({ to, range }) => ({
      package: to.name,
      repo: to.project.repo.name,
      version: to.version,
      range,
    }));
  return [...new Map(found.map((each) => [`${each.package} ${each.range}`, each])).values()];
}

/** The rest of a sentence that starts with the repo that asks. */
export function describeMismatch({ package: name, repo, version, range }: Mismatch): string {
  return `asks for ${name}@${range}, but ${repo} has ${version}`;
}
