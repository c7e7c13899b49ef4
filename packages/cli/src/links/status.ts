import { SuperRepoError } from '@super-repo/core/errors';
import type { Siblings } from '../stack/manifests/siblings';
import type { Repo, Stack } from '../stack/stack';
import type { LinkStatus } from '../stack/status/row';
import { Linker } from './linker';
import { compare, isInSync } from './sync';

/** Returns a function that describes each link of a repo. It changes nothing. */
export function linkReader(
  stack: Stack,
  siblings: Siblings,
): (repo: Repo) => Promise<LinkStatus[]> {
  const linker = new Linker(stack, siblings, {
    run: () => Promise.reject(new SuperRepoError('A status starts no program.')),
  });
  return async (repo) => {
    const links: LinkStatus[] = [];
    for (const [project, record] of await linker.linkedProjects(repo)) {
      const { wanted, fitting, outdated, undone } = await linker.inspect(project, record);
      for (const each of wanted.packages) {
        const isNew = !record.packages.some(({ name }) => name === each.name);
        const differs = fitting.some(
          ({ copy, source }) =>
            copy.package === each &&
            !isInSync(copy, source) &&
            Object.values(compare(copy, source)).flat().length > 0,
        );
        const state = isNew || differs || outdated.includes(each) ? 'stale' : 'linked';
        links.push({
          package: each.name,
          repo: each.project.repo.name,
          version: each.version,
          state: undone.includes(each) && !isNew ? 'undone' : state,
        });
      }
    }
    return links;
  };
}
