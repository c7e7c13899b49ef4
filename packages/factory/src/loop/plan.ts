import { SuperRepoError } from '@super-repo/core/errors';
import { gitDirOf } from '@super-repo/core/git';
import { formatCommitMessage, loadConfig, validateCommitMessage } from '@super-repo/czar';
import type { Item } from '../backlog/item';
import type { Factory } from '../factory';
import { commandsOf, onboardFile } from '../state/commands';
import type { ItemPlan } from '../work/active-item';

const TYPE_BY_VERB: [RegExp, string][] = [
  [/^(fix|repair|correct|handle|prevent)/i, 'fix'],
  [/^(document|docs?\b|explain)/i, 'docs'],
  [/^(refactor|rename|extract|simplify|move)/i, 'refactor'],
  [/^(test|cover)/i, 'test'],
  [/^(bump|upgrade|remove)/i, 'chore'],
];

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
      hint: 'Add one to "repos" in the config.',
    });
  const repos = chosen.map((repo) => {
    if (!gitDirOf(repo.path))
      throw new SuperRepoError(`${repo.name} is not a git checkout yet.`, {
        hint: 'Run "super pull".',
      });
    const commands = commandsOf(factory, repo, saved.get(repo.name));
    if (commands.checks) return { ...repo, commands };
    throw new SuperRepoError(
      `${repo.name} has no checks, so nothing could tell that the work is done.`,
      { hint: 'Run "super factory onboard", or set "checks" in the config ([] for none).' },
    );
  });
  const earlier = new Set(item.after);
  for (const slug of earlier)
    for (const other of all.find((each) => each.slug === slug)?.after ?? []) earlier.add(other);
  return { item, repos, earlier: [...earlier], message: await messageFor(factory, item) };
}

/**
 * Builds the commit message. A title that is already a valid header is used as it is; any other
 * title is turned into one.
 */
async function messageFor({ root }: Factory, { title, slug }: Item): Promise<string> {
  const { config } = await loadConfig({ cwd: root });
  const guess = TYPE_BY_VERB.find(([verb]) => verb.test(title))?.[1] ?? 'feat';
  const type = config.types.includes(guess) ? guess : config.types[0];
  const short =
    title.length > 80 ? `${title.slice(0, 70).replace(/\s\S*$|[\ud800-\udbff]$/, '')}...` : title;
  const made = `${type}: ${short}`;
  const candidates = /^\w+(\(.*\))?!?: /.test(title)
    ? [title, validateCommitMessage(title, config).suggestion]
    : [];
  const header =
    candidates.find((text) => text && validateCommitMessage(text, config).valid) ??
    validateCommitMessage(made, config).suggestion ??
    made;
  const text = [
    header,
    ...(header === title || short === title ? [] : [title]),
    `Factory-item: ${slug}`,
  ].join('\n\n');
  const [error] = validateCommitMessage(text, config).errors;
  if (error)
    throw new SuperRepoError(`Its title gives no valid commit message: ${error.message}.`, {
      hint: "Write the title as a header, such as 'fix(api): retry once'.",
    });
  return formatCommitMessage(text);
}
