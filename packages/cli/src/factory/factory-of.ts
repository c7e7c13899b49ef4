import { Git, readSettings } from '@super-repo/core/git';
import type { Factory } from '@super-repo/factory';
import { refuseMovedOrigin } from '../stack/checkout';
import { inDependencyOrder } from '../stack/order';
import type { Stack } from '../stack/stack';

/** Describes a stack in the form that the functions of `@super-repo/cli/factory` take. */
export function factoryOf(stack: Stack): Factory {
  const repos = inDependencyOrder(stack.repos).filter(({ type }) => type === 'stack');
  return {
    root: stack.root,
    stateDir: stack.stateDir,
    repos,
    settings: stack.config.factory,
    catalog: async () =>
      (await (await import('../summary/catalog')).buildCatalog(stack)).map(
        ({ requires: _, ...entry }) => entry,
      ),
    async beforePush({ name, path }) {
      const repo = repos.find((each) => each.name === name);
      if (repo) refuseMovedOrigin(repo, await readSettings(Git.at(path)));
    },
  };
}
