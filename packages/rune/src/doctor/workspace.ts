import type { Project } from '../project/project';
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
