import { didYouMean } from '@super-repo/core/errors';
import type { Project } from '../project/project';
import type { Packages } from '../project/workspace/packages';
import { type Member, orderMembers, type Workspace } from '../project/workspace/workspace';
import type { Problem } from './problem';

export function checkCircles(workspace: Workspace, members: readonly Member[]): Problem[] {
  return orderMembers(workspace)
    .circles.filter((circle) => members.some(({ label }) => circle.includes(label)))
    .map((circle) => ({
      level: 'warning',
      place: 'workspace',
      problem: `packages depend on each other in a circle: ${circle.join(' -> ')}`,
      fix: `Remove one link. Until then, ${circle[0]} does not wait for ${circle[1]}.`,
    }));
}

/** Finds a build or a test that would be skipped after a change in a package that it uses. */
export function checkUpstream({ scripts }: Project, { label, needs }: Member): Problem[] {
  const [upstream] = needs.keys();
  const looksOut = (name: string, seen = new Set<string>()): boolean => {
    const { deps = [], inputs = [] } = scripts.find(name)?.spec ?? {};
    return (
      inputs.some((glob) => /\.\.\/|node_modules/.test(glob)) ||
      deps.some((dep) => /[#^]/.test(dep) || (!seen.has(dep) && looksOut(dep, seen.add(dep))))
    );
  };
  return ['build', 'test', 'typecheck']
    .filter((name) => upstream && scripts.find(name)?.spec.inputs && !looksOut(name))
    .map((name) => ({
      level: 'warning',
      place: `${label}#${name}`,
      problem: `it stays up to date when ${upstream?.label} changes`,
      fix: "If it uses that package, add '^build' to its deps.",
    }));
}

/** Finds a `^NAME` that no package has, which would pass silently. Call it once all are loaded. */
export function checkCarets({ loaded }: Packages): Problem[] {
  const names = [...new Set(loaded.flatMap(({ scripts }) => scripts.names()))];
  return loaded.flatMap(({ scripts, owner }) =>
    scripts.names().flatMap((name) =>
      (scripts.find(name)?.spec.deps ?? [])
        .filter(
          (dep) =>
            /^\^[\w:.-]+$/.test(dep) && !names.includes(dep) && !names.includes(dep.slice(1)),
        )
        .map(
          (dep): Problem => ({
            level: 'warning',
            place: `${owner?.label}#${name}`,
            problem: `it needs "${dep}", and no package has that script`,
            fix: didYouMean(dep.slice(1), names) ?? `If that is meant, write "?${dep}".`,
          }),
        ),
    ),
  );
}
