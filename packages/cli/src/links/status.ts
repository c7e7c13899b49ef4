import { SuperRepoError } from '@super-repo/core/errors';
import type { Siblings } from '../stack/manifests/siblings';
import type { Repo, Stack } from '../stack/stack';
import type { LinkStatus } from '../stack/status/row';
import { editsIn } from './edits';
import type { Inspection } from './inspect';
import { Linker } from './linker';
import { compare, isInSync } from './sync';

/** Returns a function that describes each link of a repo. It changes nothing. */
export function linkReader(
  stack: Stack,
  siblings: Siblings,
): (repo: Repo) => Promise<LinkStatus[]> {
  const linker = new Linker(stack, siblings, {
    run: () =>
      Promise.reject(new SuperRepoError('A status starts no program.', { code: 'CANNOT_LINK' })),
  });
  return async (repo) => {
    const links: LinkStatus[] = [];
    for (const [project, record] of await linker.linkedProjects(repo)) {
      const { wanted, fitting, outdated, undone } = await linker.inspect(project, record);
      for (const each of wanted.packages) {
        const own = fitting.filter(({ copy }) => copy.package === each);
        const isNew = !record.packages.some(({ name }) => name === each.name);
        const states: [LinkStatus['state'], () => boolean][] = [
          ['unfinished', () => record.manifests === ''],
          ['undone', () => undone.includes(each) && !isNew],
          ['edited', () => own.some(({ copy, source }) => editsIn(copy, source).length > 0)],
          ['stale', () => isNew || outdated.includes(each) || own.some(differs)],
        ];
        links.push({
          package: each.name,
          repo: each.project.repo.name,
          version: each.version,
          state: states.find(([, applies]) => applies())?.[0] ?? 'linked',
        });
      }
    }
    return links;
  };
}

function differs({ copy, source }: Inspection['fitting'][number]): boolean {
  return !isInSync(copy, source) && Object.values(compare(copy, source)).flat().length > 0;
}
