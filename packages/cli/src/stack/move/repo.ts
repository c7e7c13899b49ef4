import type { Repo } from '../stack';
import { refuseDroppingWork } from '../submodules/dropped';
import { NO_COMMIT, updateSubmodules } from '../submodules/update';
import type { Work } from '../work';
import { type Move, moveCheckout } from './move';
import { recoverCheckout } from './recover';

/** Moves a repo's checkout, and then its submodules. `onMoved` is called between the two. */
export async function moveRepo(
  repo: Repo,
  work: Work,
  move: Move,
  onMoved?: () => void,
): Promise<void> {
  const git = work.git(repo).unstoppable();
  const before = await git.resolve('HEAD');
  await refuseDroppingWork(git, move.target);
  const failedHook = await moveCheckout(git, move);
  onMoved?.();
  if (failedHook) work.noteFailedHook(repo, failedHook);
  await updateSubmodules(repo, work, before ?? NO_COMMIT);
}

/** Cleans up after an earlier command's move, if that was left unfinished. */
export async function recoverRepo(repo: Repo, work: Work): Promise<void> {
  const recovery = await recoverCheckout(work.git(repo));
  if (!recovery) return;
  const { from, notes } = recovery;
  const what =
    from === undefined
      ? 'a checkout was left half done, and has been undone.'
      : 'an earlier checkout was cut short, and nothing of it is left to undo.';
  work.note([`${repo.name}: ${what}`, ...notes].join(' '));
  if (from !== undefined) await updateSubmodules(repo, work, from ?? NO_COMMIT);
}
