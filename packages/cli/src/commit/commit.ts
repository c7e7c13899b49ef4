import { SuperRepoError } from '@super-repo/core/errors';
import { loadConfig, validateCommitMessageAsync } from '@super-repo/czar';
import { finalMessage } from '@super-repo/czar/cli';
import { fingerprintOf, IndexBackup } from '@super-repo/git';
import { Journal } from '../stack/atomic/journal';
import { foreseeJournal } from '../stack/atomic/settle';
import { changeStack, previewStack } from '../stack/change';
import { hideClones, innerFoldersOf, outerFirst } from '../stack/nested';
import { selectRepos } from '../stack/select';
import type { Repo, Stack } from '../stack/stack';
import type { Work } from '../stack/work';
import { type NewCommit, stageAndCommit, withCheck } from './apply';
import { abandoned, commitAtomically } from './atomic';
import { type Branches, findMixedBranches } from './branches';
import { type Planned, planCommit } from './plan';
import { leftOver } from './push';
import { describePlanned, finishCommit, withLeftOver } from './result';
import { pushEach } from './send';
import type { CommitOptions, CommitResult } from './types';

/** Validates the message, then commits everything with it in each stack repo, and pushes. */
export async function commitStack(stack: Stack, given: CommitOptions): Promise<CommitResult[]> {
  const { config } = await loadConfig({ cwd: stack.root });
  const rules = { ...config, strict: given.strict ?? config.strict };
  const { valid, errors, warnings } = await validateCommitMessageAsync(given.message, rules);
  if (!valid)
    throw new SuperRepoError(
      `The message is not valid: ${[...errors, ...warnings].map(({ message }) => message).join('; ')}.`,
      { code: 'INVALID_MESSAGE' },
    );
  const atomic = given.atomic ?? stack.config.commit.atomic;
  const options = { ...given, atomic, message: await finalMessage(given.message, rules) };
  const repos = selectRepos(stack, options, true);
  if (options.dryRun)
    return previewStack(stack, options, (work) => commitAll(stack, repos, work, options));
  return changeStack(stack, 'super commit', options, async (work) =>
    commitAll(stack, repos, work, options, await Journal.open(stack)),
  );
}

/** Without a journal this is a dry run. */
async function commitAll(
  stack: Stack,
  repos: readonly Repo[],
  work: Work,
  options: CommitOptions,
  journal?: Journal,
): Promise<CommitResult[]> {
  if (journal) await hideClones(stack);
  const unfinished = await foreseeJournal(stack, work);
  const branches: Branches = new Map();
  const looked = await work.each(repos, (repo) =>
    planCommit(repo, innerFoldersOf(stack, repo), work, options, branches),
  );
  const results = new Map<string, CommitResult>(
    looked.flatMap((item) => ('repo' in item ? [] : [[item.name, item]])),
  );
  const planned = looked.filter((item) => 'repo' in item);
  const mixed = await findMixedBranches(branches, work);
  if (mixed.length > 0) {
    for (const result of [...planned.map(abandoned), ...mixed]) results.set(result.name, result);
    return repos.flatMap(({ name }) => results.get(name) ?? []);
  }
  const refused = [...results.values()].some(({ status }) => status === 'failed');
  const applied = journal
    ? await apply(stack, planned, refused, work, options, journal)
    : await work.each(planned, (item) => describePlanned(item, work, refused && !!options.atomic));
  for (const result of applied) results.set(result.name, result);
  // The new commit's own push has taken along whatever was left on its branch.
  const waiting = (options.push === false ? [] : repos)
    .map((repo) => ({
      name: repo.name,
      repo,
      wanted: leftOver(repo, unfinished, results.get(repo.name)?.branch),
    }))
    .filter(({ wanted }) => wanted.length > 0);
  const sendings = await work.each(waiting, ({ repo, wanted }) =>
    pushEach(repo, work, wanted, journal),
  );
  return repos.flatMap(({ name }) => {
    const result = results.get(name);
    const sending = sendings.find((each) => each.name === name);
    if (!result || !sending) return result ?? [];
    return withLeftOver(
      result,
      'faults' in sending ? sending : { pushes: [], faults: [sending] },
      !journal,
    );
  });
}

async function apply(
  stack: Stack,
  planned: readonly Planned[],
  refused: boolean,
  work: Work,
  options: CommitOptions,
  journal: Journal,
): Promise<CommitResult[]> {
  if (options.atomic) return commitAtomically(planned, { work, options, journal, refused });
  const alone = planned.length === 1 || options.jobs === 1;
  return work.inOrder(planned, await outerFirst(stack), async (item) =>
    finishCommit(item, await commitOne(item, work, options, alone), work, journal),
  );
}

async function commitOne(
  item: Planned,
  work: Work,
  options: CommitOptions,
  alone: boolean,
): Promise<NewCommit | undefined> {
  const git = work.git(item.repo);
  const before = fingerprintOf(git, item.before, item.hidden);
  const backup = new IndexBackup(await git.gitDir());
  backup.save();
  try {
    const commit = await stageAndCommit(item, work, options, { alone });
    if (commit) backup.discard();
    else backup.restore();
    return commit;
  } catch (error) {
    backup.restore();
    throw await withCheck(error, git, before);
  }
}
