import { stopOrphan } from '@super-repo/core/orphan';
import type { Stack } from '../stack';
import type { Work } from '../work';
import { Journal, type JournalData, type RepoToCommit } from './journal';
import { backupOf, findCommit, rollBack } from './roll-back';
import { checkUnpushed, type Pending } from './unpushed';

type Committing = NonNullable<JournalData['committing']>;

/** Cleans up after an atomic commit that was killed, and drops the entries that no longer match. */
export async function settleJournal(stack: Stack, work: Work): Promise<void> {
  const journal = await Journal.open(stack);
  if (journal.data.committing) await settleKilledCommit(journal, journal.data.committing, work);
  const { pending, dropped } = await checkUnpushed(stack, journal.data.unpushed);
  for (const note of dropped) work.note(note);
  journal.data.unpushed = pending;
  journal.save();
}

/** What a command that changes the stack would find, once the journal is settled. */
export interface UnfinishedCommits {
  pending: Pending[];
  /** The commits of a partial atomic commit, which would be undone. */
  undone: (RepoToCommit & { commit: string })[];
}

/** The dry run of `settleJournal`. */
export async function foreseeJournal(stack: Stack, work: Work): Promise<UnfinishedCommits> {
  const journal = await Journal.open(stack);
  const { committing, unpushed } = journal.data;
  const made = committing ? await findCommits(committing) : new Map<string, string>();
  const isPartial = committing !== undefined && made.size < committing.repos.length;
  if (isPartial) work.note('An atomic commit was cut short, and would be undone first.');
  const { pending, dropped } = await checkUnpushed(
    stack,
    isPartial ? unpushed : journal.unpushedAfter(made),
  );
  for (const note of dropped) work.note(note);
  const undone = (isPartial ? committing.repos : []).flatMap((entry) => {
    const commit = made.get(entry.name);
    return commit ? [{ ...entry, commit }] : [];
  });
  return { pending, undone };
}

/** Keeps the commit if every repo has it, and undoes it otherwise. */
async function settleKilledCommit(
  journal: Journal,
  committing: Committing,
  work: Work,
): Promise<void> {
  await stopOrphan(committing.git);
  const made = await findCommits(committing);
  if (made.size === committing.repos.length) {
    for (const entry of committing.repos) backupOf(entry, committing.mark)?.discard();
    return journal.seal(made);
  }
  const kept = await rollBack(journal, true);
  work.note('An atomic commit was cut short, and has been undone. Every file is as you left it.');
  if (kept.length > 0)
    work.note(
      `Its commit stays in ${kept.join(', ')}, where it has been pushed or built on since.`,
    );
}

async function findCommits({ repos, mark }: Committing): Promise<Map<string, string>> {
  const made = new Map<string, string>();
  for (const entry of repos) {
    const commit = await findCommit(entry, mark);
    if (commit) made.set(entry.name, commit);
  }
  return made;
}
