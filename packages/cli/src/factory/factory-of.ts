import { Git } from '@super-repo/core/git';
import type { Factory } from '@super-repo/factory';
import { readSettings, refuseMovedOrigin } from '../stack/checkout';
import { inDependencyOrder } from '../stack/order';
import type { Stack } from '../stack/stack';

/** What `@super-repo/cli/factory`'s functions need to know of a stack. */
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
