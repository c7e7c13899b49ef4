import { SuperRepoError } from '@super-repo/core/errors';
import { commitStaged, type GitOptions, lastWords } from '@super-repo/core/git';
import type { Work } from '../stack/work';
import type { Planned } from './plan';
import type { CommitOptions } from './types';

interface Steps extends Pick<GitOptions, 'env' | 'onStart'> {
  /**
   * True when no other repo is being committed to at the same time, so hooks may use the terminal.
   */
  alone: boolean;
  onStaged?: (tree: string) => void;
}

/**
 * Stages everything and commits it. Returns the commit id, or undefined if the changes cancel out
 * and leave nothing to commit.
 */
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
  // Ctrl-C during a post-commit hook makes git fail after the commit was made, so check HEAD.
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
