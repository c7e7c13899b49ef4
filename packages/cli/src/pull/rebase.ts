import { SuperRepoError } from '@super-repo/core/errors';
import type { Settings, Status } from '@super-repo/git';
import { hasEdits } from '../stack/checkout';
import { moveRepo } from '../stack/move/repo';
import type { Repo } from '../stack/stack';
import type { Work } from '../stack/work';

const REBASE = [
  '-c',
  'rebase.updateRefs=false',
  '-c',
  'submodule.recurse=false',
  'rebase',
  '--quiet',
  '--no-autostash',
  '--no-autosquash',
  '--no-fork-point',
];

/** Moves the commits after `base` onto `target`, or leaves the repo as it was. */
export async function rebaseRepo(
  repo: Repo,
  work: Work,
  settings: Settings,
  status: Status,
  { target, base }: { target: string; base: string },
): Promise<void> {
  if (hasEdits(status))
    throw new SuperRepoError('diverged, and has uncommitted changes', {
      code: 'UNCOMMITTED_CHANGES',
      hint: 'Commit them first; super never stashes.',
    });
  const replays = `${base}..HEAD`;
  if (await work.git(repo).unstoppable().run(['rev-list', '--merges', '-1', replays]))
    throw new SuperRepoError(
      'diverged, and a rebase would drop its merge commit, with any edits in it',
      {
        code: 'WOULD_LOSE_WORK',
        hint:
          base === target
            ? 'Run "git pull --no-rebase" there.'
            : 'Run "git pull --rebase=merges" there.',
      },
    );
  await moveRepo(repo, work, {
    args: [...REBASE, '--onto', target, base],
    target,
    replays,
    failure: 'the rebase was aborted',
    hint: 'Run "git pull --rebase" there to resolve it.',
    around: (run) => work.withTerminal(repo, settings.isOn('commit.gpgsign'), run),
  });
}
