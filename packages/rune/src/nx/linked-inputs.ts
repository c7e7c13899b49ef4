import { isInside } from '@super-repo/core/files';
import type { TaskFiles } from '@super-repo/core/scheduler';
import { Globs } from '../run/up-to-date/globs';
import { realPathOf, walk } from '../run/up-to-date/walk';

/**
 * Nx does not follow links, such as `node_modules/ui` in a workspace. This adds an input for the
 * place in the workspace that each link leads to, so that `nx affected` knows of it.
 */
export function withLinkedInputs(all: readonly TaskFiles[], workspace: string): TaskFiles[] {
  const linked = all.flatMap((files) => {
    const globs = Globs.of(files, 'inputs');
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
  return [...all, ...linked.filter(({ cwd }) => isInside(workspace, cwd))];
}
