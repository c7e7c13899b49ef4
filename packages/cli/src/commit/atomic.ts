import { interruptedError, SuperRepoError } from '@super-repo/core/errors';
import { changedSince, describeChanged, type Fingerprint, fingerprintOf } from '@super-repo/git';
import type { Journal, RepoToCommit } from '../stack/atomic/journal';
import { backupOf, rollBack } from '../stack/atomic/roll-back';
import { MARK } from '../stack/atomic/unpushed';
import { failure, type Work } from '../stack/work';
import { type NewCommit, stageAndCommit, withCheck } from './apply';
import type { Planned } from './plan';
import { finishCommit } from './result';
import type { CommitOptions, CommitResult } from './types';

interface Context {
  work: Work;
  options: CommitOptions;
  journal: Journal;
  /** Another repo has already failed its check. */
  refused: boolean;
}

/** Commits in all repos or in none, and only then pushes. */
export async function commitAtomically(
  planned: readonly Planned[],
  context: Context,
): Promise<CommitResult[]> {
  const { work, options, journal, refused } = context;
  const push = options.push !== false;
  const abandon = (faults: readonly CommitResult[]): CommitResult[] =>
    planned.map((item) => faults.find(({ name }) => name === item.name) ?? abandoned(item));
  if (refused || planned.length === 0) return abandon([]);

  const mark = `${MARK}${Date.now().toString(36)}-${process.pid}`;
  const entries = planned.map((item) => ({
    item,
    entry: {
      name: item.name,
      path: item.repo.path,
      branch: item.branch,
      before: item.before.commit,
    } as RepoToCommit,
  }));
  const committing: NonNullable<Journal['data']['committing']> = {
    mark,
    push,
    repos: entries.map(({ entry }) => entry),
  };
  journal.data.committing = committing;
  journal.save();
  const commits = new Map<string, NewCommit | undefined>();
  const fingerprints = new Map<Planned, Fingerprint>();
  for (const { item, entry } of entries) {
    try {
      fingerprints.set(item, fingerprintOf(work.git(item.repo), item.before, item.hidden));
      backupOf(entry, mark)?.save();
      const commit = await stageAndCommit(item, work, options, {
        alone: true,
        env: { GIT_REFLOG_ACTION: mark },
        onStart: (pid) => journal.noteGit(pid),
        onStaged: (tree) => journal.noteStaged(entry, tree),
      });
      if (options.signal?.aborted) throw interruptedError();
      commits.set(item.name, commit);
      if (commit) continue;
      backupOf(entry, mark)?.restore();
      committing.repos = committing.repos.filter((other) => other !== entry);
    } catch (error) {
      const kept = await rollBack(journal, false);
      const faults: CommitResult[] = [];
      for (const [each, before] of fingerprints) {
        const git = work.git(each.repo);
        if (kept.includes(each.name))
          faults.push(
            failure(
              each.name,
              new SuperRepoError('its commit stays, as a hook has pushed it or built on it', {
                code: 'UNFINISHED',
              }),
            ),
          );
        else if (each === item)
          faults.push(failure(each.name, await withCheck(error, git, before)));
        else {
          const changed = await changedSince(git, before);
          if (changed.length > 0)
            faults.push({ ...abandoned(each), hint: describeChanged(changed) });
        }
      }
      return abandon([...faults, failure(item.name, error)]);
    }
  }
  journal.seal(new Map([...commits].map(([name, made]) => [name, made?.commit])));
  for (const { entry } of entries) backupOf(entry, mark)?.discard();
  return work.each(planned, (item) => finishCommit(item, commits.get(item.name), work, journal), {
    evenIfInterrupted: true,
  });
}

export function abandoned({ name }: Planned): CommitResult {
  return { name, status: 'skipped', detail: 'not committed, as another repo failed' };
}
