import { relative } from 'node:path';
import { isInside } from '@super-repo/core/files';
import type { TaskFiles } from '@super-repo/core/scheduler';
import { Globs, withSlashes } from '../run/up-to-date/globs';

export interface Roots {
  project: string;
  workspace: string;
}

/** A path, as Nx names it. */
export function spell(path: string, { project, workspace }: Roots): string {
  const inProject = project !== workspace && isInside(project, path);
  const [token, root] = inProject ? ['{projectRoot}', project] : ['{workspaceRoot}', workspace];
  return withSlashes(`${token}/${relative(root, path)}`).replace(/\/$/, '');
}

export function outputPatterns({ outputs, cwd }: TaskFiles, roots: Roots): string[] {
  return new Globs(outputs, cwd).patterns.map(
    ({ negated, base, glob }) => `${negated ? '!' : ''}${spell(base, roots)}${glob && `/${glob}`}`,
  );
}

/** Where Nx cannot say the same, these take in more files than rune does, and never fewer. */
export function inputPatterns(all: readonly TaskFiles[], roots: Roots): string[] {
  const patterns = all.flatMap(({ inputs = [], cwd }) => new Globs(inputs, cwd).patterns);
  const lastIncluded = patterns.findLastIndex(({ negated }) => !negated);
  return patterns.flatMap(({ negated, base, glob }, index) => {
    const place = spell(base, roots);
    const exact = `${place}${glob && `/${glob}`}`;
    // Nx has no way to escape the brackets of a folder such as `app/[id]`.
    const loose =
      place.replace(/(?<=\/.*)[^/]*[[\](){}!*?|+@,\\][^/]*/g, '*') +
      (glob && `/${glob.replace(/[^/]*\\[^/]*/g, '*')}`);
    // It applies an exclusion to the whole list, where it could hide a later input or another script's.
    if (negated && (all.length > 1 || index < lastIncluded || loose !== exact)) return [];
    const pattern = `${negated ? '!' : ''}${loose}`;
    // To Nx, an input that names a folder does not take in what is below it.
    return /\*\*$|\*\.[\w{},]+$/.test(glob) ? [pattern] : [pattern, `${pattern}/**/*`];
  });
}
