import { SuperRepoError } from '@super-repo/core/errors';
import { gitDirOf } from '@super-repo/git';
import type { Item } from '../backlog/item';
import type { Factory } from '../factory';
import { howToClone } from '../factory';
import { commandsOf, onboardFile } from '../state/commands';
import type { ItemPlan } from '../work/active-item';
import { messageFor } from '../work/message';

/**
 * Decides an item's repos, commands and commit message. A problem that would keep the item from
 * shipping throws here, before any time or tokens are spent.
 */
export async function planItem(
  factory: Factory,
  item: Item,
  all: readonly Item[],
): Promise<ItemPlan> {
  const saved = new Map(Object.entries((await onboardFile(factory).read())?.repos ?? {}));
  const chosen = factory.repos.filter(
    ({ name }) => item.repos.length === 0 || item.repos.includes(name),
  );
  if (chosen.length === 0)
    throw new SuperRepoError('There is no stack repo to work in.', {
      code: 'NOTHING_TO_DO',
      hint: 'Add one to "repos" in the config.',
    });
  const repos = chosen.map((repo) => {
    if (!gitDirOf(repo.path))
      throw new SuperRepoError(`${repo.name} is not a git checkout yet.`, {
        code: 'NOT_CLONED',
        hint: howToClone(factory),
      });
    const commands = commandsOf(factory, repo, saved.get(repo.name));
    if (commands.checks) return { ...repo, commands };
    throw new SuperRepoError(
      `${repo.name} has no checks, so nothing could tell that the work is done.`,
      {
        code: 'NO_CHECKS',
        hint: 'Run "super factory onboard", or set "checks" in the config ([] for none).',
      },
    );
  });
  const earlier = new Set(item.after);
  for (const slug of earlier)
    for (const other of all.find((each) => each.slug === slug)?.after ?? []) earlier.add(other);
  const earlierRepos = all.flatMap(({ slug, repos: names }) => (earlier.has(slug) ? names : []));
  const message = await messageFor(factory, item);
  return { item, repos, earlier: [...earlier], earlierRepos, message };
}
