import { SuperRepoError } from '@super-repo/core/errors';
import type { Journal, Progress } from './journal';
import { rowOf } from './plan';
import { relink } from './relink';
import { settle, takeBack } from './settle';
import type { Host, Member, Released, ReleaseOptions, ReleaseRow } from './types';
import { putBack } from './undo';

/** Gives up an unfinished release, and takes back what has not left this machine. */
export async function abandon(
  host: Host,
  members: readonly Member[],
  journal: Journal | undefined,
  options: ReleaseOptions,
): Promise<Released> {
  if (!journal)
    throw new SuperRepoError('There is no unfinished release to give up.', {
      code: 'NOTHING_TO_DO',
    });
  const shown = await asRecorded(journal, options);
  if (options.dryRun) return shown;
  const agrees =
    (await options.confirm('Give it up?')) &&
    (await settle(host, members, journal, options.confirm));
  if (!agrees) return { ...shown, outcome: 'declined' };
  const rows: ReleaseRow[] = [];
  for (const progress of journal.data.repos) {
    const member = members.find(({ name, absence }) => name === progress.name && !absence);
    const detail =
      member && !progress.isDone ? await takeBack(member, progress, journal) : undefined;
    const warnings =
      member && progress.setAside
        ? await putBack(member.git, progress.setAside, progress.commit)
        : [];
    rows.push(
      progress.isDone
        ? rowOf(progress)
        : { ...rowOf(progress), status: 'abandoned', detail, warnings },
    );
  }
  await relink(host, journal, rows);
  journal.remove();
  return { outcome: 'abandoned', rows };
}

/**
 * Shows the journal as it is. A dry run must not undo half-made edits, and cannot plan on top of
 * them.
 */
export async function asRecorded(
  { data }: Journal,
  { onPlan, abandon }: ReleaseOptions,
): Promise<Released> {
  const stepsOf = ({ commit, draft }: Progress): string[] => [
    ...(draft ? ['undo its half-made edits'] : []),
    ...(abandon && commit ? ['take back its commit and its tag, unless they are pushed'] : []),
  ];
  const rows = data.repos.map(
    (each): ReleaseRow =>
      each.isDone ? rowOf(each) : { ...rowOf(each), status: 'planned', steps: stepsOf(each) },
  );
  await onPlan(rows, true);
  return { outcome: 'planned', rows, unfinished: data.command };
}
