import { inDependencyOrder } from '@super-repo/core/order';
import type { Factory } from '@super-repo/factory';
import { Git, readSettings } from '@super-repo/git';
import { refuseMovedOrigin } from '../stack/checkout';
import { readGraph } from '../stack/graph';
import type { Stack } from '../stack/stack';

/** Describes a stack in the form that the functions of `@super-repo/cli/factory` take. */
export function factoryOf(stack: Stack): Factory {
  const repos = inDependencyOrder(stack.repos).filter(({ type }) => type === 'stack');
  return {
    root: stack.root,
    stateDir: stack.stateDir,
    repos,
    readOrder: async () => (await readGraph(stack)).order.map(({ name }) => name),
    settings: stack.config.factory,
    catalog: async () =>
      (await (await import('../summary/catalog')).buildCatalog(stack)).map(
        ({ requires: _, ...entry }) => entry,
      ),
    commands: { pull: 'super pull', link: 'super link' },
    link: async (request) => (await import('./link-worktrees')).linkWorktrees(stack, request),
    async beforePush({ name, path }) {
      const repo = repos.find((each) => each.name === name);
      if (repo) refuseMovedOrigin(repo, await readSettings(Git.at(path)));
    },
  };
}
