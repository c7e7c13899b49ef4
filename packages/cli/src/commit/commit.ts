import { SuperRepoError } from '@super-repo/core/errors';
import { IndexBackup } from '@super-repo/core/git';
import { count } from '@super-repo/core/terminal';
import { formatCommitMessage, loadConfig, validateCommitMessage } from '@super-repo/czar';
import { Journal } from '../stack/atomic/journal';
import { changeStack } from '../stack/change';
import { selectRepos } from '../stack/select';
import type { Stack } from '../stack/stack';
import { failure, type Outcome, Work } from '../stack/work';
import { stageAndCommit } from './apply';
import { checkRemote, commitAtomically } from './atomic';
import { type Planned, planCommit } from './plan';
import { finishPushes, pushRepo } from './push';
import type { CommitOptions, CommitResult } from './types';

/** Validates the message, then commits everything with it in each stack repo, and pushes. */
export async function commitStack(stack: Stack, given: CommitOptions): Promise<CommitResult[]> {
  const { config } = await loadConfig({ cwd: stack.root });
  const { valid, errors, warnings } = validateCommitMessage(given.message, {
    ...config,
    strict: given.strict,
  });
  if (!valid)
    throw new SuperRepoError(
      `The message is not valid: ${[...errors, ...warnings].map(({ message }) => message).join('; ')}.`,
    );
  const options = { ...given, message: formatCommitMessage(given.message) };
  const repos = selectRepos(stack, options, true);
  const commitAll = async (
    work: Work,
    apply: (planned: Planned[], refused: boolean) => Promise<CommitResult[]>,
  ): Promise<CommitResult[]> => {
    const looked = await work.each(repos, (repo) => planCommit(repo, work, options));
    const refused = looked.some((item) => 'status' in item && item.status === 'failed');
    const applied = new Map(
      (
        await apply(
          looked.filter((item) => 'repo' in item),
          refused,
        )
      ).map((result) => [result.name, result]),
    );
    return looked.map((item) => applied.get(item.name) ?? (item as CommitResult));
  };
  const atomic = options.atomic ?? stack.config.commit.atomic;
  if (options.dryRun) {
    const work = new Work(options);
    return commitAll(work, (planned) =>
      work.each(planned, async (item): Promise<Outcome<CommitResult>> => {
        const { branch, files } = item;
        if (atomic && options.push !== false) await checkRemote(item, work);
        return {
          status: 'planned',
          detail: `${count(files.length, 'file')} on ${branch}`,
          branch,
          files,
        };
      }),
    );
  }
  return changeStack(stack, 'super commit', options, async (work) => {
    const journal = await Journal.open(stack);
    const finished = options.push === false ? [] : await finishPushes(repos, work, journal);
    const finish = (item: Planned, commit: string | undefined): Promise<Outcome<CommitResult>> =>
      pushIfWanted(item, commit, work, journal, options.push !== false);
    const results = await commitAll(work, (planned, refused) => {
      if (atomic) return commitAtomically(planned, { work, options, journal, refused, finish });
      return work.each(planned, async (item) =>
        finish(
          item,
          await commitOne(item, work, options, planned.length === 1 || options.jobs === 1),
        ),
      );
    });
    return results.map(
      (result) =>
        (result.status === 'skipped' &&
          finished.find(({ name, status }) => name === result.name && status !== 'skipped')) ||
        result,
    );
  });
}

async function commitOne(
  item: Planned,
  work: Work,
  options: CommitOptions,
  alone: boolean,
): Promise<string | undefined> {
  const backup = new IndexBackup(await work.git(item.repo).gitDir());
  backup.save();
  let commit: string | undefined;
  try {
    commit = await stageAndCommit(item, work, options, { alone });
    return commit;
  } finally {
    if (commit) backup.discard();
    else backup.restore();
  }
}

/** Pushes the commit if `push` is true, and returns the repo's result. */
async function pushIfWanted(
  { repo, branch, files }: Planned,
  commit: string | undefined,
  work: Work,
  journal: Journal,
  push: boolean,
): Promise<Outcome<CommitResult>> {
  if (commit === undefined) return { status: 'skipped', detail: 'no changes' };
  const facts = { commit, branch, files };
  const detail = `${commit.slice(0, 7)} on ${branch}, ${count(files.length, 'file')}`;
  try {
    if (push) await pushRepo(repo, branch, work, journal);
    return { status: push ? 'pushed' : 'committed', detail, ...facts };
  } catch (error) {
    const failed = failure(repo.name, error);
    return {
      ...failed,
      ...facts,
      hint: `${failed.hint ?? ''} The commit ${commit.slice(0, 7)} is kept; "super push" sends it.`.trim(),
    };
  }
}
