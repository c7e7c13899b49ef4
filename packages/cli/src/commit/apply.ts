import { SuperRepoError } from '@super-repo/core/errors';
import { commitStaged, type GitOptions, lastWords } from '@super-repo/core/git';
import type { Work } from '../stack/work';
import type { Planned } from './plan';
import type { CommitOptions } from './types';

interface Steps extends Pick<GitOptions, 'env' | 'onStart'> {
  /** This is the only repo being committed to, so its hooks may have the terminal. */
  alone: boolean;
  onStaged?: (tree: string) => void;
}

/** Stages everything and commits it. Gives the commit, or undefined if the changes cancel out. */
export async function stageAndCommit(
  { repo, before, settings }: Planned,
  work: Work,
  { message, allowEmpty }: CommitOptions,
  steps: Steps,
): Promise<string | undefined> {
  const { alone, onStaged, ...options } = steps;
  const git = work.git(repo);
  work.step(repo, 'committing');
  await git.run(['add', '--all'], options);
  if (onStaged) onStaged(await git.run(['write-tree']));
  if (
    !allowEmpty &&
    (await git.lookUp(['diff', '--cached', '--quiet', '--ignore-submodules=none'])) !== undefined
  )
    return undefined;
  const result = await work.withTerminal(repo, settings.signs || alone, (terminal) =>
    commitStaged(git, message, { ...options, terminal, allowEmpty }),
  );
  // An interrupt in a post-commit hook fails git, but the commit stands.
  const commit = await git.unstoppable().resolve('HEAD');
  if (commit && commit !== before.commit) return commit;
  if (git.signal?.aborted) throw new SuperRepoError('interrupted');
  const signing =
    settings.signs && !work.options.interactive
      ? ' Signing cannot ask for a passphrase without a terminal.'
      : '';
  throw new SuperRepoError(`git refused the commit: ${lastWords(result)}`, {
    hint: `Nothing was changed there. Check its hooks, then commit again.${signing}`,
  });
}
