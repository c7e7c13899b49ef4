import { relative } from 'node:path';
import { isInside } from '@super-repo/core/files';
import type { TaskFiles } from '@super-repo/core/scheduler';
import { Globs, withSlashes } from '../run/up-to-date/globs';

export interface Roots {
  project: string;
  workspace: string;
}

/** Writes a path the way Nx does, starting from `{projectRoot}` or `{workspaceRoot}`. */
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

/**
 * Converts input globs to Nx patterns. Where Nx cannot express a glob exactly, the pattern matches
 * more files than rune's glob does, never fewer.
 */
export function inputPatterns(all: readonly TaskFiles[], roots: Roots): string[] {
  const patterns = all.flatMap((files) => Globs.of(files, 'inputs').patterns);
  const lastIncluded = patterns.findLastIndex(({ negated }) => !negated);
  return patterns.flatMap(({ negated, base, glob }, index) => {
    const place = spell(base, roots);
    const exact = `${place}${glob && `/${glob}`}`;
    // Nx has no way to escape the brackets of a folder such as `app/[id]`.
    const loose =
      place.replace(/(?<=\/.*)[^/]*[[\](){}!*?|+@,\\][^/]*/g, '*') +
      (glob && `/${glob.replace(/[^/]*\\[^/]*/g, '*')}`);
    // Nx applies an exclusion to the whole list. Drop one that could hide a later input or another
    // script's input, or that had to be widened above.
    if (negated && (all.length > 1 || index < lastIncluded || loose !== exact)) return [];
    const pattern = `${negated ? '!' : ''}${loose}`;
    // In Nx, an input that names a folder does not include the files inside it.
    return /\*\*$|\*\.[\w{},]+$/.test(glob) ? [pattern] : [pattern, `${pattern}/**/*`];
  });
}
