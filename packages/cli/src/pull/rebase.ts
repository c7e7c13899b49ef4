import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { SuperRepoError } from '@super-repo/core/errors';
import { type Git, lastWords, operationIn, readStatus, type Status } from '@super-repo/core/git';
import type { Settings } from '../stack/checkout';
import type { Repo } from '../stack/stack';
import type { Work } from '../stack/work';

/** Rebases a diverged repo onto its upstream, or leaves it as it was. */
export async function rebaseRepo(
  repo: Repo,
  work: Work,
  { changes }: Status,
  { signs }: Settings,
): Promise<void> {
  if (changes.length > 0)
    throw new SuperRepoError('diverged, and has uncommitted changes', {
      hint: 'Commit them first; super never stashes.',
    });
  const git = work.git(repo).unstoppable();
  if (await git.run(['rev-list', '--merges', '-1', '@{upstream}..HEAD']))
    throw new SuperRepoError(
      'diverged, and a rebase would drop its merge commit, with any edits in it',
      {
        hint: 'Run "git pull --no-rebase" there.',
      },
    );
  const inTheWay = await findFileInTheWay(git);
  if (inTheWay)
    throw new SuperRepoError(`the new commits would overwrite your ${inTheWay}`, {
      hint: 'Move that file first.',
    });
  const result = await work.withTerminal(repo, signs, (terminal) =>
    git.attempt(
      [
        '-c',
        'rebase.updateRefs=false',
        'rebase',
        '--quiet',
        '--no-autostash',
        '--no-autosquash',
        '@{upstream}',
      ],
      { terminal },
    ),
  );
  if (result.code === 0) return;
  const conflicts = (await readStatus(git, 'no')).changes
    .filter(({ staged }) => staged === 'U')
    .map(({ path }) => path);
  if (operationIn(await git.gitDir())) await git.run(['rebase', '--abort']);
  const cause = conflicts.length > 0 ? `conflicts in ${conflicts.join(', ')}` : lastWords(result);
  throw new SuperRepoError(`the rebase was aborted: ${cause}`, {
    hint: 'Nothing was changed. Run "git pull --rebase" there to resolve it.',
  });
}

/**
 * Finds an untracked or ignored file that the rebase would overwrite. Unlike merge, rebase has no
 * option to protect ignored files. It writes the upstream's files and then those of each local
 * commit, so both are checked.
 */
async function findFileInTheWay(git: Git): Promise<string | undefined> {
  const paths = (command: string, ...args: string[]): Promise<string[]> =>
    git.list([command, '-z', '--name-only', '--no-renames', ...args]);
  const tracked = new Set(await git.list(['ls-files', '-z']));
  const added = [
    ...(await paths('diff', '--diff-filter=A', 'HEAD', '@{upstream}')),
    ...(await paths(
      'log',
      '--diff-filter=A',
      '--format=',
      '--no-show-signature',
      '@{upstream}..HEAD',
    )),
  ];
  for (const path of added.filter((each) => !tracked.has(each))) {
    const parts = path.split('/');
    for (let depth = 1; depth <= parts.length; depth++) {
      const place = parts.slice(0, depth).join('/');
      const stats = lstatSync(join(git.cwd, place), { throwIfNoEntry: false });
      if (!stats || tracked.has(place)) break;
      if (depth === parts.length || !stats.isDirectory()) return place;
    }
  }
  return undefined;
}
