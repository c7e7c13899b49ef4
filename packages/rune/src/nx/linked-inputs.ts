import { realpathSync } from 'node:fs';
import { isInside } from '@super-repo/core/files';
import type { TaskFiles } from '@super-repo/core/scheduler';
import { Globs, withSlashes } from '../run/up-to-date/globs';
import { walk } from '../run/up-to-date/walk';

/**
 * Nx does not follow links, such as `node_modules/ui` in a workspace. This adds an input for the
 * place that each link among the inputs leads to. Returns undefined if one leaves the workspace,
 * where Nx cannot hash it.
 */
export function withLinkedInputs(
  all: readonly TaskFiles[],
  workspace: string,
): TaskFiles[] | undefined {
  const linked = all.flatMap((files) => {
    const globs = new Globs(files.inputs ?? [], files.cwd);
    const places = globs.patterns.flatMap(({ negated, base, glob }) =>
      negated ? [] : { path: base, glob },
    );
    walk(globs, {
      file: () => {},
      link: (path) => places.push({ path, glob: '' }),
      isTolerant: true,
    });
    return places.flatMap(({ path, glob }) => {
      const real = realPathOf(path);
      return real === path ? [] : { ...files, cwd: real, inputs: [glob || '.'], outputs: [] };
    });
  });
  return linked.every(({ cwd }) => isInside(workspace, cwd)) ? [...all, ...linked] : undefined;
}

/** Resolves the links in as much of a path as exists. A dependency may create the rest. */
function realPathOf(path: string): string {
  try {
    return withSlashes(realpathSync.native(path));
  } catch {
    const cut = path.lastIndexOf('/');
    return cut > 0 ? realPathOf(path.slice(0, cut)) + path.slice(cut) : path;
  }
}
