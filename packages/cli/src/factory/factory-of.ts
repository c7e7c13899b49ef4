import { inDependencyOrder } from '@super-repo/core/order';
import type { Factory } from '@super-repo/factory';
import { Git, readSettings } from '@super-repo/git';
import { refuseMovedOrigin } from '../stack/checkout';
import { readGraph } from '../stack/graph';
import type { Repo, Stack } from '../stack/stack';

/** Describes a stack in the form that the functions of `@super-repo/cli/factory` take. */
export function factoryOf(stack: Stack): Factory {
  return describe(stack, inDependencyOrder(stack.repos));
}

/** Like `factoryOf`, but the order of the repos follows their manifests too. */
export async function readFactory(stack: Stack): Promise<Factory> {
  return describe(stack, (await readGraph(stack)).order);
}

function describe(stack: Stack, order: readonly Repo[]): Factory {
  const repos = order.filter(({ type }) => type === 'stack');
  return {
    root: stack.root,
    stateDir: stack.stateDir,
    repos,
    settings: stack.config.factory,
    catalog: async () =>
      (await (await import('../summary/catalog')).buildCatalog(stack)).map(
        ({ requires: _, ...entry }) => entry,
      ),
    link: async (request) => (await import('./link-worktrees')).linkWorktrees(stack, request),
    async beforePush({ name, path }) {
      const repo = repos.find((each) => each.name === name);
      if (repo) refuseMovedOrigin(repo, await readSettings(Git.at(path)));
    },
  };
}
