import { SuperRepoError } from '@super-repo/core/errors';
import { lastWords } from '@super-repo/core/git';
import { identify } from '@super-repo/core/process';
import type { Entry, Journal } from '../stack/atomic/journal';
import { backupOf, rollBack } from '../stack/atomic/roll-back';
import { failure, type Outcome, type Work } from '../stack/work';
import { stageAndCommit } from './apply';
import type { Planned } from './plan';
import { originOf } from './push';
import type { CommitOptions, CommitResult } from './types';

interface Context {
  work: Work;
  options: CommitOptions;
  journal: Journal;
  /** Another repo has already failed its check. */
  refused: boolean;
  /** Pushes a repo's commit unless pushing is turned off, and returns the repo's result. */
  finish(item: Planned, commit: string | undefined): Promise<Outcome<CommitResult>>;
}

/** Checks every remote, commits in all repos or in none, and only then pushes. */
export async function commitAtomically(
  planned: readonly Planned[],
  context: Context,
): Promise<CommitResult[]> {
  const { work, options, journal, refused, finish } = context;
  const push = options.push !== false;
  const abandon = (faults: readonly CommitResult[]): CommitResult[] =>
    planned.map(
      ({ name }) =>
        faults.find((fault) => fault.name === name) ?? {
          name,
          status: 'skipped',
          detail: 'not committed, as another repo failed',
        },
    );
  const checks = push ? await work.each(planned, (item) => checkRemote(item, work)) : [];
  const unfit = checks.filter((check) => 'status' in check);
  if (refused || unfit.length > 0 || planned.length === 0) return abandon(unfit);

  const mark = `super-commit-${Date.now().toString(36)}-${process.pid}`;
  const entries = planned.map((item) => ({
    item,
    entry: {
      name: item.name,
      path: item.repo.path,
      branch: item.branch,
      before: item.before.commit,
    } as Entry,
  }));
  const committing: NonNullable<Journal['data']['committing']> = {
    mark,
    push,
    repos: entries.map(({ entry }) => entry),
  };
  journal.data.committing = committing;
  journal.save();
  const commits = new Map<string, string | undefined>();
  for (const { item, entry } of entries) {
    try {
      backupOf(entry, mark)?.save();
      const commit = await stageAndCommit(item, work, options, {
        alone: true,
        env: { GIT_REFLOG_ACTION: mark },
        onStart: (pid) => record(journal, () => Object.assign(committing, { git: identify(pid) })),
        onStaged: (tree) => record(journal, () => Object.assign(entry, { tree })),
      });
      if (options.signal?.aborted) throw new SuperRepoError('interrupted');
      commits.set(item.name, commit);
      if (commit) continue;
      backupOf(entry, mark)?.restore();
      committing.repos = committing.repos.filter((other) => other !== entry);
    } catch (error) {
      const kept = await rollBack(journal, false);
      const stuck = kept.map((name) =>
        failure(
          name,
          new SuperRepoError('its commit stays, as a hook has pushed it or built on it'),
        ),
      );
      return abandon([...stuck, failure(item.name, error)]);
    }
  }
  journal.seal();
  for (const { entry } of entries) backupOf(entry, mark)?.discard();
  return work.each(planned, (item) => finish(item, commits.get(item.name)), {
    evenIfInterrupted: true,
  });
}

/**
 * Adds a detail to the journal. The detail only makes recovery more exact, so a failed save is
 * ignored: this must not throw while git is running.
 */
function record(journal: Journal, change: () => void): void {
  change();
  try {
    journal.save();
  } catch {
    // The journal on disk is still whole, and still enough to undo the commit.
  }
}

/** Throws if origin cannot be reached, or if its branch has commits that the local one lacks. */
export async function checkRemote(
  { repo, branch, before, settings }: Planned,
  work: Work,
): Promise<{ fit: true }> {
  const git = work.git(repo);
  const ref = `refs/heads/${branch}`;
  work.step(repo, 'checking its remote');
  const result = await work.reach(repo, originOf(settings), (options) =>
    git.attempt(['ls-remote', 'origin', ref], options),
  );
  if (result.code !== 0) throw work.remoteError('reaching origin', result, lastWords(result));
  const tip = result.stdout
    .split('\n')
    .find((line) => line.endsWith(`\t${ref}`))
    ?.split('\t')[0];
  if (
    tip === undefined ||
    (before.commit && (await git.resolve(tip)) && (await git.isAncestor(tip, before.commit)))
  )
    return { fit: true };
  throw new SuperRepoError(`origin/${branch} has commits that are not here`, {
    hint: 'Run "super pull" first.',
  });
}
